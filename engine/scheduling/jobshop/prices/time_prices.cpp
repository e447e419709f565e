#include "engine/scheduling/jobshop/prices/certificates.h"

#include "engine/scheduling/jobshop/prices/price_ascent.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

/// One grid of the ascent. Coarse ones are cheap, and bring the prices near to where finer ones need them.
/// Finer cells raise the bound much more than finer steps do.
struct Level {
    int steps = 0;
    int cells = 0;
    int rounds = 0;
    double firstRate = 0;
    double lastRate = 0;
};

constexpr auto levels = std::to_array<Level>({
    {1, 1, 100, 0.5, 0.05},
    {12, 48, 40, 0.4, 0.1},
    {25, 125, 60, 0.2, 0.05},
    {50, 300, 90, 0.08, 0.01},
    {100, 2000, 40, 0.07, 0.005},
});

// The effort of one round, in operations times cells. More than a quick one takes seconds in all, and gains
// about a fifth of the gap, so it is spent only on a wide gap.
constexpr double quickRound = 7e4;
constexpr double longestRound = 6e5;
constexpr double wideGap = 0.04;
/// Each handover gives away a cell. Beyond this many cells for each, little is left to gain.
constexpr double cellsForOperation = 24;

Certificate certificateOf(const Shop& shop, const DualPrices& duals) {
    Certificate certificate{.type = CertificateType::TimePrices, .subdivide = duals.subdivide()};
    const std::vector<double>& times = duals.steps().times();
    const auto addResource = [&](int processor, int job, int firstEntry) {
        // The first resource lists every step, even at price 0, because the steps make the grid.
        for (int step = 0; step < duals.steps().size(); ++step)
            if (const double price = duals.prices()[firstEntry + step]; price > 0 || processor == 0)
                certificate.timePrices.push_back(
                    {processor, job, shop.origin() + times[step], shop.origin() + times[step + 1], price});
    };
    for (int processor = 0; processor < shop.processorCount(); ++processor)
        addResource(processor, -1, duals.ofProcessor(processor, 0));
    for (int job = 0; job < shop.jobCount(); ++job)
        addResource(-1, job, duals.ofJob(job, 0));
    return certificate;
}

/// The grid that comes nearest to the level, if there is one with at most so many cells.
std::optional<DualPrices> pricesFor(const Shop& shop, const Grids& grids, const Level& level,
                                    double mostCells, std::span<const double> timeValues) {
    constexpr double mostSteps = 600;
    constexpr double mostPrices = 1e5;
    // The windows' own times are steps in any case, and the level adds to them.
    const double given = grids.sizeWith(0).cells;
    int slots = level.steps;
    while (slots > 1 &&
           grids.sizeWith(slots).cells > std::max<double>(level.steps, given + level.steps / 2.0))
        --slots;
    const double steps = grids.sizeWith(slots).cells;
    if (steps > std::min(mostCells, mostSteps) ||
        steps * (shop.processorCount() + shop.jobCount()) > mostPrices)
        return std::nullopt;
    const int subdivide = std::max(1, static_cast<int>(std::min<double>(level.cells, mostCells) / steps));
    return DualPrices(shop, grids.with(slots), subdivide, Meeting::SharedCell, timeValues);
}

/// Leaves the best prices that it saw in the ascent, and returns their bound.
double climb(const Shop& shop, PriceAscent& ascent, const Level& level, const Run& run) {
    constexpr double hurriedEffort = 3e4; // In operation cells.
    const double roundEffort = 1.0 * shop.operationCount() * ascent.duals().cells().size();
    const int rounds = run.guidance().hurry
                           ? std::min(level.rounds, static_cast<int>(hurriedEffort / roundEffort))
                           : level.rounds;
    std::vector<double> best = ascent.duals().prices();
    double bestBound = -infinity;
    for (int round = 0; round < rounds && bestBound < run.cutoff(); ++round) {
        const std::optional<Pricing> pricing = priceJobs(shop, ascent.duals(), run);
        if (!pricing)
            break;
        if (pricing->bound > bestBound) {
            bestBound = pricing->bound;
            best = ascent.duals().prices();
        }
        ascent.adjust(*pricing,
                      level.firstRate * std::pow(level.lastRate / level.firstRate, 1.0 * round / rounds));
    }
    ascent.duals().prices() = std::move(best);
    return bestBound;
}

} // namespace

void proveByTimePrices(const Shop& shop, const Grids& grids, const Segments& segments, Run& run) {
    constexpr double fullRateGap = 0.3;
    if (run.stopped())
        return;
    const std::vector<double> timeValues = shop.timeValues(segments);
    const double energy = std::min(run.energy(), shop.energy(segments));
    std::optional<DualPrices> coarser;
    double pace = 1;
    for (Level level : std::span(levels).first(run.guidance().hurry ? 2 : levels.size())) {
        const bool isWide = energy > (1 + wideGap) * run.bound();
        const double mostCells = (isWide ? longestRound : quickRound) / shop.operationCount();
        if (level.cells == levels.back().cells) {
            level.cells = static_cast<int>(
                std::min({1.0 * level.cells, cellsForOperation * shop.operationCount(), mostCells}));
            if (!isWide || level.cells < 2 * coarser->cells().size())
                return;
        }
        std::optional<DualPrices> duals = pricesFor(shop, grids, level, mostCells, timeValues);
        if (!duals || run.isOver())
            return;
        PriceAscent ascent(shop, std::move(*duals));
        if (coarser)
            ascent.duals().adopt(*coarser);
        level.firstRate *= pace;
        level.lastRate *= pace;
        const double bound = climb(shop, ascent, level, run);
        if (bound > run.bound())
            run.prove(certificateOf(shop, ascent.duals()));
        // Where the order of operations costs little, the first level's prices are nearly right already.
        if (!coarser)
            pace = std::clamp((1 - bound / energy) / fullRateGap, 0.0, 1.0);
        coarser = std::move(ascent.duals());
    }
}

} // namespace rubato::jobshop
