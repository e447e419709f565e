// Schedules on processors with levels, static power and top speeds, where the answer can be worked out by
// hand.
#include "engine/model/insight.h"
#include "engine/model/overload.h"
#include "engine/solve.h"
#include "tests/support/awkward.h"
#include "tests/support/instances.h"
#include "tests/support/verdicts.h"

#include <QTest>
#include <map>
#include <span>

using namespace rubato;

namespace {

using Jobs = std::vector<std::array<double, 3>>;
constexpr std::array jobVariants{Variant::NonMigratory, Variant::Migratory, Variant::NonPreemptive};

/// Work costs least at speed 2, and the level at 3 lies above the hull.
Instance onLevels(int processors, const Jobs& jobs) {
    Instance instance = test::jobsInstance(std::vector<double>(processors, 3), jobs);
    for (Processor& processor : instance.processors)
        processor.levels = {{4, 12}, {1, 3}, {2, 4}, {3, 9}};
    return instance;
}

std::map<double, double> timeAtEachSpeed(const Solution& solution) {
    std::map<double, double> times;
    for (const Piece& piece : solution.pieces)
        times[piece.speed] += piece.end - piece.start;
    return times;
}

TooSlow refusalOf(const Instance& instance, const SolveOptions& options) {
    try {
        solve(instance, options);
    } catch (const TooSlow& error) {
        return error;
    }
    return {Failure::WrongSolution, "it was solved", {}};
}

bool says(const Error& error, const char* words) {
    return std::string(error.what()).find(words) != std::string::npos;
}

} // namespace

class RealProcessorsTest : public QObject {
    Q_OBJECT

private slots:
    void aSpeedIsMixedFromItsNeighboursOnTheHull() {
        for (const Variant variant : jobVariants) {
            const Solution solution = solve(onLevels(1, {{0, 10, 30}}), {.variant = variant});
            QCOMPARE(solution.energy, 80.0);
            QCOMPARE(solution.lowerBound, 80.0);
            QCOMPARE(timeAtEachSpeed(solution), (std::map<double, double>{{2, 5}, {4, 5}}));
        }
    }

    void belowTheCriticalSpeedAJobEndsEarly() {
        QCOMPARE(timeAtEachSpeed(solve(onLevels(1, {{0, 10, 6}}))), (std::map<double, double>{{2, 3}}));
        Instance instance = test::jobsInstance({3}, {{0, 10, 6}});
        instance.processors[0].staticPower = 16;
        const Solution solution = solve(instance);
        QCOMPARE(solution.energy, 72.0);
        QCOMPARE(solution.pieces.front().speed, 2.0);
    }

    void aPreemptedJobChangesLevelOnce() {
        const Solution solution = solve(onLevels(1, {{0, 10, 21}, {1, 2, 4}, {4, 5, 4}, {8, 9, 4}}));
        std::vector<double> speeds;
        for (const Piece& piece : solution.pieces)
            if (piece.job == 0 && (speeds.empty() || speeds.back() != piece.speed))
                speeds.push_back(piece.speed);
        QCOMPARE(speeds.size(), 2);
        QCOMPARE(solution.energy, 3 * 12 + 3.5 * 4 + 3.5 * 12);
    }

    void theCheckerKnowsWhichSpeedsExist() {
        const Instance instance = onLevels(1, {{0, 10, 30}});
        Solution solution{.energy = 90, .pieces = {{0, -1, 0, 0, 10, 3}}};
        QCOMPARE(test::complaintsAbout(instance, solution), "");
        solution.pieces = {{0, -1, 0, 0, 8, 3.75}};
        QVERIFY(test::complaintsAbout(instance, solution).contains("speed 3.75"));
        Instance capped = test::jobsInstance({3}, {{0, 10, 30}});
        capped.processors[0].maxSpeed = 3.7;
        QVERIFY(test::complaintsAbout(capped, solution).contains("speed 3.75"));
    }

    void raceRunsAtTheTopSpeedByDeadline() {
        const Instance instance = onLevels(1, {{0, 10, 8}, {1, 3, 2}});
        const Solution solution = solve(instance, {.method = Method::Race});
        QCOMPARE(solution.pieces,
                 (std::vector<Piece>{{0, -1, 0, 0, 1, 4}, {1, -1, 0, 1, 1.5, 4}, {0, -1, 0, 1.5, 2.5, 4}}));
        QCOMPARE(solution.energy, 30.0);
        QCOMPARE(solution.lowerBound, 20.0);
    }

    void methodsSayWhichPowerTheyNeed() {
        for (const auto& [instance, method, words] :
             {std::tuple{onLevels(2, {{0, 1, 1}}), Method::Paper, "plain law"},
              {test::jobsInstance({3}, {{0, 1, 1}}), Method::Race, "top speed"}}) {
            try {
                solve(instance, {.method = method});
                QFAIL("it was solved");
            } catch (const Error& error) {
                QVERIFY2(error.failure() == Failure::BadInput && says(error, words), error.what());
            }
        }
    }

    void anOnlineRuleIsHeldToTheTopSpeed() {
        // AVR asks for 5 in the middle, and catches up afterwards. BKP asks for more than 4 throughout.
        const Instance instance = onLevels(1, {{0, 10, 20}, {4, 5, 3}});
        for (const Method method : {Method::Avr, Method::Oa, Method::Bkp}) {
            const Solution solution = solve(instance, {.method = method});
            QCOMPARE(test::complaintsAbout(instance, solution), "");
            QVERIFY(!solution.insight->competitiveRatio);
        }
        // OA takes its time over the first job, and so has too little for the second.
        const Instance trap = onLevels(1, {{0, 10, 20}, {5, 10, 15}});
        const TooSlow miss = refusalOf(trap, {.method = Method::Oa});
        QCOMPARE(miss.failure(), Failure::Unsolved);
        QCOMPARE(miss.overload(), (Overload{{0, 1}, 5, 10, 0, 1.25}));
        QCOMPARE(solve(trap).energy, 100.0);
    }

