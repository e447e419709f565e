// The tests that need the public data sets. They stand apart, so that CTest can report them as skipped.
#include "engine/formats/chips.h"
#include "engine/formats/text/disk.h"
#include "engine/model/validation.h"
#include "tests/support/instances.h"
#include "tests/support/paths.h"
#include "tests/support/verdicts.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace rubato;
using test::totalWork;

class PublicDataTest : public QObject {
    Q_OBJECT

private slots:
    void publicDataHasItsPublishedCounts() {
        QFile file(test::dataPath("facts.json").c_str());
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QJsonObject allFacts = QJsonDocument::fromJson(file.readAll()).object();
        QVERIFY(!allFacts.isEmpty());
        for (const QString& name : allFacts.keys()) {
            const auto fact = [&](const char* key) { return allFacts[name][key].toInteger(); };
            const Instance instance = loadInstance(test::dataPath(name.toStdString()));
            QCOMPARE(std::ssize(instance.jobs), fact("jobs") + fact("records") - fact("run_time_le_0"));
            QCOMPARE(qint64(totalWork(instance)), fact("total_work") + fact("total_positive_run_time"));
            QCOMPARE(std::ssize(instance.nodes), fact("nodes"));
            QCOMPARE(std::ssize(instance.edges), fact("links") - fact("self_loops"));
            QCOMPARE(std::ranges::count_if(instance.nodes, [](const Node& node) { return !node.x; }),
                     fact("nodes_without_coordinates"));
            QVERIFY(instance.jobs.empty() || instance.jobs[0].deadline >= double(fact("optimal_makespan")));
            QVERIFY(findImpossible(instance).empty());
        }
    }

    /// Annealing the makespan and then slowing down gives 167.3, and the same prices on 200 cells 145.7.
    void beatsTheUsualSearchOnFt06() {

        const Solution solution = solve(loadInstance(test::dataPath("jobshop/ft06"), {.deadline = 55}));
        QVERIFY(solution.energy < 156);
        QVERIFY(solution.lowerBound > 145.7);
    }

    void periodicTasksOpenAndSolve() {
        const Instance tasks = loadInstance(test::dataPath("tasks/arducopter.csv"), {.horizon = 1000});
        QVERIFY((unrolled(tasks).jobs.at(39) == Job{"rc_loop#2", 10, 20, 0.13, {}, {}, "rc_loop"}));
        QCOMPARE(test::complaintsAbout(tasks, solve(tasks)), "");
    }

    void periodicTasksSolveOnEachChip() {
        const std::string measured = test::dataPath("chips/freqbench-gs101.csv");
        for (const std::string chip : {"rk3399", "rk3588", "tensor-g1", measured.c_str()}) {
            const Instance tasks =
                loadInstance(test::dataPath("tasks/arducopter.csv"), {.horizon = 1000, .chip = chip});
            QVERIFY((tasks.units == Units{"ms", "mW"}));
            for (const Variant variant : {Variant::NonMigratory, Variant::Migratory}) {
                const Solution solution = solve(tasks, {.variant = variant});
                QCOMPARE(test::complaintsAbout(tasks, solution), "");
                QVERIFY(solution.gap() <= 0.01);
            }
        }
    }

    void freqbenchHasOneCoreForEachCluster() {
        std::vector<std::string> notes;
        const Chip chip = loadChip(test::dataPath("chips/freqbench-gs101.csv"), {}, notes);
        QCOMPARE(chip.processors.size(), 3U);
        const Level& slowest = chip.processors[0].levels.front();
        QCOMPARE(slowest.label, "300 MHz");
        QCOMPARE(slowest.power, 56.123879379095065);
        QVERIFY(std::abs(slowest.speed - 300 * 3.71 / (2850 * 9.29)) < 1e-3);
        QCOMPARE(chip.processors[2].levels.back().speed, 1.0);
    }

    void energyModelsOfRealBoardsOpen() {
        std::vector<std::string> notes;
        const Chip ebisu = loadChip(test::dataPath("chips/em-ebisu-microwatts.txt"), {}, notes);
        QVERIFY(ebisu.processors.size() == 2 && ebisu.processors[1].levels.back().power == 352.643);
        const std::string juno = readFile(test::dataPath("chips/em-juno-milliwatts.txt"));
        QVERIFY_THROWS_EXCEPTION(Error, readChip(juno, {}, notes));
        const Chip whole = readChip(juno + "cpu0/cpu_capacity:446\ncpu1/cpu_capacity:1024\n", {}, notes);
        QVERIFY(whole.processors[1].cpu == 3 && whole.processors[4].cpu == 1);
        QCOMPARE(whole.processors[0].levels.back().speed, 446.0 / 1024);
        QCOMPARE(whole.processors[5].levels.back().power, 583.0);
    }

    void publicNetworksSolve() {

        for (const std::string name :
             {"Abilene", "Ai3", "Columbus", "Geant2012", "Interoute", "Kdl", "Ntt"}) {
            const Instance instance =
                loadInstance(test::dataPath("networks/" + name + ".gml"), {.demands = 200});
            const Solution solution = solve(instance);
            QCOMPARE(test::complaintsAbout(instance, solution), "");
            QVERIFY(solution.notes.empty());
            QCOMPARE(solution.stop, Stop::Gap);
        }
    }
};

int main(int count, char** words) {
    constexpr int skipped = 77;
    if (!QFile::exists(test::dataPath("facts.json").c_str())) {
        qInfo("The public data sets are absent: set RUBATO_DATA to their folder.");
        return skipped;
    }
    PublicDataTest tests;
    return QTest::qExec(&tests, count, words) == 0 ? 0 : 1;
}

#include "public_data_test.moc"
