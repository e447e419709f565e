#include "engine/model/insight.h"
#include "engine/numeric/bell.h"
#include "engine/run/guidance.h"
#include "engine/scheduling/common/assignment.h"
#include "tests/support/awkward.h"
#include "tests/support/instances.h"
#include "tests/support/verdicts.h"

#include <QTest>

using namespace rubato;

namespace {

constexpr double tight = 1e-6;

Solution solveAs(const Instance& instance, Variant variant, Method method = Method::Best,
                 double epsilon = tight) {
    return solve(instance, {.variant = variant, .method = method, .epsilon = epsilon, .samples = 200});
}

bool isNear(double value, double expected, double tolerance = 2 * tight) {
    return std::abs(value - expected) <= tolerance * expected;
}

double leastOfAllAssignments(const ScheduleProblem& problem, Assignment& assignment) {
    if (std::ssize(assignment) == problem.jobCount())
        return assignedCost(problem, assignment).energy;
    double least = std::numeric_limits<double>::infinity();
    for (const Choice& choice : problem.choices(static_cast<int>(assignment.size()))) {
        assignment.push_back(choice.processor);
        least = std::min(least, leastOfAllAssignments(problem, assignment));
        assignment.pop_back();
    }
    return least;
}

} // namespace

class MultiprocessorTest : public QObject {
    Q_OBJECT

private slots:
    void eachRestrictionCostsNoLess() {
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            const Instance instance = test::randomUnrelatedJobs(random, 2 + seed % 5, 2 + seed % 2);
            const Solution migratory = solveAs(instance, Variant::Migratory);
            const Solution assigned = solveAs(instance, Variant::NonMigratory, Method::Exact);
            const Solution unbroken = solveAs(instance, Variant::NonPreemptive, Method::Greedy);
            QVERIFY(migratory.energy <= assigned.relaxation.value() * (1 + tight));
            QVERIFY(assigned.relaxation.value() <= assigned.energy * (1 + tight));
            QVERIFY(assigned.energy <= unbroken.energy * (1 + tight));
        }
    }

    void onEqualProcessorsTheRelaxationIsTheMigratoryOptimum() {
        for (int seed = 0; seed < 10; ++seed) {
            Random random(seed);
            const Instance instance = test::randomIdenticalJobs(random, 15, 2 + seed % 3);
            QVERIFY(isNear(solveAs(instance, Variant::NonMigratory, Method::Rounding).relaxation.value(),
                           solveAs(instance, Variant::Migratory).energy));
        }
    }

    void jobsPinnedToOneProcessorCostWhatYdsDoes() {
        for (int seed = 0; seed < 10; ++seed) {
            Random random(seed);
            Instance instance = test::randomIdenticalJobs(random, 12, 1, 2.5);
            const double yds = solveAs(instance, Variant::NonMigratory, Method::Yds).energy;
            instance.processors.push_back({"unused", 2});
            for (int job = 0; job < 12; ++job)
                test::pin(instance, job, 0);
            const Solution assigned = solveAs(instance, Variant::NonMigratory);
            QVERIFY(isNear(solveAs(instance, Variant::Migratory).energy, yds));
            QVERIFY(isNear(assigned.relaxation.value(), yds));
            QVERIFY(isNear(assigned.energy, yds));
        }
    }

    void energyScalesWithWorkAndTime() {
        constexpr double alpha = 2.5;
        for (int seed = 0; seed < 8; ++seed) {
            Random random(seed);
            Instance instance = test::randomUnrelatedJobs(random, 6, 3);
            for (Processor& processor : instance.processors)
                processor.alpha = alpha;
            Instance scaled = instance;
            const double work = random.between(0.01, 100);
            const double stretch = random.between(0.01, 100);
            test::mapTimes(scaled, -7, stretch);
            for (Job& job : scaled.jobs)
                test::scaleWork(job, work);
            for (const Variant variant : {Variant::Migratory, Variant::NonMigratory})
                QVERIFY(isNear(solveAs(scaled, variant, Method::Exact).energy,
                               solveAs(instance, variant, Method::Exact).energy * std::pow(work, alpha) *
                                   std::pow(stretch, 1 - alpha)));
        }
    }

    void exactFindsTheCheapestAssignment() {
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const Instance instance = seed % 2 == 0 ? test::randomUnrelatedJobs(random, 7, 3)
                                                    : test::randomIdenticalJobs(random, 7, 3);
            Assignment assignment;
            const double least = leastOfAllAssignments(ScheduleProblem(instance), assignment);
            const Solution exact = solveAs(instance, Variant::NonMigratory, Method::Exact);
            QCOMPARE(exact.stop, Stop::Gap);
            QVERIFY(isNear(exact.energy, least));
            QVERIFY(exact.bestBound() <= least * (1 + 1e-12));
        }
    }

    void exactBranchesWhereItCannotEnumerate() {
        Random random(3);
        const Instance instance = test::randomUnrelatedJobs(random, 26, 4);
        const Solution hurried =
            solve(instance, {.method = Method::Exact, .epsilon = 1e-4, .samples = 1}, {}, {.hurry = true});
        const Solution best = solveAs(instance, Variant::NonMigratory, Method::Best, 1e-4);
        QCOMPARE(hurried.stop, Stop::Gap);
        QVERIFY(hurried.searchBound > hurried.lowerBound);
        QVERIFY(hurried.bestBound() <= best.energy);
    }

    void roundingReturnsItsCheapestDrawAndKeepsTheGuarantee() {
        Random random(5);
        const Instance instance = test::randomIdenticalJobs(random, 12, 3);
        const Solution rounded = solveAs(instance, Variant::NonMigratory, Method::Rounding);
        const std::vector<double>& draws = rounded.rounding.value().energies;
        QCOMPARE(draws.size(), 200U);
        QVERIFY(isNear(rounded.energy, std::ranges::min(draws), 1e-9));
        QVERIFY(test::meanDraw(rounded) <= bell(3) * rounded.relaxation.value());
        QVERIFY(solveAs(instance, Variant::NonMigratory).energy < rounded.energy);

        Solution third = rounded;
        third.pieces = rounded.insight->redraw(3).merged.pieces;
        third.energy = draws[3];
        QCOMPARE(test::complaintsAbout(instance, third), "");
    }

    void awkwardNumbersAreSolvedToEpsilon() {
        for (int seed = 0; seed < 600; ++seed) {
            Random random(seed);
            const int jobs = 1 + random.below(seed % 10 == 0 ? 40 : 9);
            Instance instance = seed % 3 == 0 ? test::randomIdenticalJobs(random, jobs, 2 + random.below(3))
                                              : test::randomUnrelatedJobs(random, jobs, 2 + random.below(3));
            test::makeAwkward(instance, random);
            const Solution migratory = solveAs(instance, Variant::Migratory);
            const Solution rounded = solveAs(instance, Variant::NonMigratory, Method::Rounding);
            QCOMPARE(test::complaintsAbout(instance, migratory), "");
            QCOMPARE(test::complaintsAbout(instance, rounded), "");
            QVERIFY2(migratory.gap() <= tight, qPrintable(QString::number(seed)));
            QVERIFY2(rounded.energy == 0 || rounded.relaxation.value() <= rounded.lowerBound * (1 + tight),
                     qPrintable(QString::number(seed)));
        }
    }

    void hundredsOfIdenticalJobsShareEvenly() {
        const Instance instance =
            test::jobsInstance({3, 3, 3, 3}, std::vector<std::array<double, 3>>(400, {0, 10, 1}));
        for (const Variant variant : {Variant::Migratory, Variant::NonMigratory}) {
            const Solution solution = solveAs(instance, variant);
            QCOMPARE(test::complaintsAbout(instance, solution), "");
            QVERIFY(isNear(solution.energy, 4 * 10 * 1000));
        }
    }

    void migrationOnEqualProcessorsLeavesFewPieces() {
        Random random(1);
        const Instance instance = test::randomIdenticalJobs(random, 60, 4);
        QVERIFY(solveAs(instance, Variant::Migratory, Method::Best, 0.01).pieces.size() <
                3 * instance.jobs.size());
    }

    void additiveEpsilonIsInEnergyUnits() {
        Random random(2);
        const Solution solution = solve(test::randomUnrelatedJobs(random, 30, 3),
                                        {.variant = Variant::Migratory, .epsilon = 1e-4, .additive = true});
        QVERIFY(solution.energy > 100);
        QVERIFY(solution.energy - solution.lowerBound <= 1e-4);
    }

    void threadsChangeNothing() {
        for (const int jobs : {20, 90}) {
            Random random(jobs);
            const Instance instance = test::randomIdenticalJobs(random, jobs, 4);
            const Solution one = solve(instance, {.samples = 50, .threads = 1});
            const Solution three = solve(instance, {.samples = 50, .threads = 3});
            QVERIFY(one.pieces == three.pieces);
            QVERIFY(one.rounding == three.rounding);
            QVERIFY(one.certificate == three.certificate);
        }
    }

    void aWarmStartFromAnotherInstanceIsOnlyAHint() {
        Random random(4);
        const Guidance guidance{std::make_shared<Solution>(solve(test::randomUnrelatedJobs(random, 14, 5))),
                                true};
        const Instance instance = test::randomUnrelatedJobs(random, 9, 3);
        QCOMPARE(test::complaintsAbout(instance, solve(instance, {}, {}, guidance)), "");
    }
};

QTEST_APPLESS_MAIN(MultiprocessorTest)
#include "multiprocessor_test.moc"
