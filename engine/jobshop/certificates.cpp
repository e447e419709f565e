#include "engine/jobshop/certificates.h"

#include "engine/jobshop/price_ascent.h"
#include "engine/migratory/relaxation.h"
#include "engine/model/bounds.h"
#include "engine/run/run.h"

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
    {12, 48, 40, 0.4, 0.1},
    {25, 125, 60, 0.2, 0.05},
    {50, 300, 90, 0.08, 0.01},
});

/// A checker that tries every run of cells at every price needs some tens of seconds for this many steps.
constexpr double mostCheckingSteps = 1.5e9;

/// Whether one matching for each interval is quick enough to go without looking at the clock.
bool canMatch(const Shop& shop, const Grids& grids) {
    constexpr double mostSteps = 5e7;
    const Grids::Size size = grids.sizeWith(0);
    const double side = std::min(shop.processorCount(), shop.jobCount());
    return size.cells * shop.processorCount() + size.stageCells * side <= mostSteps;
}

int busiestProcessor(const Shop& shop, const std::vector<double>& times) {
    std::vector<double> energies(shop.processorCount(), 0);
    for (int index = 0; const Stage& stage : shop.stages())
        energies[stage.processor] += stage.energyIn(times[index++]);
    return static_cast<int>(std::ranges::max_element(energies) - energies.begin());
}

Certificate certificateOf(const Shop& shop, const Tariff& tariff) {
    Certificate certificate{.type = CertificateType::TimePrices, .subdivide = tariff.subdivide()};
    const std::vector<double>& times = tariff.steps().times();
    const auto addLane = [&](int processor, int job, int firstEntry) {
        // The first lane lists every step, even at price 0, because the steps make the grid.
        for (int step = 0; step < tariff.steps().cellCount(); ++step)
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
    const double roundEffort = 1.0 * shop.stageCount() * ascent.tariff().cells().cellCount();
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

void proveByMargins(const Shop& shop, const Grids& grids, const Stints& stints, Run& run) {
    const ScheduleProblem& problem = shop.problem();
    const std::vector<double> times = shop.times(stints);
    const int onlyProcessor = canMatch(shop, grids) ? -1 : busiestProcessor(shop, times);
    std::vector<WorkPrice> linear; // At exponent 1 the price is the weight, and the processor earns nothing.
    std::vector<WorkPrice> prices;
    double income = 0;
    for (int index = 0; const Stage& stage : shop.stages()) {
        const double time = times[index++];
        const int operation = problem.operationOf(stage.task);
        if (problem.alpha(stage.processor) == 1) {
            linear.push_back({stage.job, operation, stage.weight});
        } else if (onlyProcessor < 0 || stage.processor == onlyProcessor) {
            prices.push_back({stage.job, operation, stage.alpha * stage.energyIn(time)});
            income += prices.back().price;
        }
    }
    if (!prices.empty()) {
        // Scaling all prices by s scales what the processors earn by s^(alpha / (alpha - 1)) at most.
        const double alpha = problem.largestAlpha();
        const double earned = income - workPriceBound(problem, prices);
        const double scale = std::min(1.0, std::pow(income / earned * (alpha - 1) / alpha, alpha - 1));
        if (!std::isfinite(income) || !(scale > 0) || run.stopped())
            return;
        for (WorkPrice& entry : prices)
            entry.price *= scale;
    }
    prices.insert(prices.end(), linear.begin(), linear.end());
    run.prove({.type = CertificateType::WorkPrices, .workPrices = std::move(prices)});
}

void proveByWorkPrices(const Shop& shop, const Grids& grids, Run& run) {
    const bool hurry = run.guidance().hurry;
    const double mostStageIntervals = hurry ? 2e3 : 3e5;
    if (grids.sizeWith(0).stageCells > mostStageIntervals || !canMatch(shop, grids))
        return;
    if (std::optional<MigrationRelaxation> relaxation = relaxMigration(run, hurry ? 1e-3 : 1e-7))
        run.prove(std::move(relaxation->certificate));
}

void proveByTimePrices(const Shop& shop, const Grids& grids, std::span<const double> rents, Run& run) {
    // Where a processor is the bottleneck, finer grids will not catch up with the work prices.
    const double toBeat = run.bound();
    std::optional<Tariff> coarser;
    for (const Rung& rung : std::span(ladder).first(run.guidance().hurry ? 1 : ladder.size())) {
        std::optional<Tariff> tariff = tariffFor(shop, grids, rung, rents);
        if (!tariff || run.withinGap())
            return;
        PriceAscent ascent(shop, std::move(*tariff));
        if (coarser)
            ascent.tariff().adopt(*coarser);
        const double bound = climb(shop, ascent, rung, run);
        if (bound > run.bound())
            run.prove(certificateOf(shop, ascent.tariff()));
        if (run.stopped() || (coarser && bound < (1 - 0.05) * toBeat))
            return;
        coarser = std::move(ascent.tariff());
    }
}

} // namespace rubato::jobshop
