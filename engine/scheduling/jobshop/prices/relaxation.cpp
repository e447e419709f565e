#include "engine/scheduling/jobshop/prices/relaxation.h"

#include "engine/run/run.h"
#include "engine/scheduling/jobshop/prices/price_ascent.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

constexpr double firstRate = 0.2;
constexpr double lastRate = 0.03;
constexpr double perturbationPerJob = 5e-4;
constexpr double mostPerturbation = 0.15;
constexpr int fewestPriceRounds = 6;
constexpr int mostPriceRounds = 150;

/// In operation cells that are priced, which take about 0.1 microseconds each.
double effortFor(const Shop& shop, const Run& run) {
    constexpr double hurried = 2e4;
    constexpr double perOperation = 5e4;
    constexpr double most = 8e6;
    return run.guidance().hurry ? hurried : std::min(perOperation * shop.operationCount(), most);
}

} // namespace

bool canPrice(const Shop& shop, const Grids& grids, int slots) {
    constexpr double mostCells = 5e4;
    constexpr double mostPrices = 2e6;
    constexpr double mostOperationCells = 4e6;
    const Grids::Size size = grids.sizeWith(slots);
    return size.cells <= mostCells && size.cells * shop.processorCount() <= mostPrices &&
           size.operationCells <= mostOperationCells;
}

std::optional<Relaxed> relaxOn(const Shop& shop, TimeGrid grid, std::span<const double> timeValues,
                               int rounds, const DualPrices* coarser, const Run& run) {
    FractionalSolution fractional{grid, std::vector<std::vector<Share>>(shop.jobCount())};
    PriceAscent ascent(shop, DualPrices(shop, std::move(grid), 1, Meeting::OwnCells, timeValues));
    if (coarser)
        ascent.duals().adopt(*coarser);
    const double perturbation = std::min(mostPerturbation, perturbationPerJob * shop.jobCount());
    for (int round = 0; round < rounds; ++round) {
        std::optional<Pricing> pricing = priceJobs(shop, ascent.duals(), run, perturbation);
        if (!pricing)
            return std::nullopt;
        const double rate = firstRate * std::pow(lastRate / firstRate, 1.0 * round / rounds);
        ascent.adjust(*pricing, rate);
        // Weighted by the rates, the answers over-fill a cell only as far as its price rose meanwhile.
        if (round >= rounds / 3)
            for (int job = 0; job < shop.jobCount(); ++job)
                fractional.add(job, rate, std::move(pricing->ofJob[job]));
    }
    makeFeasible(shop, fractional);
    if (!std::isfinite(fractional.value))
        return std::nullopt;
    return Relaxed{std::move(fractional), std::move(ascent.duals())};
}

std::optional<FractionalSolution> refine(int slots, double epsilon, const GridSolver& solveWith) {
    std::optional<Relaxed> best;
    for (;; slots *= 2) {
        std::optional<Relaxed> finer = solveWith(slots, best ? &best->duals : nullptr);
        const double before = best ? best->fractional.value : infinity;
        if (!finer || !(finer->fractional.value < before))
            break;
        best = std::move(finer);
        if (best->fractional.value * (1 + epsilon) > before)
            break;
    }
    return best ? std::optional(std::move(best->fractional)) : std::nullopt;
}

std::optional<FractionalSolution> relax(const Shop& shop, const Grids& grids,
                                        std::span<const double> timeValues, const Run& run) {
    double effort = effortFor(shop, run);
    const auto solveWith = [&](int slots, const DualPrices* coarser) -> std::optional<Relaxed> {
        const double roundEffort = grids.sizeWith(slots).operationCells;
        const int rounds =
            static_cast<int>(std::clamp<double>(effort / roundEffort, fewestPriceRounds, mostPriceRounds));
        if (!canPrice(shop, grids, slots) || (coarser && rounds < mostPriceRounds / 2))
            return std::nullopt;
        effort -= rounds * roundEffort;
        return relaxOn(shop, grids.with(slots), timeValues, rounds, coarser, run);
    };
    // One cell for each operation leaves a job no choice, so begin with two if there is effort for that.
    const int fewest = grids.longestChain();
    const bool canDouble = grids.sizeWith(2 * fewest).operationCells * 4 * fewestPriceRounds <= effort;
    return refine(canDouble ? 2 * fewest : fewest, run.options().epsilon, solveWith);
}

} // namespace rubato::jobshop
