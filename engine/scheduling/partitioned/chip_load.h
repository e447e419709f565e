// Internal.
#pragma once

#include "engine/model/plans/plan_problem.h"

namespace rubato::partitioned {

/// The tasks that each core has so far.
class ChipLoad {
public:
    explicit ChipLoad(const PlanProblem& problem)
        : problem_(&problem), cores_(problem.coreCount()), coreOfTask_(problem.taskCount(), -1) {}

    /// -1 while it has none.
    int coreOf(int task) const { return coreOfTask_[task]; }
    const std::vector<int>& tasksOf(int core) const { return cores_[core].tasks; }
    /// The work of its tasks in a unit of time.
    double rateOf(int core) const { return cores_[core].rate; }

    void add(int task, int core, const Timing& timing);
    void remove(int task);
    /// Whether the core meets its deadlines at this level's speed. A test that takes too long counts as no.
    bool fits(int core, double speed);
    /// Adds the task only if the core then fits.
    bool addIfFits(int task, int core, const Timing& timing, double speed);
    /// The first of the clock's levels from `lowest` up at which all its cores fit; the top one if none does.
    int lowestLevel(int clock, int lowest = 0);
    /// With a level for each clock.
    std::vector<Placement> placements(std::span<const int> levels) const;

    /// That of all tests so far, as Effort counts.
    double effort() const { return 0.012 * steps; }

    double steps = 0;
    int undecidedTests = 0;
    double overloadedSpan = 0; ///< Of the last test that failed; 0 if it took too long.

private:
    struct Core {
        std::vector<int> tasks;
        std::vector<Timing> timings;
        double rate = 0;
        double density = 0;
    };

    const PlanProblem* problem_;
    std::vector<Core> cores_;
    std::vector<int> coreOfTask_;
};

} // namespace rubato::partitioned
