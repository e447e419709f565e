#include "engine/nonpreemptive/proofs.h"

#include "engine/model/price_curve.h"
#include "engine/nonmigratory/relaxation.h"
#include "engine/numeric/basics.h"
#include "engine/run/run.h"
#include "engine/single/yds.h"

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

/// One more unit of a job costs alpha times its energy.
Certificate workPricesOf(const ScheduleProblem& problem, std::span<const Piece> pieces) {
    Certificate certificate{.type = CertificateType::WorkPrices};
    std::vector<double> prices(problem.jobCount(), 0);
    for (const Piece& piece : pieces)
        prices[piece.job] += problem.alpha(piece.processor) * problem.energy(piece);
    for (int job = 0; job < sizeOf(prices); ++job)
        if (prices[job] > 0 && prices[job] < infinity)
            certificate.workPrices.push_back({job, -1, prices[job]});
    return certificate;
}

} // namespace

void proveBySpeeds(Run& run, std::span<const Piece> pieces) {
    const ScheduleProblem& problem = *run.schedule();
    std::vector<TimePrice> prices = ydsPrices(problem, pieces);
    // With uneven time prices on equal processors, every job would flee to the cheapest.
    const bool hasTwins = problem.hasEqualProcessors() && problem.processorCount() > 1;
    if (!hasTwins && isQuickToCheck(problem, prices))
        run.prove({.timePrices = std::move(prices)});
    else if (problem.hasEqualProcessors())
        run.prove(workPricesOf(problem, pieces));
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
