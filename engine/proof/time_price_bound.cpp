#include "engine/base/basics.h"
#include "engine/proof/bounds.h"
#include "engine/proof/pricing/preemptive_pricer.h"

#include <algorithm>

namespace rubato {
namespace {

double preemptiveCosts(const ScheduleProblem& problem, std::span<const TimePrice> prices) {
    PreemptivePricer pricer(prices, problem.processorCount());
    double total = 0;
    for (int task = 0; task < problem.taskCount(); ++task) {
        if (problem.isFree(task))
            continue;
        double least = infinity;
        for (const Choice& choice : problem.choices(task))
            least = std::min(least, pricer.cost(choice, problem.power(choice.processor)));
        total += least;
    }
    return total;
}

double taskCosts(const ScheduleProblem& problem, Variant variant, const Certificate& certificate) {
    if (variant == Variant::JobShop)
        return chainCosts(problem, certificate);
    if (variant == Variant::NonPreemptive)
        return unbrokenRunCosts(problem, processorCurves(certificate.timePrices, problem.processorCount()));
    return preemptiveCosts(problem, certificate.timePrices);
}

} // namespace

double timePriceBound(const ScheduleProblem& problem, Variant variant, const Certificate& certificate) {
    return taskCosts(problem, variant, certificate) - PreemptivePricer::totalCost(certificate.timePrices);
}

} // namespace rubato
