#include "engine/model/plans/plan_problem.h"

namespace rubato {

PlanProblem::PlanProblem(const Instance& instance)
    : first_(instance), periods_(listOf(instance.jobs, [](const Job& task) { return *task.period; })),
      horizon_(*instance.horizon), maxLoad_(instance.maxLoad) {
    for (const std::vector<int>& cores : first_.clocks()) {
        std::vector<Level> levels = instance.processors[cores.front()].levels;
        if (std::ranges::any_of(levels, &Level::pinned))
            std::erase_if(levels, std::not_fn(&Level::pinned));
        std::ranges::sort(levels, {}, &Level::speed);
        clocks_.push_back({cores, std::move(levels)});
    }
}

std::vector<int> PlanProblem::tasksToPlace() const {
    std::vector<int> tasks = indicesBelow(taskCount());
    std::erase_if(tasks, [this](int task) { return first_.isFree(task); });
    return tasks;
}

std::optional<Timing> PlanProblem::timing(int task, int core) const {
    const std::optional<Choice> choice = first_.choice(task, core);
    return choice ? std::optional(Timing{choice->work, choice->window(), periods_[task]}) : std::nullopt;
}

const Level* PlanProblem::levelAt(int core, double speed) const {
    for (const Level& level : clocks_[clockOf(core)].levels)
        if (Power::isAtLevel(speed, level.speed))
            return &level;
    return nullptr;
}

PlanAccount PlanProblem::accountOf(std::span<const Placement> placements) const {
    PlanAccount account{std::vector<PlanAccount::Core>(coreCount())};
    for (const auto& [task, processor, speed] : placements) {
        if (task < 0 || task >= taskCount() || processor < 0 || processor >= coreCount())
            continue;
        const std::optional<Timing> own = timing(task, processor);
        if (const Level* level = levelAt(processor, speed); level && own) {
            PlanAccount::Core& core = account.cores[processor];
            core.tasks.push_back(task);
            core.level = level;
            core.load += own->rate() / level->speed;
        }
    }
    std::vector<double> shared(clocks_.size(), 0);
    for (int processor = 0; processor < coreCount(); ++processor) {
        if (const PlanAccount::Core& core = account.cores[processor]; core.level) {
            account.running += core.load * core.level->power;
            account.idle += (1 - core.load) * core.level->idle;
            shared[clockOf(processor)] = core.level->shared;
        }
    }
    account.shared = sumOf(shared);
    return account;
}

} // namespace rubato
