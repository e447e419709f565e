#include "engine/scheduling/nonpreemptive/proofs.h"

#include "engine/proof/pricing/price_curve.h"
#include "engine/scheduling/common/speed_prices.h"
#include "engine/scheduling/relaxation/assignment_relaxation.h"
#include "engine/scheduling/relaxation/relaxing.h"

namespace rubato::nonpreemptive {
namespace {

constexpr double mostChoicesToRelax = 40'000;
/// The relaxation is solved this much more closely than the gap that is asked for.
constexpr double relaxationShareOfGap = 0.25;

/// Estimates from a sample of the jobs how many price steps a check would look at.
bool isQuickToCheck(const ScheduleProblem& problem, std::span<const TimePrice> prices) {
    constexpr int sampleSize = 100;
    constexpr int effortOfChoice = 8;
    const std::vector<PriceCurve> curves = processorCurves(prices, problem.processorCount());
    const int stride = 1 + problem.jobCount() / sampleSize;
    double effort = 0;
    for (int job = 0; job < problem.jobCount(); job += stride) {
        for (const Choice& choice : problem.choices(job)) {
            const PriceCurve& curve = curves[choice.processor];
            effort += effortOfChoice + 3 * (curve.stepAt(choice.deadline) - curve.stepAt(choice.release));
        }
    }
    return effort * stride <= effortOfLongestProof;
}

} // namespace

void proveBySpeeds(Run& run, std::span<const Piece> pieces) {
    const ScheduleProblem& problem = *run.schedule();
    std::vector<TimePrice> prices = marginalTimePrices(problem, pieces);
    // With uneven time prices on equal processors, every job would flee to the cheapest.
    const bool hasTwins = problem.hasEqualProcessors() && problem.processorCount() > 1;
    if (!hasTwins && isQuickToCheck(problem, prices))
        run.prove({.timePrices = std::move(prices)});
    else if (problem.hasEqualProcessors())
        run.prove(marginalWorkPrices(problem, pieces));
}

void proveByShares(Run& run) {
    const ScheduleProblem& problem = *run.schedule();
    if (problem.processorCount() == 1 || problem.choiceCount() > mostChoicesToRelax || run.withinGap())
        return;
    const PooledTable pools(problem.table());
    if (const std::optional<WorkShares> shares = shareWorkIfLong(pools, run.options().epsilon, run))
        if (auto prices = pools.pricesOfMembers(shares->timePrices());
            isQuickToCheck(problem, prices) && !run.stopped())
            run.prove({.timePrices = std::move(prices)});
}

void proveByRelaxation(Run& run) {
    const ScheduleProblem& problem = *run.schedule();
    if (problem.processorCount() == 1 || problem.choiceCount() > mostChoicesToRelax)
        return;
    auto relaxation = relaxAssignment(problem.table(), relaxationShareOfGap * run.options().epsilon, run);
    if (relaxation && isQuickToCheck(problem, relaxation->prices))
        run.prove({.timePrices = std::move(relaxation->prices)});
}

} // namespace rubato::nonpreemptive
