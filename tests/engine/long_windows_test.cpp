#include "engine/scheduling/nonmigratory/mixture.h"
#include "engine/scheduling/relaxation/assignment_relaxation.h"
#include "engine/scheduling/relaxation/migration_relaxation.h"
#include "tests/support/awkward.h"
#include "tests/support/instances.h"
#include "tests/support/verdicts.h"

#include <QTest>

using namespace rubato;

namespace {

/// Windows of a third of the horizon on average. Equal exponents make a pool.
Instance wideJobs(Random& random, int count, const std::vector<double>& alphas) {
    std::vector<std::array<double, 3>> jobs;
    for (int job = 0; job < count; ++job) {
        const auto [release, deadline] = std::minmax({random.between(0, 1000), random.between(0, 1000)});
        jobs.push_back({release, deadline + 1, random.between(1, 100)});
    }
    return test::jobsInstance(alphas, jobs);
}

/// A run with all that it refers to.
struct Workbench {
    Instance instance;
    SolveOptions options{.variant = Variant::NonMigratory, .method = Method::Rounding, .samples = 20};
    SolveControl control;
    Guidance guidance;
    Run run{instance, options, control, guidance};
    PooledTable pools{run.schedule()->table()};
};

double piecesForJob(const Instance& instance, double epsilon) {
    const Solution solution = solve(instance, {.variant = Variant::Migratory, .epsilon = epsilon});
    const bool isRight = solution.gap() <= epsilon && test::complaintsAbout(instance, solution).isEmpty();
    return isRight ? 1.0 * sizeOf(solution.pieces) / sizeOf(instance.jobs) : infinity;
}

} // namespace

class LongWindowsTest : public QObject {
    Q_OBJECT

private slots:
    void manySmallJobsAreProvenWithoutDraws() {
        Random random(1);
        const Instance instance = wideJobs(random, 2000, {2, 2.5, 3, 3, 1.62});
        for (const Variant variant : {Variant::NonMigratory, Variant::Migratory}) {
            const Solution solution = solve(instance, {.variant = variant, .threads = 1});
            QCOMPARE(test::complaintsAbout(instance, solution), "");
            QCOMPARE(solution.stop, Stop::Gap);
            QVERIFY(!solution.rounding && solution.pieces.size() < 2 * instance.jobs.size());
            QVERIFY(solve(instance, {.variant = variant, .threads = 3}).pieces == solution.pieces);
        }
    }

    void aNarrowTableGrowsToTheWholeRelaxation() {
        constexpr double epsilon = 1e-4;
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            Instance instance =
                seed == 0 ? wideJobs(random, 150, {2, 2, 3}) : test::randomUnrelatedJobs(random, 12, 6);
            if (seed % 2 == 1)
                test::makeAwkward(instance, random);
            Workbench bench{instance};
            if (bench.run.schedule()->choiceCount() == 0)
                continue;
            const WorkShares shares(bench.pools, epsilon, bench.run);
            const auto whole =
                relaxAssignment(bench.pools, std::nullopt, epsilon, infinity, bench.run).value();
            const auto narrow = relaxAssignment(bench.pools, shares, epsilon, infinity, bench.run).value();
            QVERIFY2(narrow.value <= (1 + epsilon) * narrow.bound, qPrintable(QString::number(seed)));
            QVERIFY(narrow.value >= (1 - 1e-7) * whole.bound && narrow.bound <= (1 + 1e-7) * whole.value);
            QVERIFY(std::abs(bench.run.prove({.timePrices = narrow.prices}) / narrow.bound - 1) < 1e-7);
            QVERIFY(bench.run.offer(assignedPieces(*bench.run.schedule(), shares.dive(random))) < infinity);
        }
    }

    void aWholeTableThatWouldNotFitIsLeftOut() {
        constexpr int jobs = 4000;
        std::vector<std::array<double, 3>> nested(jobs);
        for (int job = 0; job < jobs; ++job)
            nested[job] = {1.0 * job, 2.0 * jobs - job, 1};
        const Instance instance = test::jobsInstance({2, 3}, nested);
        for (const Variant variant : {Variant::Migratory, Variant::NonMigratory}) {
            Workbench bench{instance, {.variant = variant}};
            offerGreedyAssignment(bench.run);
            QVERIFY(variant == Variant::Migratory
                        ? !relaxMigration(bench.run, 0.01)
                        : !relaxAssignment(bench.pools, std::nullopt, 0.01, infinity, bench.run));
            const Solution solution = bench.run.finish();
            QCOMPARE(solution.stop, Stop::MemoryLimit);
            QCOMPARE(test::complaintsAbout(instance, solution), "");
            QCOMPARE(solve(instance, {.variant = variant}).stop, Stop::Gap);
        }
    }

    void aMixtureOfSchedulesKeepsTheGuarantee() {
        Random random(2);
        Workbench bench{wideJobs(random, 1500, {2, 2.5, 3})};
        const WorkShares shares(bench.pools, 1e-3, bench.run);
        QVERIFY(!nonmigratory::roundMixture(bench.run, shares));
        bench.run.prove({.timePrices = bench.pools.pricesOfMembers(shares.timePrices())});
        QVERIFY(nonmigratory::roundMixture(bench.run, shares));
        const Solution solution = bench.run.finish();
        QCOMPARE(test::complaintsAbout(bench.instance, solution), "");
        const double value = solution.relaxation.value();
        QVERIFY(value >= solution.lowerBound && value <= 1.01 * solution.lowerBound);
        QVERIFY(test::meanDraw(solution) <= solution.rounding->guarantee * value);
    }

    void migratorySchedulesHaveFewPieces() {
        for (int seed = 0; seed < 10; ++seed) {
            Random random(seed);
            const Instance instance = wideJobs(random, 20, {2, 2.5, 3, 1.62});
            QVERIFY(piecesForJob(instance, 0.01) <= 4);
            QVERIFY(piecesForJob(instance, 1e-6) <= 7);
        }
        Random random(3);
        QVERIFY(piecesForJob(wideJobs(random, 130, {2, 2.5, 3, 1.62}), 1e-4) <= 3);
    }

    void aCancelledRunHasASolution() {
        Random random(4);
        const Instance instance = wideJobs(random, 150, {2, 2.5, 3, 1.62});
        for (const Variant variant : {Variant::NonMigratory, Variant::Migratory}) {
            for (const int reports : {1, 2, 3}) {
                std::stop_source source;
                int seen = 0;
                const auto count = [&](const Progress&) {
                    if (++seen == reports)
                        source.request_stop();
                };
                const Solution solution = solve(instance, {.variant = variant, .epsilon = 1e-6},
                                                {.cancel = source.get_token(), .onProgress = count});
                QCOMPARE(solution.stop, Stop::Cancelled);
                QCOMPARE(test::complaintsAbout(instance, solution), "");
            }
        }
    }
};

QTEST_APPLESS_MAIN(LongWindowsTest)
#include "long_windows_test.moc"
