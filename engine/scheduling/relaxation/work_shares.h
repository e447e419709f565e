// Internal. The relaxation for long windows. Each job's work is split among the pools by shares, and each
// pool runs its shares by YDS, which needs no unknown for an interval. Of the rule that a job runs in one
// place at a time it keeps only that no job is slower than its window allows. So it is close where jobs are
// small.
#pragma once

#include "engine/base/random.h"
#include "engine/run/run.h"
#include "engine/scheduling/common/assignment.h"
#include "engine/scheduling/common/processor_pools.h"

namespace rubato {

class WorkShares {
public:
    /// A job on a pool.
    struct Option {
        int job = 0;
        Choice choice;
        double share = 0;
        double speed = infinity; ///< Of the pool, where it runs the share.
        double cost = 0;         ///< Of the whole job at that speed's price: its energy and its time cost.
        double elasticity = 0;   ///< Of the cost, by the speed.
        double step = 0;         ///< The latest change of the share's logarithm.

        /// Of the whole job at that speed, or all of its window.
        double time() const { return std::min(choice.weight / speed, choice.window()); }
    };

    /// Balances the shares to about the tolerance, or until the run stops. The pools and the run outlive it.
    WorkShares(const PooledTable& pools, double tolerance, const Run& run);

    const PooledTable& pools() const { return *pools_; }
    /// In the order of the pools' table.
    const std::vector<Option>& options() const { return options_; }
    std::span<const Option> optionsOf(int job) const {
        return {options_.begin() + firstOption_[job], options_.begin() + firstOption_[job + 1]};
    }
    /// What the job costs on its cheapest pool; 0 if it takes no time.
    double workPrice(int job) const;
    /// The part of its window for which the job runs.
    double fullness(int job) const;
    /// Of the pools' time. They take another YDS on each pool, so they are worked out at the first call only.
    const std::vector<TimePrice>& timePrices() const;
    /// When the pool runs its shares, in order of time. A slice's window is an index into options().
    std::vector<Slice> slices(int pool) const;

    /// Draws pools for the largest jobs, lets the others' shares make up for that, and so on.
    Assignment dive(Random random) const;

private:
    int jobCount() const { return sizeOf(pools_->table.ofTask); }
    std::span<Option> ownOptions(int job);
    void index();
    void balance(double tolerance, int fewestRounds, int mostRounds);
    std::vector<Window> windowsOf(int pool) const;
    void schedule(int pool);
    void moveShares(int job, double momentum);
    void drawPools(std::span<int> jobs, Random& random);
    Assignment dealtToProcessors() const;

    const PooledTable* pools_;
    const Run* run_;
    std::vector<Option> options_;
    std::vector<int> firstOption_;
    std::vector<std::vector<int>> ofPool_;
    mutable std::vector<TimePrice> timePrices_;
};

} // namespace rubato
