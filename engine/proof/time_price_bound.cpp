#include "engine/proof/bounds.h"
#include "engine/proof/pricing/chain_pricer.h"
#include "engine/proof/pricing/preemptive_pricer.h"
#include "engine/proof/pricing/run_pricer.h"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

namespace rubato {
namespace {

double preemptiveCosts(const ScheduleProblem& problem, std::span<const TimePrice> prices) {
    PreemptivePricer pricer(prices, problem.powers());
    double total = 0;
    for (int task = 0; task < problem.taskCount(); ++task)
        total += problem.isFree(task) ? 0 : pricer.leastCost(problem.choices(task));
    return total;
}

/// For each processor, the first one with the same power and prices.
std::vector<int> firstAlike(const ScheduleProblem& problem, std::span<const PriceCurve> curves) {
    using Key = std::tuple<Power, const std::vector<double>&, const std::vector<double>&>;
    std::map<Key, int> seen;
    return listOf(indicesBelow(sizeOf(curves)), [&](int processor) {
        const Key key{problem.power(processor), curves[processor].times, curves[processor].price};
        return seen.try_emplace(key, processor).first->second;
    });
}

/// Each job runs in one piece.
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

/// A file may ask for more cells than fit in memory. A divisor of its `subdivide` merges cells, so it
/// proves no more.
int affordableSubdivide(const ScheduleProblem& problem, const TimeGrid& coarse, int subdivide) {
    constexpr double mostCells = 1e6;
    constexpr double mostOperationCells = 1e8;
    const double most = std::min(mostCells, mostOperationCells / problem.taskCount()) / coarse.size();
    int divisor = static_cast<int>(std::clamp<double>(most, 1, subdivide));
    while (subdivide % divisor != 0)
        --divisor;
    return divisor;
}

void addPrices(const PriceCurve& curve, const TimeGrid& grid, CellRange window, std::vector<double>& prices) {
    int step = curve.stepAt(grid.times()[window.first]);
    for (int cell = window.first; cell < window.end; ++cell) {
        while (curve.times[step + 1] <= grid.times()[cell])
            ++step;
        prices[cell - window.first] += curve.price[step];
    }
}

/// Each job is a chain, whose neighbouring operations may share the cell where they meet.
double chainCosts(const ScheduleProblem& problem, const Certificate& certificate) {
    if (problem.taskCount() == 0)
        return 0;
    std::vector<double> times = windowTimes(problem);
    std::vector<std::vector<TimePrice>> ofJob(problem.jobCount());
    for (const TimePrice& step : certificate.timePrices) {
        times.insert(times.end(), {step.start, step.end});
        if (step.job >= 0)
            ofJob[step.job].push_back(step);
    }
    const TimeGrid coarse(std::move(times));
    const TimeGrid grid(coarse.times(), affordableSubdivide(problem, coarse, certificate.subdivide));
    const std::vector<PriceCurve> ofProcessor =
        processorCurves(certificate.timePrices, problem.processorCount());

    ChainPricer pricer(grid.lengths(), Meeting::SharedCell);
    std::vector<double> prices;
    double total = 0;
    for (int job = 0; job < problem.jobCount(); ++job) {
        const PriceCurve ownTime = PriceCurve::sumOf(ofJob[job]);
        const auto chain = problem.chainOf(job);
        pricer.beginChain();
        for (const auto& [task, choice] : chain) {
            const CellRange window = grid.windowOf(choice);
            prices.assign(window.size(), 0);
            addPrices(ownTime, grid, window, prices);
            addPrices(ofProcessor[choice.processor], grid, window, prices);
            pricer.add({choice.weight, problem.power(choice.processor), window, prices},
                       task == chain.back().first);
        }
        total += pricer.cost();
    }
    return total;
}

} // namespace

double timePriceBound(const ScheduleProblem& problem, Variant variant, const Certificate& certificate) {
    const std::vector<TimePrice>& prices = certificate.timePrices;
    const double refund = PreemptivePricer::totalCost(prices);
    if (variant == Variant::JobShop)
        return chainCosts(problem, certificate) - refund;
    if (variant == Variant::NonPreemptive)
        return unbrokenRunCosts(problem, processorCurves(prices, problem.processorCount())) - refund;
    return preemptiveCosts(problem, prices) - refund;
}

} // namespace rubato
