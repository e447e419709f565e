#include "engine/scheduling/relaxation/assignment_relaxation.h"

#include "engine/base/basics.h"
#include "engine/proof/pricing/preemptive_pricer.h"
#include "engine/run/run.h"
#include "engine/scheduling/relaxation/assignment_program.h"
#include "engine/scheduling/relaxation/narrow_table.h"
#include "engine/scheduling/relaxation/relaxing.h"

namespace rubato {
namespace {

using Option = AssignmentProgram::Option;

/// A feasible point of the relaxation: y for each option, and t for each of its intervals.
struct Fractional {
    std::vector<double> chances;
    std::vector<double> times;
    double value = 0;
    double undone = 0; ///< The largest share of a job that the top speeds leave undone.

    std::span<double> timesOf(const Option& option) {
        return std::span(times).subspan(option.firstCoupling, option.intervals.size());
    }
};

/// An interior point gives a little of everything to everyone. This drops the parts below `negligible` of the
/// largest.
void dropNegligible(std::span<double> values, double negligible) {
    const double least = negligible * std::ranges::max(values);
    std::ranges::replace_if(values, [least](double value) { return value < least; }, 0);
}

void normaliseChances(const std::vector<Option>& options, std::vector<double>& chances, double negligible) {
    for (int first = 0, end = 0; first < sizeOf(options); first = end) {
        while (end < sizeOf(options) && options[end].job == options[first].job)
            ++end;
        const std::span<double> own = std::span(chances).subspan(first, end - first);
        dropNegligible(own, negligible);
        normalise(own);
    }
}

/// Scales the times so that they fill each cell, as far as the chances allow.
Fractional madeFeasible(const AssignmentProgram& program, const PooledTable& pools,
                        const PriceSolution& solution, const PriceUnits& units, double negligible) {
    const std::vector<Option>& options = program.options();
    Fractional point{solution.curveShares, solution.couplingTimes};
    normaliseChances(options, point.chances, negligible);
    std::vector<double> used(program.cellCount(), 0);
    for (int index = 0; const Option& option : options) {
        const std::span<double> times = point.timesOf(option);
        dropNegligible(times, point.chances[index++] > 0 ? negligible : 2);
        for (int cell = program.cell(option.choice.processor, option.intervals.first);
             const double time : times)
            used[cell++] += time;
    }
    for (int index = 0; const Option& option : options) {
        const double chance = point.chances[index++];
        if (chance == 0)
            continue;
        const int pool = option.choice.processor;
        for (int interval = option.intervals.first; double& time : point.timesOf(option)) {
            if (time > 0)
                time = program.grid(pool).length(interval) *
                       std::min(chance, pools.size(pool) * time / used[program.cell(pool, interval)]);
            ++interval;
        }
        // An interior point lacks a little time at a top speed, which is charged at its price.
        const Power& power = pools.table.power[pool];
        const double weight = chance * option.choice.weight;
        const double time = sumOf(point.timesOf(option));
        const double lack = std::max(weight / power.topSpeed() - time, 0.0);
        point.value += power.energy(weight, time + lack);
        if (lack > 0) {
            point.value += lack * solution.prices[option.timePrice] * (units.energy / units.time);
            point.undone = std::max(point.undone, chance * lack / (time + lack));
        }
    }
    return point;
}

/// A pool's chance is spread evenly over its processors.
Lottery lotteryOf(const AssignmentProgram& program, const PooledTable& pools, Fractional point) {
    Lottery lottery;
    std::vector<int> firstCell;
    firstCell.reserve(pools.poolOf.size());
    for (int processor = 0; const int pool : pools.poolOf)
        firstCell.push_back(lottery.addCells(processor++, program.grid(pool)));
    lottery.ofJob.resize(pools.table.ofTask.size());
    for (int index = 0; const Option& option : program.options()) {
        const double poolChance = point.chances[index++];
        const double chance = poolChance / pools.size(option.choice.processor);
        if (chance == 0)
            continue;
        const double total = sumOf(point.timesOf(option));
        const Power& power = pools.table.power[option.choice.processor];
        const double ifDrawn = std::max(total / poolChance, option.choice.weight / power.topSpeed());
        const Configuration unloaded{
            .chance = chance, .time = ifDrawn, .energy = power.energy(option.choice.weight, ifDrawn)};
        for (const int processor : pools.members[option.choice.processor]) {
            Configuration& configuration = lottery.ofJob[option.job].emplace_back(unloaded);
            for (int cell = firstCell[processor] + option.intervals.first;
                 const double time : point.timesOf(option)) {
                if (time > 0)
                    configuration.loads.push_back({option.job, cell, option.choice.weight * (time / total)});
                ++cell;
            }
        }
    }
    return lottery;
}

/// The prices of the pools' time.
std::vector<TimePrice> pricesOf(const AssignmentProgram& program, int poolCount,
                                const PriceSolution& solution, const PriceUnits& units) {
    std::vector<TimePrice> prices;
    for (int pool = 0; pool < poolCount; ++pool) {
        const TimeGrid& grid = program.grid(pool);
        for (int interval = 0; interval < grid.size(); ++interval) {
            const int index = program.priceOf(program.cell(pool, interval));
            const double price = index < 0 ? 0 : solution.prices[index] * (units.energy / units.time);
            if (price > 0 && price < infinity)
                prices.push_back({pool, -1, grid.start(interval), grid.end(interval), price});
        }
    }
    return prices;
}

/// What the prices of the pools' time prove about their table; 0 if the deadline passes.
double boundOf(const PooledTable& pools, std::span<const TimePrice> prices, const Deadline& deadline) {
    if (deadline.passed())
        return 0;
    PreemptivePricer pricer(prices, pools.table.power);
    double bound = -PreemptivePricer::totalCost(pools.pricesOfMembers(prices));
    for (const std::vector<Choice>& choices : pools.table.ofTask) {
        if (deadline.passed())
            return 0;
        bound += pricer.leastCost(choices);
    }
    return bound;
}

double lotteryBytes(const AssignmentProgram& program, const PooledTable& pools) {
    const double loads = sumOf(program.options(), [&](const Option& option) {
        return 1.0 * pools.size(option.choice.processor) * option.intervals.size();
    });
    const double cells = sumOf(pools.poolOf, [&](int pool) { return program.grid(pool).size(); });
    return 2 * (loads * sizeof(Load) + cells * (sizeof(Cell) + 2 * sizeof(TimePrice)));
}

/// Its prices are those of the pools.
std::optional<AssignmentRelaxation> relaxPools(const PooledTable& pools, double epsilon, Run& run) {
    if (run.stopped())
        return std::nullopt;
    AssignmentProgram program(pools);
    const std::optional<PriceUnits> units = unitsOf(pools);
    const double bytes =
        std::max(program.timeCount() * priceProgramBytesPerTime, lotteryBytes(program, pools));
    if (!units || run.stopped() || !run.fitsInMemory(bytes))
        return std::nullopt;

    // Where it costs next to nothing, go on until it shows which chances are whole.
    constexpr double fewTimes = 3000;
    const double tolerance = program.timeCount() <= fewTimes ? std::min(epsilon / 100, 1e-7) : epsilon / 2;
    const auto solution = solvePrices(program.build(*units), program.timeCount(), tolerance, run);
    if (!solution)
        return std::nullopt;

    AssignmentRelaxation relaxation{.prices = pricesOf(program, pools.count(), *solution, *units)};
    relaxation.bound = boundOf(pools, relaxation.prices, run.deadline());
    Fractional point; // The cleanest that is good enough. A stopped run, whose bound is 0, takes the first.
    for (const double negligible : {1e-3, 1e-5, 1e-7, 0.0}) {
        point = madeFeasible(program, pools, *solution, *units, negligible);
        if (point.value <= relaxation.bound * (1 + std::min(epsilon, std::max(2 * tolerance, 1e-5))) ||
            run.stopped())
            break;
    }
    relaxation.value = point.value;
    relaxation.fits = point.undone < 0.01;
    relaxation.lottery = lotteryOf(program, pools, std::move(point));
    return relaxation;
}

std::optional<AssignmentRelaxation> relaxNarrowly(const WorkShares& shares, double epsilon, double enough,
                                                  Run& run) {
    std::vector<TimePrice> bestPrices = shares.timePrices();
    double bestBound = boundOf(shares.pools(), bestPrices, run.deadline());
    if (run.stopped())
        return std::nullopt;
    NarrowTable narrow(shares, false);
    std::optional<AssignmentRelaxation> best;
    while (std::optional<AssignmentRelaxation> latest = relaxPools(narrow.pools(), epsilon, run)) {
        if (run.stopped()) // Its draws would be far worse than any greedy answer.
            break;
        const std::vector<TimePrice> prices = std::move(latest->prices);
        const double bound = boundOf(shares.pools(), prices, run.deadline());
        if (bound > bestBound)
            std::tie(bestBound, bestPrices) = std::tie(bound, prices);
        if (!best || latest->value < best->value)
            best = std::move(latest);
        if (best->value <= (1 + epsilon) * bestBound || bestBound >= enough ||
            !narrow.widen(prices, run.deadline()))
            break;
    }
    if (best)
        std::tie(best->bound, best->prices) = std::tie(bestBound, bestPrices);
    return best;
}

} // namespace

std::optional<AssignmentRelaxation> relaxAssignment(const PooledTable& pools,
                                                    const std::optional<WorkShares>& shares, double epsilon,
                                                    double enough, Run& run) {
    std::optional<AssignmentRelaxation> relaxation =
        shares ? relaxNarrowly(*shares, epsilon, enough, run) : relaxPools(pools, epsilon, run);
    if (relaxation)
        relaxation->prices = pools.pricesOfMembers(relaxation->prices);
    return relaxation;
}

std::optional<AssignmentRelaxation> relaxAssignment(const ChoiceTable& table, double epsilon, Run& run) {
    const PooledTable pools(table);
    return relaxAssignment(pools, shareWorkIfLong(pools, epsilon, run), epsilon, infinity, run);
}

} // namespace rubato
