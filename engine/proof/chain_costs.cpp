#include "engine/model/time_grid.h"

#include "engine/base/basics.h"
#include "engine/proof/bounds.h"
#include "engine/proof/pricing/chain_pricer.h"

#include <algorithm>

namespace rubato {
namespace {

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

} // namespace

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

} // namespace rubato
