#include "engine/scheduling/jobshop/prices/time_prices.h"

#include "engine/run/run.h"
#include "engine/scheduling/jobshop/prices/price_ascent.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

/// One grid of the ascent. Coarse ones are cheap, and bring the prices near to where finer ones need them.
/// Finer cells raise the bound much more than finer steps do, and cost a checker less.
struct Rung {
    int steps = 0;
    int cells = 0;
    int rounds = 0;
    double firstRate = 0;
    double lastRate = 0;
};

constexpr auto ladder = std::to_array<Rung>({
    {1, 1, 100, 0.5, 0.05},
    {12, 48, 40, 0.4, 0.1},
    {25, 125, 60, 0.2, 0.05},
    {50, 300, 90, 0.08, 0.01},
});

/// A checker that tries every run of cells at every price needs some tens of seconds for this many steps.
constexpr double mostCheckingSteps = 1.5e9;

Certificate certificateOf(const Shop& shop, const Tariff& tariff) {
    Certificate certificate{.type = CertificateType::TimePrices, .subdivide = tariff.subdivide()};
    const std::vector<double>& times = tariff.steps().times();
    const auto addLane = [&](int processor, int job, int firstEntry) {
        // The first lane lists every step, even at price 0, because the steps make the grid.
        for (int step = 0; step < tariff.steps().size(); ++step)
            if (const double price = tariff.prices()[firstEntry + step]; price > 0 || processor == 0)
                certificate.timePrices.push_back(
                    {processor, job, shop.origin() + times[step], shop.origin() + times[step + 1], price});
    };
    for (int processor = 0; processor < shop.processorCount(); ++processor)
        addLane(processor, -1, tariff.ofProcessor(processor, 0));
    for (int job = 0; job < shop.jobCount(); ++job)
        addLane(-1, job, tariff.ofJob(job, 0));
    return certificate;
}

/// The grid that comes nearest to the rung, if one can be checked.
std::optional<Tariff> tariffFor(const Shop& shop, const Grids& grids, const Rung& rung,
                                std::span<const double> rents) {
    constexpr double mostPrices = 1e5;
    // The windows' own times are steps in any case, and the rung adds to them.
    const double given = grids.sizeWith(0).cells;
    int slots = rung.steps;
    while (slots > 1 && grids.sizeWith(slots).cells > std::max<double>(rung.steps, given + rung.steps / 2.0))
        --slots;
    const double steps = grids.sizeWith(slots).cells;
    const double checkableCells = std::sqrt(mostCheckingSteps / shop.stageCount() / steps);
    if (steps > std::min<double>(checkableCells, 2 * ladder.back().cells) ||
        steps * (shop.processorCount() + shop.jobCount()) > mostPrices)
        return std::nullopt;
    const int subdivide = std::max(1, static_cast<int>(std::min<double>(rung.cells, checkableCells) / steps));
    return Tariff(shop, grids.with(slots), subdivide, Meeting::SharedCell, rents);
}

/// Leaves the best prices that it saw in the tariff, and returns their bound.
double climb(const Shop& shop, PriceAscent& ascent, const Rung& rung, const Run& run) {
    constexpr double hurriedEffort = 3e4; // In stage cells.
    const double roundEffort = 1.0 * shop.stageCount() * ascent.tariff().cells().size();
    const int rounds = run.guidance().hurry
                           ? std::min(rung.rounds, static_cast<int>(hurriedEffort / roundEffort))
                           : rung.rounds;
    std::vector<double> best = ascent.tariff().prices();
    double bestBound = -infinity;
    for (int round = 0; round < rounds && bestBound < run.boundNeededFor(run.energy()); ++round) {
        const std::optional<Response> response = respond(shop, ascent.tariff(), run);
        if (!response)
            break;
        if (response->bound > bestBound) {
            bestBound = response->bound;
            best = ascent.tariff().prices();
        }
        ascent.adjust(*response,
                      rung.firstRate * std::pow(rung.lastRate / rung.firstRate, 1.0 * round / rounds));
    }
    ascent.tariff().prices() = std::move(best);
    return bestBound;
}

} // namespace

void proveByTimePrices(const Shop& shop, const Grids& grids, const Stints& stints, Run& run) {
    constexpr double fullRateGap = 0.3;
    if (run.stopped())
        return;
    const std::vector<double> rents = shop.rents(stints);
    const double energy = std::min(run.energy(), shop.energy(stints));
    std::optional<Tariff> coarser;
    double pace = 1;
    for (Rung rung : std::span(ladder).first(run.guidance().hurry ? 2 : ladder.size())) {
        std::optional<Tariff> tariff = tariffFor(shop, grids, rung, rents);
        if (!tariff || run.withinGap() || run.stopped())
            return;
        PriceAscent ascent(shop, std::move(*tariff));
        if (coarser)
            ascent.tariff().adopt(*coarser);
        rung.firstRate *= pace;
        rung.lastRate *= pace;
        const double bound = climb(shop, ascent, rung, run);
        if (bound > run.bound())
            run.prove(certificateOf(shop, ascent.tariff()));
        // Where the order of operations costs little, the first rung's prices are nearly right already.
        if (!coarser)
            pace = std::clamp((1 - bound / energy) / fullRateGap, 0.0, 1.0);
        coarser = std::move(ascent.tariff());
    }
}

} // namespace rubato::jobshop