    void anOverloadNamesItsJobsAndSpan() {
        const Instance instance =
            onLevels(2, {{0, 30, 1}, {10, 12, 7}, {10, 12, 7}, {10, 12, 6}, {20, 21, 4}});
        for (const Variant variant : jobVariants) {
            for (const Method method : {Method::Best, Method::Greedy, Method::Race}) {
                const TooSlow error = refusalOf(instance, {.variant = variant, .method = method});
                QCOMPARE(error.failure(), Failure::Infeasible);
                QCOMPARE(error.overload().jobs, (std::vector{1, 2, 3}));
                QVERIFY2(says(error, "between 10 and 12") && says(error, "at least 25 % faster"),
                         error.what());
            }
        }
    }

    void theUnitOfPowerDecidesNothing() {
        for (const double unit : {1e-200, 1e200}) {
            Instance instance = onLevels(2, {{0, 10, 30}, {0, 10, 40}});
            for (Processor& processor : instance.processors)
                for (Level& level : processor.levels)
                    level.power *= unit;
            QCOMPARE(solve(instance).energy / unit, 200.0);
            instance.jobs[1].work = 41;
            QCOMPARE(refusalOf(instance, {}).overload().factor, 1.025);
        }
    }

    void onlyUnequalPricesShowSomeOverloads() {
        // J1 and J2 need P1. The densest interval is elsewhere, and fits.
        Instance instance = onLevels(3, {{0, 2, 5}, {0, 2, 5}, {5, 6, 4}, {5, 6, 4}, {5, 6, 3}});
        test::pin(instance, 0, 0);
        test::pin(instance, 1, 0);
        for (const Variant variant : jobVariants) {
            const TooSlow error = refusalOf(instance, {.variant = variant});
            QCOMPARE(error.failure(), Failure::Infeasible);
            QCOMPARE(error.overload().jobs, (std::vector{0, 1}));
            QVERIFY(std::abs(error.overload().factor - 1.25) < 1e-5);
        }
    }

    void smallCoresDoNotHelpLargeJobs() {
        // Only two of the three long jobs can be on a big core at a time, however many little ones there are.
        Jobs jobs{{0, 20, 76}, {0, 20, 72}, {0, 10, 28}, {10, 20, 28}};
        for (int release = 0; release < 20; release += 5)
            jobs.push_back({1.0 * release, release + 5.0, 1});
        Instance instance = onLevels(6, jobs);
        for (Processor& little : std::span(instance.processors).subspan(2))
            little.levels = {{1, 1}};
        for (const Variant variant : jobVariants) {
            const TooSlow error = refusalOf(instance, {.variant = variant});
            QCOMPARE(error.failure(), Failure::Infeasible);
            QCOMPARE(error.overload().jobs, (std::vector{0, 1, 2, 3}));
            QVERIFY(std::abs(error.overload().factor - 204.0 / 180) < 1e-5);
        }
    }

    void aSearchSaysWhatWouldHelp() {
        const Instance three = onLevels(2, {{0, 6, 16}, {0, 6, 16}, {0, 6, 16}});
        const TooSlow stuck = refusalOf(three, {});
        QVERIFY2(stuck.failure() == Failure::Infeasible && says(stuck, "Migration would help"), stuck.what());
        QCOMPARE(refusalOf(three, {.method = Method::Greedy}).failure(), Failure::Unsolved);
        QCOMPARE(solve(three, {.variant = Variant::Migratory}).energy, 144.0);

        const TooSlow split =
            refusalOf(onLevels(1, {{0, 5, 12}, {2, 3, 4}}), {.variant = Variant::NonPreemptive});
        QVERIFY2(split.failure() == Failure::Infeasible && says(split, "Preemption would help"),
                 split.what());
    }

    void drawsAreListedOrCounted() {
        // A draw fits if it gives each of the two processors two of the four jobs.
        const Instance instance = onLevels(2, Jobs(4, {0, 3, 5}));
        const Solution solution = solve(instance, {.method = Method::Rounding, .samples = 200});
        const Rounding& rounding = solution.rounding.value();
        QVERIFY(std::isinf(rounding.guarantee) && rounding.overloaded > 0 && rounding.overloaded < 200);
        QCOMPARE(std::ssize(rounding.energies), 200 - rounding.overloaded);
        QCOMPARE(solution.energy, std::ranges::min(rounding.energies));
        for (int index = 0; const double energy : rounding.energies)
            QCOMPARE(
                test::complaintsAbout(
                    instance, {.energy = energy, .pieces = solution.insight->redraw(index++).merged.pieces}),
                "");
    }

    void timesTooCoarseForLevelsAreRefused() {
        Instance instance = onLevels(1, {{0, 10, 1e-3}});
        test::mapTimes(instance, 1.7e9, 1);
        try {
            solve(instance);
            QFAIL("it was solved");
        } catch (const Error& error) {
            QVERIFY2(error.failure() == Failure::BadInput && says(error, "nearer origin"), error.what());
        }
    }
};

QTEST_APPLESS_MAIN(RealProcessorsTest)
#include "real_processors_test.moc"
