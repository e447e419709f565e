#include "engine/base/basics.h"
#include "engine/base/random.h"
#include "engine/numeric/linear_program.h"

#include <QTest>

#include <cmath>
#include <glpk.h>
#include <thread>

using namespace rubato;
using Status = LinearProgram::Status;

namespace {

/// Covers rows with random columns: always feasible, and it takes many pivots.
LinearProgram coveringProgram(int rows) {
    Random random(1);
    LinearProgram program;
    for (int row = 0; row < rows; ++row)
        program.addRow(1, infinity);
    for (int column = 0; column < 3 * rows; ++column) {
        std::vector<LinearProgram::Term> terms{{column % rows, 1}};
        while (terms.size() < 8)
            terms.push_back({random.below(rows), random.unit()});
        program.addColumn(random.between(1, 2), 0, infinity, terms);
    }
    return program;
}

} // namespace

class LinearProgramTest : public QObject {
    Q_OBJECT

private slots:
    void givesValuesAndDuals() {
        LinearProgram program;
        const int cheap = program.addColumn(1, 0, infinity);
        const int expensive = program.addColumn(3, 0, infinity);
        const int need = program.addRow(5, infinity, {{cheap, 1}, {expensive, 1}});
        const int stock = program.addRow(-infinity, 2, {{cheap, 1}});
        QCOMPARE(program.solve(), Status::Optimal);
        QCOMPARE(program.objective(), 11.0);
        QCOMPARE(program.value(expensive), 3.0);
        QCOMPARE(program.dual(need), 3.0);
        QCOMPARE(program.dual(stock), -2.0);

        const int middle = program.addColumn(2, 0, infinity, {{need, 1}});
        QCOMPARE(program.solve(), Status::Optimal);
        QCOMPARE(program.objective(), 8.0);
        program.addRow(-infinity, 1, {{middle, 1}});
        QCOMPARE(program.solve(), Status::Optimal);
        QCOMPARE(program.objective(), 10.0);
    }

    void resumesFromItsBasis() {
        LinearProgram program = coveringProgram(60);
        QCOMPARE(program.solve(), Status::Optimal);
        const long long pivots = program.pivots();
        QVERIFY(pivots > 10);
        Status elsewhere = Status::Failed;
        std::jthread([&] { elsewhere = program.solve(); }).join();
        QCOMPARE(elsewhere, Status::Optimal);
        QCOMPARE(program.pivots(), pivots);
    }

    void addsUpRepeatedIndices() {
        LinearProgram program;
        const int column = program.addColumn(1, 0, infinity);
        program.addRow(6, 6, {{column, 1}, {column, 2}});
        QCOMPARE(program.solve(), Status::Optimal);
        QCOMPARE(program.value(column), 2.0);
    }

    void tellsEmptyInfeasibleAndUnboundedApart() {
        LinearProgram program;
        QCOMPARE(program.solve(), Status::Optimal);
        const int row = program.addRow(1, 2);
        QCOMPARE(program.solve(), Status::Infeasible);
        program.addColumn(-1, 0, infinity, {{row, 1}});
        QCOMPARE(program.solve(), Status::Optimal);
        program.setRowBounds(row, 1, infinity);
        QCOMPARE(program.solve(), Status::Unbounded);
        program.setRowBounds(row, 2, 1);
        QCOMPARE(program.solve(), Status::Infeasible);
        QCOMPARE(program.objective(), -2.0);
    }

    void failsOnMalformedInput() {
        const std::vector<std::function<void(LinearProgram&)>> faults{
            [](LinearProgram& program) { program.addColumn(NAN, 0, 1); },
            [](LinearProgram& program) { program.addColumn(1, NAN, 1); },
            [](LinearProgram& program) { program.addRow(0, 1, {{0, infinity}}); },
            [](LinearProgram& program) { program.addRow(0, 1, {{-1, 1}}); },
            [](LinearProgram& program) { program.addColumn(1, 0, 1, {{99, 1}}); },
            [](LinearProgram& program) { program.setRowBounds(99, 0, 1); }};
        for (const auto& spoil : faults) {
            LinearProgram program = coveringProgram(3);
            spoil(program);
            QCOMPARE(program.solve(), Status::Failed);
        }
    }

    void survivesWildMagnitudes() {
        Random random(2);
        const auto wild = [&] { return std::pow(10.0, random.between(-308, 308)) * (random.below(3) - 1); };
        for (int trial = 0; trial < 300; ++trial) {
            LinearProgram program;
            for (int column = 0; column < 4; ++column)
                program.addColumn(wild(), 0, std::abs(wild()));
            for (int row = 0; row < 4; ++row)
                program.addRow(wild(), infinity, {{0, wild()}, {1, wild()}, {2, wild()}, {3, wild()}});
            program.solve();
            QVERIFY(std::isfinite(program.objective()));
        }
        QCOMPARE(coveringProgram(5).solve(), Status::Optimal);
    }

    void stopsInsideTheSimplexMethod() {
        LinearProgram program = coveringProgram(3000);
        int polls = 0;
        QCOMPARE(program.solve([&] { return ++polls > 30; }), Status::Stopped);

        LinearProgram small = coveringProgram(5);
        QCOMPARE(small.solve([] { return true; }), Status::Stopped);
        QCOMPARE(small.solve(), Status::Optimal);
    }

    void leavesTheCallersProblemsAndHooksAlone() {
        int linesHeard = 0;
        glp_term_hook([](void* count, const char*) { return ++*static_cast<int*>(count); }, &linesHeard);
        glp_prob* const own = glp_create_prob();
        glp_add_rows(own, 7);
        int blocks = 0;
        glp_mem_usage(&blocks, nullptr, nullptr, nullptr);

        QCOMPARE(coveringProgram(50).solve([] { return true; }), Status::Stopped);
        QCOMPARE(coveringProgram(50).solve(), Status::Optimal);
        int blocksAfter = 0;
        glp_mem_usage(&blocksAfter, nullptr, nullptr, nullptr);
        QCOMPARE(blocksAfter, blocks);
        QCOMPARE(glp_get_num_rows(own), 7);
        glp_printf("still heard\n");
        QCOMPARE(linesHeard, 1);
        glp_delete_prob(own);
        glp_free_env();
    }
};

QTEST_APPLESS_MAIN(LinearProgramTest)
#include "linear_program_test.moc"
