// Internal. Processors that no job can tell apart share their prices, so they are priced once.
#pragma once

#include "engine/model/schedule_problem.h"

namespace rubato::nonpreemptive {

/// Unlike ProcessorPools it needs no table of all choices, so it works at any size.
struct ProcessorGroups {
    std::vector<std::vector<int>> members; ///< Each in rising order.
    std::vector<int> groupOf;

    explicit ProcessorGroups(const Instance& instance);

    /// Like ScheduleProblem::choices(), with groups for processors.
    std::vector<Choice> choices(const ScheduleProblem& problem, int job) const;
};

} // namespace rubato::nonpreemptive
