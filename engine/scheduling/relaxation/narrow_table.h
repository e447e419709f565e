// Internal. Column generation for the interior-point method. Each job starts with its likeliest pools, and on
// each with a part of its window around the time that the work shares give it. A solution of that table is
// one of the whole problem, and its prices show which jobs would like more.
#pragma once

#include "engine/model/time_grid.h"
#include "engine/scheduling/relaxation/work_shares.h"

namespace rubato {

class NarrowTable {
public:
    /// The shares outlive it. A job that `migrates` has a use for a pool that suits only a part of it.
    NarrowTable(const WorkShares& shares, bool migrates);

    /// Its pools are those of the shares.
    const PooledTable& pools() const { return narrow_; }

    /// Gives more pools and more time to the jobs that would pay less for them at these prices of the pools'
    /// time. False if there is no such job.
    bool widen(std::span<const TimePrice> prices, const Deadline& deadline);

private:
    void admitLikeliest(int job, Random& random);
    Choice narrowed(int option) const;
    void rebuild();

    const WorkShares& shares_;
    bool migrates_;
    TimeGrid grid_;
    PooledTable narrow_;
    std::vector<double> reach_; ///< Of each job, as a multiple of the first.
    int mostAdded_ = 1;         ///< Pools for a job in one round.
    // For each of the shares' options:
    std::vector<double> middles_;
    std::vector<bool> isAdmitted_;
};

} // namespace rubato
