// Plans, and timetables of tasks on shared clocks, where the right answer can be worked out by hand.
#include "engine/formats/json/solution_json.h"
#include "engine/model/overload.h"
#include "engine/model/plans/demand_test.h"
#include "engine/solve.h"
#include "tests/support/instances.h"
#include "tests/support/task_sets.h"
#include "tests/support/verdicts.h"

#include <QTest>

using namespace rubato;

namespace {

/// Two cores on one clock, with the speeds 1 and 2. Each task is {deadline, work}, and has the period 10.
Instance twoCores(const std::vector<std::array<double, 2>>& tasks) {
    Instance instance{.horizon = 10};
    const std::vector<Level> levels{{.speed = 1, .power = 10, .idle = 1, .shared = 2},
                                    {.speed = 2, .power = 40, .idle = 3, .shared = 5}};
    for (const char* id : {"a", "b"})
        instance.processors.push_back({.id = id, .levels = levels, .clock = "both"});
    for (const auto& [deadline, work] : tasks)
        instance.jobs.push_back({.id = "T" + std::to_string(instance.jobs.size() + 1),
                                 .deadline = deadline,
                                 .work = work,
                                 .period = 10});
    return instance;
}

TooSlow refusalOf(const Instance& instance, const SolveOptions& options = {}) {
    try {
        solve(instance, options);
    } catch (const TooSlow& refusal) {
        return refusal;
    }
    return {Failure::BadInput, "it was solved", {}};
}

QString faultsOf(const Instance& instance, Solution solution) {
    solution.certificate.type = CertificateType::WorkPrices;
    return test::complaintsAbout(instance, solution);
}

} // namespace

class PlanTest : public QObject {
    Q_OBJECT

private slots:
    void theDemandTestFindsTheSpanThatIsTooFull() {
        // By time 11, two repetitions of the first and of the second are due, and one of the third.
        const std::vector<Timing> tasks{{2, 4, 6}, {2, 3, 8}, {3.1, 11, 100}};
        QCOMPARE(testDemand(tasks, 1, 1e6).outcome, DemandVerdict::Overloaded);
        QCOMPARE(testDemand(tasks, 1, 1e6).span, 11);
        QCOMPARE(testDemand(tasks, 11.1 / 11, 1e6).outcome, DemandVerdict::Fits);
        QCOMPARE(testDemand(tasks, 0.6, 1e6).span, std::numeric_limits<double>::infinity());
    }

    void aCoreMayBeExactlyFull() {
        const std::vector<Timing> tasks{{0.1, 0.2, 0.3}, {0.4, 0.6, 0.6}};
        QCOMPARE(testDemand(tasks, 1, 1e6).outcome, DemandVerdict::Fits);
        QCOMPARE(testDemand(tasks, 1 - 1e-8, 1e6).outcome, DemandVerdict::Overloaded);
    }

    void theDemandTestGivesUpRatherThanHang() {
        const double other = std::sqrt(2.0);
        const std::vector<Timing> tasks{{0.5, 1 - 1e-4, 1}, {other / 2, other, other}};
        QCOMPARE(testDemand(tasks, 1, 1000).outcome, DemandVerdict::Undecided);
    }

    void aCoreWithoutTasksDrawsNothing() {
        const Instance instance = twoCores({{10, 3}, {10, 4}});
        const Solution plan = solve(instance);
        QCOMPARE(plan.variant, Variant::Partitioned);
        QCOMPARE(plan.energy, 10 * (0.7 * 10 + 0.3 * 1 + 2));
        QVERIFY(plan.gap() < 1e-12);
        QVERIFY(std::abs(plan.lowerBound - 70) < 0.1);
        QCOMPARE(readSolution(solutionText(instance, plan), instance).placements, plan.placements);
    }

    void theBaselinesFollowTheirRules() {
        const Instance instance = twoCores({{10, 9}, {10, 1}});
        const auto powerBy = [&](Method method) { return solve(instance, {.method = method}).energy / 10; };
        QCOMPARE(powerBy(Method::Best), 10 + 2.0);
        QCOMPARE(powerBy(Method::Greedy), 10 + 1 + 2.0);
        QCOMPARE(powerBy(Method::Race), 0.5 * 40 + 1.5 * 3 + 5);
        // A load of 0.9 leaves less than a fifth to spare, so schedutil takes the higher level.
        QCOMPARE(powerBy(Method::Eas), powerBy(Method::Race));
    }

    void aShortDeadlineRaisesTheWholeClock() {
        const Instance instance = twoCores({{2, 3}, {10, 9}});
        QCOMPARE(solve(instance).energy, 10 * (0.6 * 40 + 0.4 * 3 + 5));
    }

    void aTimetableObeysTheClock() {
        // Left alone, T2 would run at 1 throughout, for 260 in all. It has to be fast, or wait, while T1
        // runs.
        const Instance instance = twoCores({{5, 10}, {10, 6}});
        for (const Variant variant : {Variant::NonMigratory, Variant::Migratory}) {
            const Solution timetable = solve(instance, {.variant = variant, .epsilon = 1e-6});
            QVERIFY(std::abs(timetable.energy - (200 + 20 + 50)) < 1e-3);
            QVERIFY(timetable.lowerBound > 270 - 1e-3);
        }
    }

