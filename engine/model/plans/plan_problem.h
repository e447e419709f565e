// Internal. A valid instance to which the variant Partitioned applies, with ids resolved. Immutable.
#pragma once

#include "engine/model/plans/demand_test.h"
#include "engine/model/schedule_problem.h"

namespace rubato {

/// What the placements of a plan come to.
struct PlanAccount {
    struct Core {
        std::vector<int> tasks;       ///< None if it is off.
        const Level* level = nullptr; ///< Null if it is off. It belongs to the problem.
        double load = 0;              ///< The share of the time in which it runs.
    };
    std::vector<Core> cores; ///< By processor.
    /// The parts of the mean power.
    double running = 0;
    double idle = 0;
    double shared = 0;

    double meanPower() const { return running + idle + shared; }
};

class PlanProblem {
public:
    struct Clock {
        std::vector<int> cores;
        std::vector<Level> levels; ///< Those that a plan may use, by rising speed.
    };

    explicit PlanProblem(const Instance& instance);

    int taskCount() const { return sizeOf(periods_); }
    int coreCount() const { return first_.processorCount(); }
    const std::vector<Clock>& clocks() const { return clocks_; }
    int clockOf(int core) const { return first_.clockOf(core); }
    double horizon() const { return horizon_; }
    double maxLoad() const { return maxLoad_; }
    double period(int task) const { return periods_[task]; }
    /// The first repetition of each task.
    const ScheduleProblem& firstRepetitions() const { return first_; }
    /// Those that have work wherever they may run. The others need no core.
    std::vector<int> tasksToPlace() const;

    /// Empty where the task may not run.
    std::optional<Timing> timing(int task, int core) const;
    /// Null if the core has no such speed.
    const Level* levelAt(int core, double speed) const;
    /// Leaves out the placements that name no task, core or level that they may have.
    PlanAccount accountOf(std::span<const Placement> placements) const;

private:
    ScheduleProblem first_;
    std::vector<double> periods_;
    std::vector<Clock> clocks_;
    double horizon_;
    double maxLoad_;
};

/// What a core with tasks draws on average at this level, for this work in a unit of time.
inline double meanPowerAt(const Level& level, double rate) {
    return level.idle + (level.power - level.idle) * rate / level.speed;
}

} // namespace rubato
