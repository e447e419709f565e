// Nothing gets into a run unchecked.
#include "engine/proof/checker.h"
#include "engine/proof/edge_price_bound.h"
#include "engine/run/move_audit.h"
#include "engine/run/run.h"
#include "tests/support/instances.h"
#include "tests/support/verdicts.h"

#include <QTest>

using namespace rubato;

class RunTest : public QObject {
    Q_OBJECT

private slots:
    void wrongCandidatesAreDroppedAndListed() {
        const Instance instance = test::jobsInstance({2}, {{0, 2, 4}, {0, 2, 4}});
        const SolveOptions options{.variant = Variant::NonMigratory};
        const SolveControl control;
        const Guidance guidance;
        Run run(instance, options, control, guidance);
        QCOMPARE(run.offer(std::vector<Piece>{{0, -1, 0, 0, 2, 2}}), infinity);
        QCOMPARE(run.prove({.timePrices = {{0, -1, 0, 2, -1}}}), 0);
        QCOMPARE(run.offer(std::vector<Piece>{{0, -1, 0, 0, 1, 4}, {1, -1, 0, 1, 2, 4}}), 32);

        const Solution solution = run.finish();
        QCOMPARE(sizeOf(solution.insight->dropped), 2);
        QCOMPARE(solution.insight->dropped.front().place, (Place{Part::Job, 1}));
        QVERIFY(check(instance, solution).faults.empty());
        QVERIFY(!test::complaintsAbout(instance, solution).isEmpty());
    }

    void aClaimedBoundCountsForNothing() {
        Random random(1);
        const Instance instance = test::randomNetwork(random, 6, 5);
        const SolveOptions options{.variant = Variant::Routing};
        const SolveControl control;
        const Guidance guidance;
        Run run(instance, options, control, guidance);
        run.prove({.type = CertificateType::EdgePrices, .bound = 1e9});
        QCOMPARE(run.bound(), 0);

        std::vector<double> prices(instance.edges.size(), 1);
        prices.front() = -1;
        run.prove(EdgePriceBound(*run.network(), prices));
        QCOMPARE(sizeOf(run.insight().dropped), 1);
    }

    void noChoiceOfSearchesProvesMoreThanThePrices() {
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const NetworkProblem problem(test::randomNetwork(random, 7, 9, seed % 2 == 0));
            std::vector<double> prices(problem.edgeCount());
            for (double& price : prices)
                price = random.between(0.5, 5);
            EdgePriceBound bound(problem, prices);
            Certificate certificate;
            QCOMPARE(checkPrices(bound, certificate).value, 0);
            const double proven = checkPrices(problem, certificate).value;

            // Twice from every node to every node, so most pairs are no demand, or a demand backwards.
            ShortestPaths paths(problem);
            for (int search = 0; search < 14; ++search) {
                bound.search(paths, search % 7, std::vector{0, 1, 2, 3, 4, 5, 6});
                QVERIFY(checkPrices(bound, certificate).value <= proven * (1 + 1e-12));
            }
            QCOMPARE(checkPrices(bound, certificate).value, proven);
            bound.scale(0.7);
            const double scaled = checkPrices(bound, certificate).value;
            QCOMPARE(scaled, checkPrices(problem, certificate).value);
        }
    }

    void aMispredictedMoveIsToldFromRounding() {
        MoveAudit::Measure before;
        MoveAudit::Measure after;
        before.add(Power(3), 2, 1, tickWithin(0, 10));
        after.add(Power(3), 1, 2, tickWithin(0, 10));
        QVERIFY(before.isFollowedBy(after, -6 + 1e-12));
        QVERIFY(!before.isFollowedBy(after, -6 + 1e-6));
    }
};

QTEST_APPLESS_MAIN(RunTest)
#include "run_test.moc"
