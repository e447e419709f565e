// Internal. The tasks as the search sees them, and the settings among which it chooses.
#pragma once

#include "engine/model/plans/plan_problem.h"

namespace rubato::partitioned {

/// Cores of one clock that no task can tell apart form a pool. Tasks are counted by rank, the hardest to
/// place first.
struct PooledTasks {
    struct Pool {
        int clock = 0;
        std::vector<int> cores;
        std::vector<Timing> timings; ///< By rank. The work is infinite where the task may not run.
        /// By rank, the lowest level at which the task fits alone; past the top one if none will do.
        std::vector<int> lowestLevels;
    };

    explicit PooledTasks(const PlanProblem& planProblem);

    int count() const { return sizeOf(ofRank); }
    const std::vector<Level>& levelsOf(const Pool& pool) const { return problem.clocks()[pool.clock].levels; }
    /// The most work that a core does in a unit of time.
    double capacityAt(const Level& level) const { return level.speed * problem.maxLoad() * (1 + fitSlack); }

    const PlanProblem& problem;
    std::vector<int> ofRank;
    std::vector<double> leastRates; ///< By rank.
    std::vector<Pool> pools;
    /// For each clock, the nearest one before it with which it could change places, or -1.
    std::vector<int> twinBefore;
    double ceiling = 0; ///< Every plan draws less.
};

/// Beyond what the core draws anyway while it waits.
inline double energyPerWork(const Level& level) {
    return (level.power - level.idle) / level.speed;
}

/// In the relaxations, the price of work that finds no core, over that of other work. A higher one proves a
/// smaller overload, and leaves fewer digits for the rest.
constexpr double overloadPrice = 1e5;
/// At such prices, what is paid and what is earned nearly cancel. So the first is multiplied by this.
constexpr double lessRounding = 1 - 1e-13;

/// Both ends count.
struct Range {
    int low = 0;
    int high = 0;

    bool isSettled() const { return low == high; }
};

/// What is still open in a branch of the search.
struct Setting {
    static constexpr int off = -1;
    std::vector<Range> levels;  ///< Of each clock.
    std::vector<Range> coresOn; ///< Of each pool.
};

} // namespace rubato::partitioned
