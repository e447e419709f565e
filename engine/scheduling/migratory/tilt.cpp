#include "engine/scheduling/migratory/schedule.h"

#include "engine/base/random.h"
#include "engine/rounding/draws.h"

#include <map>

namespace rubato::migratory {
namespace {

/// Where a job would like to be on one pool.
struct Wish {
    int pool = 0;
    double share = 0;
    double middle = 0;
    double window = 0;
    bool isHome = false;
};

double medianTime(const PoolUse& use, const TimeGrid& grid) {
    double left = sumOf(use.times) / 2;
    int interval = use.intervals.first;
    for (const double time : use.times) {
        if (time > 0 && left <= time)
            return grid.start(interval) + grid.length(interval) * left / time;
        left -= time;
        ++interval;
    }
    return use.choice.deadline;
}

/// A job that is mostly on one pool is at home there. Of the others, neighbours in time get different homes.
void chooseHomes(std::vector<std::vector<Wish>>& ofJob) {
    std::multimap<double, std::vector<Wish>*> byTime;
    for (std::vector<Wish>& wishes : ofJob) {
        if (wishes.empty())
            continue;
        Wish& largest = *std::ranges::max_element(wishes, {}, &Wish::share);
        largest.isHome = largest.share > 0.55;
        if (!largest.isHome)
            byTime.emplace(largest.middle, &wishes);
    }
    for (double point = 0; const auto& [time, wishes] : byTime) {
        point = nextSpreadPoint(point);
        outcomeAt(point, *wishes, &Wish::share)->isHome = true;
    }
}

} // namespace

std::optional<MigrationRelaxation> tilted(const MigrationRelaxation& relaxation, double negligible,
                                          double strength, double reserve, Run& run) {
    const TimeGrid& grid = relaxation.grid;
    PooledTable used = relaxation.pools;
    std::vector<std::vector<Wish>> wishes(used.table.ofTask.size());
    for (std::vector<Choice>& choices : used.table.ofTask)
        choices.clear();
    double windows = 0;
    double count = 0;
    for (const PoolUse& use : feasibleTimes(relaxation, negligible, run.deadline())) {
        const double least = negligible * std::ranges::max(use.shares);
        CellRange kept = use.intervals;
        while (use.shares[kept.first - use.intervals.first] < least)
            ++kept.first;
        while (use.shares[kept.end - 1 - use.intervals.first] < least)
            --kept.end;
        Choice& choice = used.table.ofTask[use.task].emplace_back(use.choice);
        choice.release = grid.start(kept.first);
        choice.deadline = grid.start(kept.end);
        wishes[use.task].push_back(
            {choice.processor, sumOf(use.shares), medianTime(use, grid), choice.window()});
        windows += choice.window();
        ++count;
    }
    chooseHomes(wishes);
    // The cost of time is convex and alike for most jobs, so they keep their order and do not interleave. The
    // jitter parts the pools that are equally far from home.
    const auto tilt = [&](int job, int pool, double time) {
        constexpr double jitter = 0.2;
        const Wish& wish = *std::ranges::find(wishes[job], pool, &Wish::pool);
        const double ofPool = wish.isHome ? 0 : 1 - wish.share / 2 + jitter * Random(job, pool).unit();
        const double distance = (time - wish.middle) / std::max(windows / count, wish.window / 3);
        return strength * (ofPool + 2 * (std::hypot(1.0, distance) - 1));
    };
    constexpr double sharpness = 1e-5; // Coarser, and neighbouring jobs still blur into each other.
    return relaxMigration(used, sharpness * strength, run, tilt, reserve);
}

} // namespace rubato::migratory
