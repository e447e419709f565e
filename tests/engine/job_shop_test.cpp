#include "engine/formats/files.h"
#include "engine/run/run.h"
#include "engine/scheduling/jobshop/exact/branch_and_bound.h"
#include "engine/scheduling/jobshop/prices/relaxation.h"
#include "engine/scheduling/jobshop/search/annealing.h"
#include "engine/scheduling/jobshop/search/best_times.h"
#include "engine/scheduling/jobshop/search/polish.h"
#include "engine/scheduling/jobshop/shop/dispatch.h"
#include "tests/support/awkward.h"
#include "tests/support/instances.h"
#include "tests/support/paths.h"
#include "tests/support/verdicts.h"

#include <QTest>

#include <map>

using namespace rubato;
using namespace rubato::jobshop;

namespace {

Instance tinyShop(int number) {
    return loadInstance(test::sourcePath("tests/cases/tiny-shop-" + std::to_string(number) + ".rubato"));
}

Instance shopOf(int processors, std::vector<Job> jobs) {
    Instance instance = test::jobsInstance(std::vector<double>(processors, 3), {});
    instance.kind = Kind::JobShop;
    instance.jobs = std::move(jobs);
    return instance;
}

Job jobOf(const std::string& id, double release, double deadline, std::vector<Operation> operations) {
    return {.id = id, .release = release, .deadline = deadline, .operations = std::move(operations)};
}

Instance seededShop(int seed, int jobs, int processors) {
    Random random(seed);
    return test::randomJobShop(random, jobs, processors);
}

std::string refusalOf(const Instance& instance, const SolveOptions& options) {
    try {
        solve(instance, options);
    } catch (const Error& error) {
        return error.failure() == Failure::BadInput ? error.what() : "";
    }
    return "";
}

} // namespace

class JobShopTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheKnownOptima() {
        for (const auto& [number, optimum] : {std::pair(1, 12.73650787865372), {2, 33.943240342479974}}) {
            const Solution solution = solve(tinyShop(number), {.epsilon = 1e-4});
            QVERIFY(std::abs(solution.energy / optimum - 1) < 1e-6);
            QVERIFY(solution.bestBound() <= optimum && solution.lowerBound > 0.99 * optimum);
        }
    }

    void oneJobRunsAtOneSpeed() {
        const Instance instance = shopOf(2, {jobOf("a", 0, 4, {{"P1", 1}, {"P2", 0}, {"P2", 5}, {"P1", 2}})});
        const Solution solution = solve(instance, {.epsilon = 1e-6});
        QVERIFY(std::abs(solution.energy - 32) < 1e-6);
        QCOMPARE(solution.stop, Stop::Gap);
    }

    /// Both long jobs let the short one through, and all four operations run at speed 1.
    void preemptsWhereThatPays() {
        const Instance instance =
            shopOf(2, {jobOf("long", 0, 10, {{"P1", 9}}), jobOf("other", 0, 10, {{"P2", 9}}),
                       jobOf("short", 4, 6, {{"P1", 1}, {"P2", 1}})});
        const Solution solution = solve(instance, {.epsilon = 1e-6});
        QVERIFY(std::abs(solution.energy - 20) < 1e-6);
        QCOMPARE(sizeOf(solution.pieces), 6);
    }

    void theWindowOfAnEmptyOperationBindsNothing() {
        const Instance instance = shopOf(1, {jobOf("a", 0, 8, {{"P1", 4}, {"P1", 0, 0, 1}, {"P1", 4}})});
        QVERIFY(std::abs(solve(instance, {.epsilon = 1e-6}).energy - 8) < 1e-6);
    }

    void everyMethodIsRightOnAwkwardShops() {
        for (int seed = 0; seed < 90; ++seed) {
            Random random(seed);
            Instance instance = test::randomJobShop(random, 1 + seed % 4, 1 + seed / 4 % 4);
            if (seed % 3 != 0)
                test::makeAwkward(instance, random);
            double highestBound = 0;
            double leastEnergy = infinity;
            for (const Method method : {Method::Greedy, Method::Rounding, Method::Paper, Method::Best}) {
                const Solution solution =
                    solve(instance, {.method = method, .samples = 100, .threads = 1}, {}, {.hurry = true});
                QCOMPARE(test::complaintsAbout(instance, solution), QString());
                highestBound = std::max(highestBound, solution.bestBound());
                leastEnergy = std::min(leastEnergy, solution.energy);
                if (method == Method::Greedy || solution.energy == 0)
                    continue;
                QVERIFY(solution.relaxation && *solution.relaxation >= highestBound * (1 - 1e-7));
                QVERIFY(test::meanDraw(solution) <=
                        solution.rounding->guarantee * *solution.relaxation * (1 + 1e-9));
                QVERIFY(solution.energy <= std::ranges::min(solution.rounding->energies) * (1 + 1e-6));
            }
            QVERIFY(highestBound <= leastEnergy * (1 + 1e-7));
        }
    }

    /// From a poor start, so that the search has to find the optimum itself, and cannot cut it off unnoticed.
    void theExactSearchFindsWhatAnnealingDoes() {
        constexpr double epsilon = 1e-4;
        for (int seed = 0; seed < 40; ++seed) {
            Random random(seed);
            Instance instance =
                seed < 2 ? tinyShop(seed + 1) : test::randomJobShop(random, 2 + seed % 3, 2 + seed / 3 % 2);
            if (seed % 4 == 3)
                test::makeAwkward(instance, random);
            const SolveOptions options{
                .variant = Variant::JobShop, .method = Method::Exact, .epsilon = epsilon};
            const SolveControl control;
            const Guidance guidance;
            Run run(instance, options, control, guidance);
            const Shop shop(*run.schedule());
            if (shop.operationCount() == 0)
                continue;
            run.offer(shop.pieces(dispatch(shop)));
            branchAndBound(shop, run, Effort::untilStopped(run));
            const Solution exact = run.finish();
            const Solution best = solve(instance, {.epsilon = epsilon, .samples = 10}, {}, {.hurry = true});
            QCOMPARE(test::complaintsAbout(instance, exact), QString());
            QVERIFY2(exact.stop == Stop::Gap, qPrintable(QString::number(seed)));
            QVERIFY2(exact.bestBound() <= best.energy * (1 + 1e-7), qPrintable(QString::number(seed)));
        }
    }

    void bestKeepsOneSpeedForEachOperation() {
        for (int seed = 0; seed < 40; ++seed) {
            const Instance instance =
                seed == 0 ? loadInstance(test::sourcePath("tests/samples/uneven-speeds-shop.rubato"))
                          : seededShop(seed, 2, 2 + seed % 2);
            std::map<std::pair<int, int>, double> speeds;
            for (const Piece& piece : solve(instance, {.epsilon = seed == 0 ? 0.01 : 0.1}).pieces)
                QVERIFY(std::abs(speeds.try_emplace({piece.job, piece.operation}, piece.speed).first->second /
                                     piece.speed -
                                 1) < 1e-9);
        }
    }

    void blockDescentAndInteriorPointsFindTheSameTimes() {
        for (int seed = 0; seed < 20; ++seed) {
            const ScheduleProblem problem(seededShop(seed, 5, 4));
            const Shop shop(problem);
            const Segments start = dispatch(shop);
            Segments settled = start;
            for (int pass = 0; pass < 200; ++pass)
                settled = descendOnTimes(shop, settled, 1e-14 * energyScale(shop, settled), {});
            QVERIFY(std::abs(shop.energy(settled) / shop.energy(bestTimes(shop, start, {})) - 1) < 1e-6);
        }
    }

    /// The paper writes "min" for the dual. Prices only ever give lower bounds, so it is the greatest that
    /// meets the LP, while the least is minus infinity.
    void theDualIsAMaximum() {
        const Instance instance = tinyShop(2);
        const SolveOptions options{.variant = Variant::JobShop};
        const SolveControl control;
        const Guidance guidance;
        const Run run(instance, options, control, guidance);
        const Shop shop(*run.schedule());
        const Relaxed relaxed =
            relaxOn(shop, Grids(shop).with(12), shop.timeValues(dispatch(shop)), 300, nullptr, run).value();
        const auto dualValue = [&](double factor) {
            DualPrices duals = relaxed.duals;
            for (double& price : duals.prices())
                price *= factor;
            return priceJobs(shop, duals, run).value().bound;
        };
        const double primal = relaxed.fractional.value;
        QVERIFY(dualValue(1) <= primal && dualValue(1) > 0.97 * primal);
        QVERIFY(dualValue(0) < 0.9 * primal);
        QVERIFY(dualValue(1e3) < -100 * primal);
    }

    void thePapersProgramConvergesToTheOthers() {
        const Instance instance = tinyShop(2);
        double coarser = infinity;
        for (const int count : {6, 12, 48}) {
            const Solution solution =
                solve(instance, {.method = Method::Paper, .epsilon = 1e-4, .slotsPerJob = count});
            QVERIFY(*solution.relaxation <= coarser * (1 + 1e-4));
            coarser = *solution.relaxation;
        }
        const Solution fast = solve(instance, {.method = Method::Rounding, .epsilon = 1e-3});
        QVERIFY(std::abs(*fast.relaxation / coarser - 1) < 0.01);
        QVERIFY(coarser >= fast.lowerBound && coarser < 1.015 * fast.lowerBound);
    }

    void thePaperRefusesGridsThatCannotWork() {
        const std::string coarse = refusalOf(tinyShop(1), {.method = Method::Paper, .slotsPerJob = 2});
        QVERIFY2(coarse.find("J1") != std::string::npos && coarse.find("--slots 3") != std::string::npos,
                 coarse.c_str());
        const std::string fine =
            refusalOf(tinyShop(1), {.method = Method::Paper, .slotsPerJob = 2'000'000'000});
        QVERIFY2(fine.find("fits is 6665") != std::string::npos, fine.c_str());
    }

    void threadsDoNotChangeTheAnswer() {
        const Instance instance = seededShop(3, 6, 4);
        const Solution one = solve(instance, {.epsilon = 1e-4, .threads = 1});
        const Solution three = solve(instance, {.epsilon = 1e-4, .threads = 3});
        QVERIFY(one.pieces == three.pieces && one.certificate == three.certificate);
    }

    void aCancelledRunHasASolution() {
        const Instance instance = seededShop(5, 20, 6);
        for (const Method method : {Method::Best, Method::Rounding, Method::Paper}) {
            std::stop_source source;
            const Solution solution = solve(instance, {.method = method},
                                            {.cancel = source.get_token(),
                                             .onProgress = [&](const Progress&) { source.request_stop(); }});
            QCOMPARE(solution.stop, Stop::Cancelled);
            QCOMPARE(test::complaintsAbout(instance, solution), QString());
        }
    }

    void aWarmStartIsOnlyAHint() {
        const Instance instance = seededShop(7, 4, 4);
        const auto right = std::make_shared<Solution>(solve(instance, {.epsilon = 1e-4}));
        const auto foreign =
            std::make_shared<Solution>(solve(seededShop(8, 7, 5), {.method = Method::Greedy}));
        const Solution warm = solve(instance, {.epsilon = 1e-4}, {}, {.warmStart = right, .hurry = true});
        QVERIFY(warm.energy <= right->energy * 1.001);
        const Solution misled = solve(instance, {}, {}, {.warmStart = foreign, .hurry = true});
        QCOMPARE(test::complaintsAbout(instance, misled), QString());
    }

    void stepsEndWithTheAnswer() {
        const Solution solution = solve(tinyShop(2), {}, {}, {.recordSteps = true});
        const std::vector<Step>& steps = solution.insight->steps;
        QCOMPARE(sizeOf(steps), 6);
        QVERIFY(steps.back().plan.pieces == solution.pieces);
        QVERIFY(!solution.insight->chances.empty());
    }
};

QTEST_APPLESS_MAIN(JobShopTest)
#include "job_shop_test.moc"
