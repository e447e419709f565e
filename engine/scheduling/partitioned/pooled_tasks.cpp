#include "engine/scheduling/partitioned/pooled_tasks.h"

namespace rubato::partitioned {
namespace {

std::vector<int> twinsAmong(const PooledTasks& tasks) {
    const auto isAlike = [](const Level& one, const Level& other) {
        return std::tie(one.speed, one.power, one.idle, one.shared) ==
               std::tie(other.speed, other.power, other.idle, other.shared);
    };
    std::vector<int> twins(tasks.problem.clocks().size(), -1);
    std::vector<const PooledTasks::Pool*> wholeClocks;
    for (const PooledTasks::Pool& pool : tasks.pools) {
        if (pool.cores != tasks.problem.clocks()[pool.clock].cores)
            continue;
        for (const PooledTasks::Pool* earlier : wholeClocks)
            if (earlier->cores.size() == pool.cores.size() && earlier->timings == pool.timings &&
                std::ranges::equal(tasks.levelsOf(*earlier), tasks.levelsOf(pool), isAlike))
                twins[pool.clock] = earlier->clock;
        wholeClocks.push_back(&pool);
    }
    return twins;
}

} // namespace

PooledTasks::PooledTasks(const PlanProblem& planProblem)
    : problem(planProblem), ofRank(problem.tasksToPlace()) {
    const auto timingOn = [&](int task, int core) {
        return problem.timing(task, core).value_or(Timing{infinity, 1, 1});
    };
    const std::vector<int> cores = indicesBelow(problem.coreCount());
    const auto least = [&](int task, auto measure) {
        return leastOf(cores, [&](int core) { return std::invoke(measure, timingOn(task, core)); });
    };
    // Enumeration learns most from tasks that have no choice, or whose deadline wastes much of a core.
    const auto difficulties = listOf(indicesBelow(problem.taskCount()), [&](int task) {
        const double density = least(task, &Timing::density);
        return std::tuple(problem.firstRepetitions().choices(task).size() == 1,
                          density + 2 * (density - least(task, &Timing::rate)), timingOn(task, 0));
    });
    std::ranges::stable_sort(ofRank, std::greater(), [&](int task) { return difficulties[task]; });
    leastRates = listOf(ofRank, [&](int task) { return least(task, &Timing::rate); });

    for (const int core : cores) {
        Pool own{problem.clockOf(core), {}, listOf(ofRank, [&](int task) { return timingOn(task, core); })};
        const auto same = std::ranges::find_if(
            pools, [&](const Pool& pool) { return pool.clock == own.clock && pool.timings == own.timings; });
        (same != pools.end() ? *same : pools.emplace_back(std::move(own))).cores.push_back(core);
    }
    for (Pool& pool : pools) {
        const std::vector<Level>& levels = levelsOf(pool);
        pool.lowestLevels = listOf(pool.timings, [&](const Timing& timing) {
            const auto isTooSlow = [&](const Level& level) { return capacityAt(level) < timing.density(); };
            return static_cast<int>(std::ranges::partition_point(levels, isTooSlow) - levels.begin());
        });
        const double dearest =
            -leastOf(levels, [](const Level& level) { return -level.power - level.shared; });
        ceiling += 1.001 * dearest * sizeOf(pool.cores) * std::max(1.0, problem.maxLoad());
    }
    twinBefore = twinsAmong(*this);
}

} // namespace rubato::partitioned
