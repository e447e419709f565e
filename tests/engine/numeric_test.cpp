#include "engine/base/digits.h"
#include "engine/base/parallel.h"
#include "engine/base/random.h"
#include "engine/base/text.h"
#include "engine/graph/breadth_first.h"
#include "engine/numeric/bell.h"
#include "engine/numeric/matching.h"
#include "engine/numeric/sparse_ldl.h"
#include "engine/scheduling/migratory/open_shop.h"

#include <QTest>

#include <numeric>
#include <set>

using namespace rubato;
using namespace rubato::migratory;

namespace {

double heaviestByTrying(const std::vector<double>& weights, int rows, int columns, int row = 0,
                        unsigned taken = 0) {
    if (row == rows)
        return 0;
    double best = heaviestByTrying(weights, rows, columns, row + 1, taken);
    for (int column = 0; column < columns; ++column)
        if ((taken >> column & 1U) == 0)
            best =
                std::max(best, weights[row * columns + column] +
                                   heaviestByTrying(weights, rows, columns, row + 1, taken | 1U << column));
    return best;
}

} // namespace

class NumericTest : public QObject {
    Q_OBJECT

private slots:
    void roundingForDisplayKeepsAClaimTrue() {
        QCOMPARE(roundedUp(0.01201, 2), 0.013);
        QCOMPARE(roundedUp(0.1 + 0.2, 2), 0.3);
        QCOMPARE(roundedUp(1.2e-7, 10, 1e-4), 1e-4);
        QCOMPARE(roundedDown(1234.5699, 6), 1234.56);
        QCOMPARE(roundedDown(0, 6), 0);
        QCOMPARE(roundedUp(infinity, 2), infinity);
    }

    void captionsKeepExactDigitsAndRoundBoundsDown() {
        QCOMPARE(Text::brief(11.625 - 1e-12), "11.625");
        QCOMPARE(Text::brief(3500.5), "3500.5");
        QCOMPARE(Text::brief(3500.0 / 3), "1167");
        QCOMPARE(Text::brief(2e7), "20000000");
        QCOMPARE(Text::brief(2.0 / 3), "0.6667");
        QCOMPARE(Text::brief(0), "0");
        QCOMPARE(Text::briefBound(58.875), "58.875");
        QCOMPARE(Text::briefBound(2.0 / 3), "0.6666");
        QCOMPARE(Text::briefBound(3500.0 / 3), "1166");
        QCOMPARE(Text::briefBound(999.99999), "999.9");
    }

    void breadthFirstSearchForgetsTheLastOne() {
        const std::vector<std::vector<int>> neighbours{{1, 2}, {3}, {3, 4}, {}, {3}};
        BreadthFirst tree(sizeOf(neighbours));
        QCOMPARE(tree.search(0, neighbours), (std::vector{0, 1, 2, 3, 4}));
        QCOMPARE(tree[3].parent, 1);
        QCOMPARE(tree[4].hops, 2);
        QCOMPARE(tree.search(4, neighbours), (std::vector{4, 3}));
        QVERIFY(!tree.hasReached(0));
    }

    void bellNumbersOfThePaper() {
        for (const auto& [alpha, expected] : {std::pair{1.0, 1.0},
                                              {1.11, 1.0667},
                                              {1.62, 1.4945},
                                              {1.66, 1.5386},
                                              {2, 2},
                                              {2.5, 3.0825},
                                              {3, 5},
                                              {10, 115'975}})
            QVERIFY(std::abs(bell(alpha) - expected) < 5e-5);
    }

    void bellNumbersOfWholeExponentsAreExact() { QVERIFY(bell(3) == 5); }

    void matchingIsHeaviest() {
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const int rows = random.below(6);
            const int columns = random.below(6);
            std::vector<double> weights(rows * columns);
            for (double& weight : weights)
                weight = random.below(5);
            QCOMPARE(heaviestMatching(weights, rows, columns).weight,
                     heaviestByTrying(weights, rows, columns));
        }
    }

    void ldlSolvesInAnyOrderWithPivotsOfBothSigns() {
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const int size = 1 + random.below(120);
            std::vector<MatrixEntry> entries;
            std::vector<double> values;
            std::vector<char> isNegative(size);
            std::vector<int> position(size);
            std::iota(position.begin(), position.end(), 0);
            random.shuffle(position);
            for (int row = 0; row < size; ++row) {
                isNegative[position[row]] = static_cast<char>(random.below(3) == 0);
                entries.insert(entries.end(),
                               {{row, row}, {row, random.below(size)}, {row, random.below(size)}});
                values.insert(values.end(),
                              {isNegative[position[row]] ? -20.0 : 20.0, random.unit(), -random.unit()});
            }
            SparseLdl ldl(findSupernodes(entries, position, 1e9, 1e9, {}).value(), isNegative);
            std::vector<double> sides(size, 0); // For the solution x[step] = step + 1.
            for (int index = 0; const MatrixEntry& entry : entries) {
                const int row = position[entry.row];
                const int column = position[entry.column];
                const double value = values[index++];

                sides[row] += value * (column + 1);
                sides[column] += row == column ? 0 : value * (row + 1);
            }
            const auto list = [&](const auto& add) {
                for (int index = 0; const MatrixEntry& entry : entries)
                    add(position[entry.row], position[entry.column], values[index++]);
            };
            ldl.locate(list);
            QVERIFY(ldl.factor(list, {}));
            ldl.solve(sides);
            for (int step = 0; step < size; ++step)
                QCOMPARE(sides[step], step + 1.0);
        }
    }

    void matchingsServeAFullOpenShopInTime() {
        for (int seed = 0; seed < 100; ++seed) {
            Random random(seed);
            std::vector<int> jobs{0, 1, 2, 3, 4};
            std::vector<Visit> visits;
            double length = 0;
            for (int layer = 0; layer < 4; ++layer) {
                random.shuffle(jobs);
                const double time = random.between(0.1, 1);
                for (int processor = 0; processor < 3 + seed % 3; ++processor)
                    visits.push_back({jobs[processor], processor, time});
                length += time;
            }
            random.shuffle(visits);
            std::vector<double> served(visits.size(), 0);
            double elapsed = 0;
            for (const Phase& phase : peelMatchings(visits, length)) {
                std::set<int> busy;
                for (const int visit : phase.visits) {
                    QVERIFY(busy.insert(visits[visit].job).second &&
                            busy.insert(-1 - visits[visit].processor).second);
                    served[visit] += phase.length;
                }
                elapsed += phase.length;
            }
            QCOMPARE(elapsed, length);
            for (std::size_t visit = 0; visit < visits.size(); ++visit)
                QCOMPARE(served[visit], visits[visit].time);
        }
    }

    void parallelForPassesOnAnException() {
        QVERIFY_THROWS_EXCEPTION(std::range_error, parallelFor(50, 3, [](int index) {
                                     if (index == 20)
                                         throw std::range_error("twenty");
                                 }));
    }
};

QTEST_APPLESS_MAIN(NumericTest)
#include "numeric_test.moc"
