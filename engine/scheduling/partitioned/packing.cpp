#include "engine/scheduling/partitioned/packing.h"

namespace rubato::partitioned {
namespace {

/// The least mean power of the clock's cores with their tasks, and the level that has it.
std::pair<double, int> cheapestLevel(const PlanProblem& problem, ChipLoad& load, int clock) {
    const auto& [cores, levels] = problem.clocks()[clock];
    std::pair best{infinity, 0};
    for (int number = load.lowestLevel(clock); number < sizeOf(levels); ++number) {
        const double power = sumOf(cores, [&, &level = levels[number]](int core) {
            return load.tasksOf(core).empty() ? 0 : meanPowerAt(level, load.rateOf(core));
        });
        best = std::min(best, {power > 0 ? power + levels[number].shared : 0, number});
    }
    return best;
}

} // namespace

Packing::Packing(Run& solving, const PooledTasks& pooled, CriticalSpans& critical, const Setting& setting)
    : run(solving), tasks(pooled), spans(critical) {
    for (int clock = 0; const Range open : setting.levels) {
        fixedPower += open.high == Setting::off ? 0 : tasks.problem.clocks()[clock].levels[open.high].shared;
        ++clock;
    }
    for (int index = 0; const PooledTasks::Pool& pool : tasks.pools) {
        const int number = setting.levels[pool.clock].high;
        for (int member = 0; member < setting.coresOn[index].high && number != Setting::off; ++member) {
            const Level& level = tasks.levelsOf(pool)[number];
            bins.push_back({pool.cores[member], index, number, level.speed, tasks.capacityAt(level),
                            energyPerWork(level)});
            fixedPower += level.idle;
        }
        ++index;
    }
}

std::vector<int> Packing::binsByPrice(int rank, std::span<const double> prices) const {
    std::vector<int> order = orderBy(sizeOf(bins), [&](int index) {
        const Bin& bin = bins[index];
        // As floats, prices that differ by rounding alone are equal.
        return std::pair(
            static_cast<float>(std::max(prices[bin.pool], bin.energyPerWork) * timing(rank, bin).rate()),
            bin.energyPerWork);
    });
    std::erase_if(order, [&](int bin) { return !fitsAlone(rank, bins[bin]); });
    return order;
}

double Packing::offer(ChipLoad load) const {
    const PlanProblem& problem = tasks.problem;
    load.steps = 0;
    for (const Bin& bin : bins)
        while (!load.fits(bin.core, tasks.levelsOf(tasks.pools[bin.pool]).back().speed))
            load.remove(load.tasksOf(bin.core).back());
    auto clocks = listOf(indicesBelow(sizeOf(problem.clocks())),
                         [&](int clock) { return cheapestLevel(problem, load, clock); });
    const auto isHopeless = [&] {
        return sumOf(clocks, &std::pair<double, int>::first) * problem.horizon() >=
               run.energy() * (1 - relativeNoise);
    };
    for (const int task : tasks.ofRank) {
        if (load.coreOf(task) >= 0)
            continue;
        std::pair least{infinity, -1};
        for (int core = 0; core < problem.coreCount() && !isHopeless() && !run.stopped(); ++core) {
            const int clock = problem.clockOf(core);
            const std::optional<Timing> own = problem.timing(task, core);
            if (own && load.addIfFits(task, core, *own, problem.clocks()[clock].levels.back().speed)) {
                least =
                    std::min(least, {cheapestLevel(problem, load, clock).first - clocks[clock].first, core});
                load.remove(task);
            }
        }
        const int core = least.second;
        if (core < 0)
            return load.effort();
        load.add(task, core, *problem.timing(task, core));
        clocks[problem.clockOf(core)] = cheapestLevel(problem, load, problem.clockOf(core));
    }
    if (!isHopeless())
        run.offer(load.placements(listOf(clocks, &std::pair<double, int>::second)));
    return load.effort();
}

} // namespace rubato::partitioned
