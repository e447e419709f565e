// Internal.
#pragma once

#include "engine/model/schedule_problem.h"

namespace rubato {

/// Processors that no task can tell apart form a pool. A relaxation treats it as one processor with several
/// times the time, which makes it smaller and takes away its symmetry.
struct ProcessorPools {
    std::vector<std::vector<int>> members; ///< Each in rising order.
    std::vector<int> poolOf;               ///< For each processor.

    explicit ProcessorPools(const ChoiceTable& all);
    /// Needs no table, so it works at any size. A processor that some job names stands alone.
    explicit ProcessorPools(const Instance& instance);

    int count() const { return static_cast<int>(members.size()); }
    int size(int pool) const { return static_cast<int>(members[pool].size()); }
    /// Like ScheduleProblem::choices(), with pools for processors.
    std::vector<Choice> choices(const ScheduleProblem& problem, int task) const;
    /// Gives each processor the prices of its pool.
    std::vector<TimePrice> pricesOfMembers(std::span<const TimePrice> ofPools) const;

private:
    /// Processors with equal signatures form a pool.
    using Signature = std::pair<Power, std::vector<double>>;
    void group(std::vector<Signature> signatures);
};

struct PooledTable : ProcessorPools {
    ChoiceTable table; ///< Its processors are the pools.

    explicit PooledTable(const ChoiceTable& all);
    /// With the processors again.
    ChoiceTable unpooled() const;
};

} // namespace rubato
