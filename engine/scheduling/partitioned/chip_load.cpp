#include "engine/scheduling/partitioned/chip_load.h"

namespace rubato::partitioned {

void ChipLoad::add(int task, int core, const Timing& timing) {
    coreOfTask_[task] = core;
    cores_[core].tasks.push_back(task);
    cores_[core].timings.push_back(timing);
    cores_[core].rate += timing.rate();
    cores_[core].density += timing.density();
}

void ChipLoad::remove(int task) {
    auto& [tasks, timings, rate, density] = cores_[coreOfTask_[task]];
    coreOfTask_[task] = -1;
    const auto position = tasks.rend() - std::find(tasks.rbegin(), tasks.rend(), task) - 1;
    rate = tasks.size() == 1 ? 0 : rate - timings[position].rate();
    density = tasks.size() == 1 ? 0 : density - timings[position].density();
    tasks[position] = tasks.back();
    timings[position] = timings.back();
    tasks.pop_back();
    timings.pop_back();
}

bool ChipLoad::fits(int core, double speed) {
    constexpr double mostRounds = 20'000; // Enough for a core that is full to about a thousandth.
    if (cores_[core].density <= speed * problem_->maxLoad())
        return true;
    const std::vector<Timing>& timings = cores_[core].timings;
    const DemandVerdict verdict =
        testDemand(timings, speed * problem_->maxLoad(), mostRounds * sizeOf(timings));
    steps += verdict.steps + sizeOf(timings);
    undecidedTests += verdict.outcome == DemandVerdict::Undecided ? 1 : 0;
    overloadedSpan = verdict.outcome == DemandVerdict::Overloaded ? verdict.span : 0;
    return verdict.outcome == DemandVerdict::Fits;
}

bool ChipLoad::addIfFits(int task, int core, const Timing& timing, double speed) {
    if (rateOf(core) + timing.rate() > speed * problem_->maxLoad() * (1 + 2 * fitSlack))
        return false;
    add(task, core, timing);
    if (fits(core, speed))
        return true;
    remove(task);
    return false;
}

int ChipLoad::lowestLevel(int clock, int lowest) {
    const auto& [cores, levels] = problem_->clocks()[clock];
    for (const int core : cores)
        while (lowest + 1 < sizeOf(levels) && !fits(core, levels[lowest].speed))
            ++lowest;
    return lowest;
}

std::vector<Placement> ChipLoad::placements(std::span<const int> levels) const {
    std::vector<Placement> all;
    for (int core = 0; core < sizeOf(cores_); ++core) {
        const int clock = problem_->clockOf(core);
        for (const int task : cores_[core].tasks)
            all.push_back({task, core, problem_->clocks()[clock].levels[levels[clock]].speed});
    }
    return all;
}

} // namespace rubato::partitioned
