#include "engine/proof/chain_costs.h"

#include "engine/base/basics.h"
#include "engine/proof/bounds.h"

#include <algorithm>

namespace rubato {
namespace {

/// The job's operations that have work, each within what the others leave of its window.
std::vector<Choice> chainOf(const ScheduleProblem& problem, int job) {
    std::vector<Choice> chain;
    for (int task = problem.firstTask(job); task < problem.firstTask(job + 1); ++task)
        if (!problem.isFree(task))
            chain.push_back(problem.choices(task).front());
    for (int link = 1; link < sizeOf(chain); ++link)
        chain[link].release = std::max(chain[link].release, chain[link - 1].release);
    for (int link = sizeOf(chain) - 2; link >= 0; --link)
        chain[link].deadline = std::min(chain[link].deadline, chain[link + 1].deadline);
    return chain;
}

/// A file may ask for more cells than fit in memory. A divisor of its `subdivide` merges cells, so it
/// proves no more.
int affordableSubdivide(const ScheduleProblem& problem, const CellGrid& coarse, int subdivide) {
    constexpr double mostCells = 1e6;
    constexpr double mostOperationCells = 1e8;
    const double most = std::min(mostCells, mostOperationCells / problem.taskCount()) / coarse.cellCount();
    int divisor = static_cast<int>(std::clamp<double>(most, 1, subdivide));
    while (subdivide % divisor != 0)
        --divisor;
    return divisor;
}

void addPrices(const PriceCurve& curve, const CellGrid& grid, CellRange window, std::vector<double>& prices) {
    int step = curve.stepAt(grid.times()[window.first]);
    for (int cell = window.first; cell < window.end; ++cell) {
        while (curve.times[step + 1] <= grid.times()[cell])
            ++step;
        prices[cell - window.first] += curve.price[step];
    }
}

} // namespace

CellGrid::CellGrid(std::vector<double> times, int subdivide) {
    std::ranges::sort(times);
    times.erase(std::unique(times.begin(), times.end()), times.end());
    for (int stretch = 0; stretch + 1 < sizeOf(times); ++stretch)
        for (int cut = 0; cut < subdivide; ++cut)
            times_.push_back(times[stretch] + (times[stretch + 1] - times[stretch]) * cut / subdivide);
    if (!times.empty())
        times_.push_back(times.back());
    for (int cell = 0; cell + 1 < sizeOf(times_); ++cell)
        lengths_.push_back(times_[cell + 1] - times_[cell]);
}

CellRange CellGrid::between(double start, double end) const {
    const auto indexOf = [&](double time) {
        return static_cast<int>(std::ranges::lower_bound(times_, time) - times_.begin());
    };
    return {indexOf(start), std::max(indexOf(start), indexOf(end))};
}

std::vector<double> windowTimes(const ScheduleProblem& problem) {
    std::vector<double> times;
    for (int task = 0; task < problem.taskCount(); ++task)
        for (const Choice& choice : problem.choices(task))
            times.insert(times.end(), {choice.release, choice.deadline});
    return times;
}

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
    const CellGrid coarse(std::move(times));
    const CellGrid grid(coarse.times(), affordableSubdivide(problem, coarse, certificate.subdivide));
    const std::vector<PriceCurve> ofProcessor =
        processorCurves(certificate.timePrices, problem.processorCount());

    ChainPricer pricer(grid.lengths(), Meeting::SharedCell);
    std::vector<double> prices;
    double total = 0;
    for (int job = 0; job < problem.jobCount(); ++job) {
        const PriceCurve ownTime = PriceCurve::sumOf(ofJob[job]);
        const std::vector<Choice> chain = chainOf(problem, job);
        pricer.beginChain();
        for (const Choice& choice : chain) {
            const CellRange window = grid.between(choice.release, choice.deadline);
            prices.assign(window.size(), 0);
            addPrices(ownTime, grid, window, prices);
            addPrices(ofProcessor[choice.processor], grid, window, prices);
            pricer.add({choice.weight, problem.alpha(choice.processor), window, prices},
                       &choice == &chain.back());
        }
        total += pricer.cost();
    }
    return total;
}

} // namespace rubato