    void theCheckerHoldsPlansAndTimetablesToTheClock() {
        const Instance instance = twoCores({{5, 10}, {10, 6}});
        const auto ofPlan = [&](std::vector<Placement> placements) {
            return faultsOf(instance, {.variant = Variant::Partitioned, .placements = std::move(placements)});
        };
        QVERIFY(ofPlan({{0, 0, 2}, {1, 1, 1}}).contains("the clock of processor \"b\" is set to 2"));
        QVERIFY(ofPlan({{0, 0, 1}, {1, 1, 1}}).contains("within a span of 5"));
        QVERIFY(ofPlan({{0, 0, 1}, {1, 0, 1}}).contains("its load is 1.6"));
        QVERIFY(ofPlan({{0, 0, 2}}).contains("job \"T2\": it has no processor"));
        QVERIFY(ofPlan({{0, 0, 2}, {1, 1, 2}, {1, 0, 2}}).contains("placed twice"));
        QVERIFY(ofPlan({{0, 0, 3}, {1, 7, 2}}).contains("unknown task or processor"));
        QVERIFY(faultsOf(instance, {.pieces = {{0, -1, 0, 0, 5, 2}, {1, -1, 1, 4, 10, 1}}})
                    .contains("job \"T2#1\": it runs at speed 1 at time 4"));
    }

    void withoutAPlanTheCauseAndTheRemediesAreNamed() {
        Instance instance = twoCores({{10, 0.1}, {10, 11}, {10, 0.2}, {10, 11}, {10, 11}});
        const TooSlow refusal = refusalOf(instance);
        QCOMPARE(refusal.failure(), Failure::Infeasible);
        QCOMPARE(refusal.overload().jobs, (std::vector{1, 3, 4}));
        QVERIFY(refusal.overload().factor >= 1.1 && refusal.overload().factor < 1.101);
        QVERIFY2(QString(refusal.what()).contains("--variant migratory"), refusal.what());
        QCOMPARE(refusalOf(instance, {.method = Method::Greedy}).failure(), Failure::Infeasible);

        instance = twoCores({{10, 19.5}});
        instance.maxLoad = 0.95;
        QVERIFY2(QString(refusalOf(instance).what()).contains("--max-load 0.976"),
                 refusalOf(instance).what());
        instance.maxLoad = 0.976;
        QCOMPARE(solve(instance).placements.size(), 1U);
    }

    void overloadInTheLongRunIsRefusedWhateverTheHorizon() {
        Instance instance = twoCores({{10, 14}, {20, 14}});
        instance.processors.pop_back();
        instance.jobs[1].release = 10;
        instance.horizon = 10.0 - 1e-3;
        for (const Variant variant :
             {Variant::NonMigratory, Variant::Migratory, Variant::NonPreemptive, Variant::Partitioned}) {
            const TooSlow refusal = refusalOf(instance, {.variant = variant});
            QCOMPARE(refusal.failure(), Failure::Infeasible);
            QVERIFY(std::abs(refusal.overload().factor - 1.4) < 0.003);
        }
    }

    void repetitionsWithLongWindowsMayRunSideBySide() {
        Instance instance = twoCores({{20, 30}});
        instance.horizon = 100;
        QCOMPARE(refusalOf(instance).failure(), Failure::Infeasible);
        QCOMPARE(test::complaintsAbout(instance, solve(instance, {.variant = Variant::NonMigratory})), "");
    }

    void aPlanDoesNotDependOnTheHorizon() {
        Instance instance = twoCores({{10, 3}, {7, 4}});
        const double power = solve(instance).energy / 10;
        instance.horizon = 1e12;
        QCOMPARE(solve(instance).energy / 1e12, power);
        QVERIFY_THROWS_EXCEPTION(Error, solve(instance, {.variant = Variant::Migratory}));
    }

    void theSimulationCanMissADeadline() {
        Random random(1);
        QVERIFY(test::missesADeadline(twoCores({{10, 6}, {10, 5}}), {{0, 0, 1}, {1, 0, 1}}, random));
    }

    void aStoppedSearchLeavesACheckedPlan() {
        Random random(3);
        Instance instance = test::randomTasks(random, 60, 8);
        for (Job& job : instance.jobs)
            job = {.id = job.id,
                   .deadline = job.deadline - job.release,
                   .work = job.work / 4,
                   .period = job.period};
        const Solution plan = solve(instance, {.epsilon = 1e-6, .timeLimit = 1e-9});
        QCOMPARE(plan.stop, Stop::TimeLimit);
        QCOMPARE(test::complaintsAbout(instance, plan), "");
    }
};

QTEST_APPLESS_MAIN(PlanTest)
#include "plan_test.moc"
