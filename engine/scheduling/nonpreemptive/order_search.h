// Internal. Simulated annealing over the assignment of the jobs and their order on each processor.
#pragma once

#include "engine/base/random.h"
#include "engine/scheduling/nonpreemptive/price_ascent.h"

namespace rubato::nonpreemptive {

struct OrderSearch {
    const ScheduleProblem& problem;
    const ProcessorPools& pools;
    /// Places that the jobs liked in the price ascent. Moves go there more often. May be empty.
    std::span<const Bids> hints;
    const Deadline& deadline;

    /// `effort` counts as Exchange::effort() does. `heat` is the first temperature, as a share of the energy
    /// of the jobs around a move. The result is never worse than the start.
    Timetable anneal(Timetable start, double effort, double heat, Random random) const;
};

} // namespace rubato::nonpreemptive
