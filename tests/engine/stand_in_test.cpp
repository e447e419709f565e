// A solution names the method that answered, and says no more than is true of it.
#include "engine/formats/files.h"
#include "engine/formats/json/solution_json.h"
#include "engine/formats/solution_reading.h"
#include "engine/model/insight.h"
#include "engine/run/guidance.h"
#include "engine/solve/methods.h"
#include "tests/support/instances.h"
#include "tests/support/paths.h"
#include "tests/support/verdicts.h"

#include <QTest>

using namespace rubato;

namespace {

constexpr std::array variants{Variant::NonMigratory, Variant::Migratory, Variant::NonPreemptive,
                              Variant::JobShop, Variant::Routing};

Instance instanceFor(Variant variant) {
    Random random(5);
    return variant == Variant::Routing   ? test::randomNetwork(random, 8, 6)
           : variant == Variant::JobShop ? test::randomJobShop(random, 3, 3)
                                         : test::randomUnrelatedJobs(random, 6, 3);
}

} // namespace

class StandInTest : public QObject {
    Q_OBJECT

private slots:
    void withoutTimeGreedyAnswers() {
        for (const Variant variant : variants) {
            const Instance instance = instanceFor(variant);
            for (const Method method : {Method::Rounding, Method::Paper}) {
                const SolveOptions options{.variant = variant, .method = method, .slotsPerJob = 12};
                const Solution own = solve(instance, options);
                QVERIFY(own.method == method && !own.insteadOf);

                SolveOptions hasty = options;
                hasty.timeLimit = 0;
                const Solution solution = solve(instance, hasty);
                const std::string name = std::string(nameOf(variant)) + ' ' + std::string(nameOf(method));
                QVERIFY2(solution.askedMethod() == method, name.c_str());
                if (solution.insteadOf) {
                    hasty.method = solution.method;
                    QVERIFY2(solution.pieces == solve(instance, hasty).pieces, name.c_str());
                    QVERIFY2(solution.routes == solve(instance, hasty).routes, name.c_str());
                } else {
                    // It had one draw in, or the paper's first configurations.
                    QVERIFY2(solution.rounding || name == "migratory paper", name.c_str());
                }
            }
            QVERIFY(!solve(instance, {.variant = variant, .timeLimit = 0}).insteadOf);
        }
    }

    void whereNoDrawFitsBestAnswers() {
        int standIns = 0;
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            Instance instance = test::randomUnrelatedJobs(random, 7, 3);
            test::useRealPowers(instance, random, test::highestSpeeds(instance, solve(instance)), true);
            const Solution solution = solve(instance, {.method = Method::Rounding, .samples = 1});
            QVERIFY(solution.method == Method::Best ? solution.insteadOf == Method::Rounding
                                                    : solution.rounding->overloaded == 0);
            standIns += solution.insteadOf ? 1 : 0;
        }
        QVERIFY(standIns > 0);
    }

    void exactBeyondItsSearchIsBest() {
        Random random(1);
        const Instance instance = test::randomJobShop(random, 40, 3);
        const Solution solution = solve(instance, {.method = Method::Exact, .epsilon = 1e-6});
        QVERIFY(solution.method == Method::Best && solution.insteadOf == Method::Exact);
    }

    void aLargeSolutionIsWrittenInSmallParts() {
        Random random(1);
        const Instance instance = test::randomIdenticalJobs(random, 5000, 1);
        const Solution solution = solve(instance);
        std::string text;
        std::size_t largest = 0;
        writeSolution(instance, solution, [&](std::string_view part) {
            text += part;
            largest = std::max(largest, part.size());
        });
        QVERIFY(largest < text.size() / 4);
        QVERIFY(readSolution(text, instance).pieces == solution.pieces);
    }

    void runningOutOfMemoryKeepsTheAnswer() {
        for (const Variant variant : variants) {
            const Instance instance = instanceFor(variant);
            for (const Method method : {Method::Best, Method::Rounding}) {
                bool hasFailed = false;
                const auto failOnce = [&](const Progress&) {
                    if (!std::exchange(hasFailed, true))
                        throw std::bad_alloc();
                };
                const Solution solution =
                    solve(instance, {.variant = variant, .method = method}, {.onProgress = failOnce});
                QCOMPARE(solution.stop, Stop::MemoryLimit);
                QCOMPARE(test::complaintsAbout(instance, solution), "");
            }
        }
    }

    void oneProcessorDrawsNothing() {
        const Solution solution = solve(test::jobsInstance({3}, {{0, 2, 1}, {1, 3, 2}}));
        QVERIFY(!solution.rounding && solution.relaxation == solution.energy);
    }

    void aFlowWithinEpsilonIsNotCalledTheCheapest() {
        const Solution solution = solve(loadInstance(test::sourcePath("resources/examples/backbone.rubato")),
                                        {}, {}, {.recordSteps = true});
        const QString caption = QString::fromStdString(solution.insight->steps.front().caption);
        QVERIFY2(!caption.contains("cheapest") && caption.contains("no routing costs less"),
                 qPrintable(caption));
    }
};

QTEST_APPLESS_MAIN(StandInTest)
#include "stand_in_test.moc"
