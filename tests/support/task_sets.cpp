#include "tests/support/task_sets.h"

#include "engine/base/basics.h"
#include "engine/model/tasks.h"
#include "tests/support/instances.h"

namespace rubato::test {
namespace {

constexpr int hyperperiod = 60;

struct CoreTask {
    double work = 0; ///< Infinite where it is forbidden.
    double deadline = 0;
    double period = 0;
};

CoreTask taskOn(const Instance& instance, int task, int core) {
    const Job& job = instance.jobs[task];
    const auto found = std::ranges::find(job.on, instance.processors[core].id, &Override::processor);
    const Override own = found == job.on.end() ? Override{} : *found;
    return {own.forbidden ? infinity : own.work.value_or(job.work),
            own.deadline.value_or(job.deadline) - job.release, *job.period};
}

bool fits(const std::vector<CoreTask>& tasks, double speed) {
    speed *= 1 + 1e-10;
    for (int span = 1; span <= 2 * hyperperiod; ++span) {
        const double due = sumOf(tasks, [span](const CoreTask& task) {
            return span < task.deadline ? 0
                                        : task.work * (std::floor((span - task.deadline) / task.period) + 1);
        });
        if (due > span * speed)
            return false;
    }
    return sumOf(tasks, [](const CoreTask& task) { return task.work / task.period; }) <= speed;
}

double leastPower(const Instance& instance, const std::vector<int>& clock,
                  const std::vector<int>& coreOfTask) {
    return leastOf(instance.processors[clock.front()].levels, [&](const Level& level) {
        double power = 0;
        for (const int core : clock) {
            std::vector<CoreTask> tasks;
            for (int task = 0; task < sizeOf(coreOfTask); ++task)
                if (coreOfTask[task] == core)
                    tasks.push_back(taskOn(instance, task, core));
            if (tasks.empty())
                continue;
            if (!fits(tasks, level.speed * instance.maxLoad))
                return infinity;
            const double load =
                sumOf(tasks, [&](const CoreTask& task) { return task.work / task.period / level.speed; });
            power += load * level.power + (1 - load) * level.idle;
        }
        return power > 0 ? power + level.shared : 0;
    });
}

bool missesOnCore(const std::vector<CoreTask>& tasks, double speed, Random& random) {
    struct Released {
        double deadline;
        double work;
    };
    std::vector<double> releases = listOf(tasks, [&](const CoreTask& task) {
        return random.below(2) == 0 ? 0 : random.between(0, task.period);
    });
    std::vector<Released> waiting;
    for (double now = 0; now < 4 * hyperperiod;) {
        for (int task = 0; task < sizeOf(tasks); ++task)
            for (; releases[task] <= now; releases[task] += tasks[task].period)
                waiting.push_back({releases[task] + tasks[task].deadline, tasks[task].work});
        const double next = std::ranges::min(releases);
        const auto first = std::ranges::min_element(waiting, {}, &Released::deadline);
        if (first == waiting.end() || now + first->work / speed > next) {
            if (first != waiting.end())
                first->work -= (next - now) * speed;
            now = next;
        } else if (now += first->work / speed; now > first->deadline + 1e-6) {
            return true;
        } else {
            waiting.erase(first);
        }
    }
    return false;
}

} // namespace

void useClocks(Instance& instance, Random& random) {
    for (int index = 0; index < sizeOf(instance.processors); ++index) {
        Processor& core = instance.processors[index];
        if (index > 0 && random.below(3) > 0) {
            const Processor& before = instance.processors[index - 1];
            core = {.id = core.id,
                    .levels = before.levels,
                    .clock = random.below(4) > 0 ? before.clock : core.id};
            continue;
        }
        core = {.id = core.id, .clock = core.id};
        const bool hasStandby = random.below(2) == 0;
        const double scale = random.between(0.5, 3);
        for (const double speed : {0.5, 2.0, 1.0, 1.25, 3.0}) {
            const double power = scale * random.between(0.8, 1.2) * (0.5 + speed * speed);
            if (core.levels.empty() || random.below(4) > 0)
                core.levels.push_back({.speed = speed,
                                       .power = power,
                                       .idle = hasStandby ? power * random.between(0, 0.3) : 0,
                                       .shared = hasStandby ? random.between(0, 1) : 0});
        }
    }
}

Instance randomTasks(Random& random, int tasks, int cores) {
    Instance instance =
        jobsInstance(std::vector<double>(cores, 3), std::vector<std::array<double, 3>>(tasks));
    useClocks(instance, random);
    instance.horizon = hyperperiod;
    instance.maxLoad = random.pick(std::vector{1.0, 1.0, 0.95, 0.75});
    const double mostLoad = random.between(1, 4.5) * cores / tasks;
    for (int index = 0; index < tasks; ++index) {
        Job& job = instance.jobs[index];
        if (index > 0 && random.below(5) == 0) {
            const Job& before = instance.jobs[index - 1];
            job = {job.id, before.release, before.deadline, before.work, before.on};
            job.period = before.period;
            continue;
        }
        const int period = random.pick(std::vector{4, 5, 6, 10, 12, 15, 20, 30});
        job.period = period;
        job.release = random.below(2) * random.below(period);
        job.deadline = job.release + (random.below(2) == 0 ? period : period / 2 + random.below(period));
        job.work = std::ceil(4 * period * random.between(0, std::min(mostLoad, 2.0))) / 4;
        if (random.below(6) == 0)
            pin(instance, index, random.below(cores));
        else if (random.below(5) == 0)
            job.on.push_back({.processor = random.pick(instance.processors).id,
                              .deadline = job.deadline - random.below(2),
                              .work = job.work / 2});
    }
    return instance;
}

double leastPlanEnergy(const Instance& instance) {
    const int cores = sizeOf(instance.processors);
    const std::vector<std::vector<int>> clocks = clocksOf(instance);
    double least = infinity;
    std::vector<int> coreOfTask(instance.jobs.size(), 0);
    for (bool hasMore = true; hasMore;) {
        least = std::min(least, sumOf(clocks, [&](const std::vector<int>& clock) {
                             return leastPower(instance, clock, coreOfTask);
                         }));
        hasMore =
            std::ranges::any_of(coreOfTask, [cores](int& core) { return (core = (core + 1) % cores) > 0; });
    }
    return least * *instance.horizon;
}

bool missesADeadline(const Instance& instance, const std::vector<Placement>& placements, Random& random) {
    return std::ranges::any_of(placements, [&](const Placement& one) {
        std::vector<CoreTask> tasks;
        for (const Placement& other : placements)
            if (other.processor == one.processor)
                tasks.push_back(taskOn(instance, other.job, other.processor));
        return missesOnCore(tasks, one.speed * instance.maxLoad, random);
    });
}

} // namespace rubato::test
