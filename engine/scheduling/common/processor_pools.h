// Internal.
#pragma once

#include "engine/model/schedule_problem.h"

namespace rubato {

/// Processors that no task can tell apart form a pool. A relaxation treats it as one processor with several
/// times the time, which makes it smaller and takes away its symmetry.
struct ProcessorPools {
    ChoiceTable table; ///< Its processors are the pools.
    std::vector<std::vector<int>> members;
    std::vector<int> poolOf; ///< For each processor.

    explicit ProcessorPools(const ChoiceTable& all);

    int count() const { return static_cast<int>(members.size()); }
    int size(int pool) const { return static_cast<int>(members[pool].size()); }
};

} // namespace rubato
