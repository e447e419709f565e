#include "engine/proof/bounds.h"
#include "engine/proof/pricing/run_pricer.h"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

namespace rubato {
namespace {

/// For each processor, the first one with the same power and prices.
std::vector<int> firstAlike(const ScheduleProblem& problem, std::span<const PriceCurve> curves) {
    using Key = std::tuple<Power, const std::vector<double>&, const std::vector<double>&>;
    std::map<Key, int> seen;
    std::vector<int> first(curves.size());
    for (int processor = 0; processor < sizeOf(curves); ++processor) {
        const Key key{problem.power(processor), curves[processor].times, curves[processor].price};
        first[processor] = seen.try_emplace(key, processor).first->second;
    }
    return first;
}

} // namespace

double unbrokenRunCosts(const ScheduleProblem& problem, std::span<const PriceCurve> curves) {
    const std::vector<int> alike = firstAlike(problem, curves);
    std::vector<RunPricer> pricers(curves.size());
    for (int processor = 0; processor < sizeOf(curves); ++processor)
        if (alike[processor] == processor)
            pricers[processor].setPrices(curves[processor], problem.power(processor));
    const bool oneStandsForAll =
        problem.hasEqualProcessors() && std::ranges::count(alike, 0) == sizeOf(alike);

    double total = 0;
    std::vector<Choice> lastAsked(curves.size());
    for (int task = 0; task < problem.taskCount(); ++task) {
        if (problem.isFree(task))
            continue;
        double least = infinity;
        const std::vector<Choice> choices =
            oneStandsForAll ? std::vector{*problem.choice(task, 0)} : problem.choices(task);
        for (Choice choice : choices) {
            choice.processor = alike[choice.processor];
            if (std::exchange(lastAsked[choice.processor], choice) != choice)
                least = std::min(least, pricers[choice.processor].cheapest(choice).cost);
        }
        for (const Choice& choice : choices)
            lastAsked[alike[choice.processor]] = {};
        total += least;
    }
    return total;
}

} // namespace rubato
