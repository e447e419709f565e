// The table of an instance comes back as the same problem.
#include "engine/formats/chips.h"
#include "engine/solve.h"
#include "tests/engine/reading_checks.h"
#include "tests/support/instances.h"
#include "ui/export/instance_csv.h"

#include <QLocale>

using namespace rubato;
using namespace rubato::ui;
using test::refusal;

namespace {

std::string csvOf(const Instance& instance, const Excerpt& excerpt = {}) {
    return renderInstanceCsv(instance, excerpt).toStdString();
}

Instance throughCsv(const Instance& instance) {
    return readInstance(csvOf(instance)).instance;
}

/// A plan of the one instance, with its processors numbered as in the other.
Solution planFor(const Instance& other, const Instance& instance, const Solution& solution) {
    Solution plan{.variant = solution.variant,
                  .energy = solution.energy,
                  .pieces = solution.pieces,
                  .routes = solution.routes,
                  .certificate = {.type = solution.certificate.type}};
    for (Piece& piece : plan.pieces)
        piece.processor = static_cast<int>(
            std::ranges::find(other.processors, instance.processors[piece.processor].id, &Processor::id) -
            other.processors.begin());
    return plan;
}

} // namespace

class InstanceCsvTest : public QObject {
    Q_OBJECT

private slots:
    void aPlainInstanceHasFourColumnsInAnyLocale() {
        Instance instance = test::jobsInstance({3}, {{0, 2, 0.1 + 0.2}, {1, 4, 2}});
        instance.jobs[1].id = "-a, \"b\"";
        QLocale::setDefault(QLocale(QLocale::German));
        const std::string csv = csvOf(instance);
        QLocale::setDefault(QLocale::c());
        QVERIFY(csv.starts_with("id,release,deadline,work\n"));
        QVERIFY(readInstance(csv).instance == instance);
    }

    void everyPartOfTheProblemComesBack() {
        Instance shop = readInstance("3 3\n2 4 0 2 1 1\n1 5 0 1 2 0\n0 3 2 2 0 6\n").instance;
        shop.name.clear();
        shop.jobs[1].operations[1].release = 2;
        shop.processors[0] = {"M1", 2, 1.5, 0.25, 9};
        const Instance network{.kind = Kind::Network,
                               .directed = true,
                               .bandwidth = 0.5,
                               .nodes = {{"2"}, {"10"}, {"=a"}},
                               .edges = {{"e", "=a", "10", 2, 1.234}, {"f", "2", "10"}},
                               .demands = {{"d", "2", "10", 3}}};
        Instance equal = test::jobsInstance({2, 2, 2}, {{0, 2, 1}, {1, 4, 2}});
        equal.solve.variant = Variant::Migratory;
        equal.units = {"ms", "mW"};
        Instance chip = equal;
        putChip(chip, builtInChips().front());
        Instance tasks = readInstance("period (ms),offset,wcet,core\n0.3,0.1,0.1,A55\n20,0,2,\n",
                                      {.horizon = 7, .chip = "tensor-g1"})
                             .instance;
        // A table leaves out what only names things.
        for (Instance* instance : {&chip, &tasks}) {
            instance->chip = {};
            for (Processor& processor : instance->processors) {
                processor.cpu.reset();
                for (Level& level : processor.levels)
                    level = {level.speed, level.power, {}, level.idle, level.shared};
            }
        }
        std::ranges::reverse(tasks.jobs); // The first job's rows give the processors their order.
        for (const Instance& instance : {shop, network, equal, chip, tasks}) {
            const Reading reading = readInstance(csvOf(instance));
            QVERIFY2(reading.instance == instance, csvOf(instance).c_str());
            QCOMPARE(test::joined(reading.notes), "");
        }
        QCOMPARE(std::ranges::count(csvOf(equal), '\n'), 3);
    }

    void eachSolvesTheOther() {
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            Instance instance = seed % 3 == 0   ? test::randomUnrelatedJobs(random, 5, 3)
                                : seed % 3 == 1 ? test::randomJobShop(random, 3, 3)
                                                : test::randomNetwork(random, 6, 4, seed % 2 == 0);
            if (seed % 2 == 1)
                test::useRealPowers(instance, random, std::vector(instance.processors.size(), 1e3), false);
            const Instance again = throughCsv(instance);
            for (const auto& [one, other] : {std::pair{instance, again}, {again, instance}}) {
                const Solution solution = solve(one, {.method = Method::Greedy});
                QVERIFY2(check(other, planFor(other, one, solution)).faults.empty(), csvOf(instance).c_str());
            }
        }
    }

    void optionsGoBeforeTheColumns() {
        const std::string csv = csvOf(test::jobsInstance({2, 2, 2}, {{0, 2, 1}}));
        QVERIFY(readInstance(csv, {.alpha = 4, .processors = 2}).instance ==
                test::jobsInstance({4, 4}, {{0, 2, 1}}));
    }

    void aRespeltColumnIsNeverDropped() {
        const auto with = [](const std::string& column) {
            return "id,release,deadline,work,Alpha," + column + "\na,0,1,1,2,5\n";
        };
        QCOMPARE(readInstance(with("Max Speed")).instance.processors[0].maxSpeed, 5.0);
        VERIFY_SAYS(refusal(with("max_sped")), R"("max_sped" looks like "max_speed")");
        QVERIFY(!readInstance(with("unused_max_sped")).instance.processors[0].maxSpeed);
        VERIFY_SAYS(refusal("edge,demand,from,to,coeficient\ne,,a,b,2\n"), R"(looks like "coefficient")");
        QVERIFY(readInstance("edge,demand,from,to,directed\ne,,a,b,1.0\n").instance.directed);
    }

    void anExcerptHasItsJobs() {
        const Instance instance = test::jobsInstance({3}, {{0, 2, 1}, {5, 6, 2}});
        QCOMPARE(csvOf(instance, {.from = 3}), "id,release,deadline,work\nJ2,5,6,2\n");
    }

    void whatWouldComeBackAsAnotherProblemIsRefused() {
        Instance instance = test::jobsInstance({3}, {{0, 2, 1}, {5, 6, 2}});
        instance.jobs[0].on = {{.processor = "P1", .forbidden = true}};
        QVERIFY_THROWS_EXCEPTION(Error, csvOf(instance));

        instance.jobs[0] = {.id = "task", .work = 1, .period = 2};
        instance.horizon = 4;
        QVERIFY_THROWS_EXCEPTION(Error, csvOf(instance));

        const std::string header = "id,processor,release,deadline,work,alpha,levels\n";
        VERIFY_SAYS(refusal(header + "a,P,0,1,1,2,\nb,P,0,1,1,3,\n"),
                    R"(row 3, column "alpha": "3" contradicts "2")");
        VERIFY_SAYS(refusal(header + "a,P,0,1,1,2,\nb,Q,0,1,1,,\n"), R"(processor "Q" needs either)");
        VERIFY_SAYS(refusal(header + "a,P,0,1,1,,1=2 3\n"), R"(such as 0.2=60, not "3")");
        VERIFY_SAYS(refusal(header + "a,P,0,1,1,0.5,\n"), "alpha must be from 1");
        VERIFY_SAYS(refusal("id,release,deadline,work,equal_processors\na,0,1,1,1e9\n"), "from 1 to 1024");
        VERIFY_SAYS(refusal("edge,demand,from,to,directed\ne,,a,b,maybe\n"), R"(column "directed")");
    }
};

QTEST_GUILESS_MAIN(InstanceCsvTest)
#include "instance_csv_test.moc"
