#include "engine/scheduling/jobshop/prices/relaxation.h"

#include "engine/run/run.h"
#include "engine/scheduling/jobshop/prices/price_ascent.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

constexpr double firstRate = 0.2;
constexpr double lastRate = 0.03;
constexpr double disagreementPerJob = 5e-4;
constexpr double mostDisagreement = 0.15;
constexpr int fewestPriceRounds = 6;
constexpr int mostPriceRounds = 150;

/// In stage cells that are priced, which take about 0.1 microseconds each.
double effortFor(const Shop& shop, const Run& run) {
    constexpr double hurried = 2e4;
    constexpr double perStage = 5e4;
    constexpr double most = 8e6;
    return run.guidance().hurry ? hurried : std::min(perStage * shop.stageCount(), most);
}

} // namespace

bool canPrice(const Shop& shop, const Grids& grids, int slots) {
    constexpr double mostCells = 5e4;
    constexpr double mostPrices = 2e6;
    constexpr double mostStageCells = 4e6;
    const Grids::Size size = grids.sizeWith(slots);
    return size.cells <= mostCells && size.cells * shop.processorCount() <= mostPrices &&
           size.stageCells <= mostStageCells;
}

std::optional<Relaxed> relaxOn(const Shop& shop, TimeGrid grid, std::span<const double> rents, int rounds,
                               const Tariff* coarser, const Run& run) {
    Mixture mixture{grid, std::vector<std::vector<Share>>(shop.jobCount())};
    PriceAscent ascent(shop, Tariff(shop, std::move(grid), 1, Meeting::OwnCells, rents));
    if (coarser)
        ascent.tariff().adopt(*coarser);
    const double disagreement = std::min(mostDisagreement, disagreementPerJob * shop.jobCount());
    for (int round = 0; round < rounds; ++round) {
        std::optional<Response> response = respond(shop, ascent.tariff(), run, disagreement);
        if (!response)
            return std::nullopt;
        const double rate = firstRate * std::pow(lastRate / firstRate, 1.0 * round / rounds);
        ascent.adjust(*response, rate);
        // Weighted by the rates, the answers over-fill a cell only as far as its price rose meanwhile.
        if (round >= rounds / 3)
            for (int job = 0; job < shop.jobCount(); ++job)
                mixture.add(job, rate, std::move(response->ofJob[job]));
    }
    makeFeasible(shop, mixture);
    if (!std::isfinite(mixture.value))
        return std::nullopt;
    return Relaxed{std::move(mixture), std::move(ascent.tariff())};
}

std::optional<Mixture> refine(int slots, double epsilon, const GridSolver& solveWith) {
    std::optional<Relaxed> best;
    for (;; slots *= 2) {
        std::optional<Relaxed> finer = solveWith(slots, best ? &best->tariff : nullptr);
        const double before = best ? best->mixture.value : infinity;
        if (!finer || !(finer->mixture.value < before))
            break;
        best = std::move(finer);
        if (best->mixture.value * (1 + epsilon) > before)
            break;
    }
    return best ? std::optional(std::move(best->mixture)) : std::nullopt;
}

std::optional<Mixture> relax(const Shop& shop, const Grids& grids, std::span<const double> rents,
                             const Run& run) {
    double effort = effortFor(shop, run);
    const auto solveWith = [&](int slots, const Tariff* coarser) -> std::optional<Relaxed> {
        const double roundEffort = grids.sizeWith(slots).stageCells;
        const int rounds =
            static_cast<int>(std::clamp<double>(effort / roundEffort, fewestPriceRounds, mostPriceRounds));
        if (!canPrice(shop, grids, slots) || (coarser && rounds < mostPriceRounds / 2))
            return std::nullopt;
        effort -= rounds * roundEffort;
        return relaxOn(shop, grids.with(slots), rents, rounds, coarser, run);
    };
    // One cell for each stage leaves a job no choice, so begin with two if there is effort for that.
    const int fewest = grids.longestChain();
    const bool canDouble = grids.sizeWith(2 * fewest).stageCells * 4 * fewestPriceRounds <= effort;
    return refine(canDouble ? 2 * fewest : fewest, run.options().epsilon, solveWith);
}

} // namespace rubato::jobshop
