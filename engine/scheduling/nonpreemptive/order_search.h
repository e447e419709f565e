// Internal. Simulated annealing over the assignment of the jobs and their order on each processor.
#pragma once

#include "engine/base/random.h"
#include "engine/scheduling/nonpreemptive/price_ascent.h"

namespace rubato::nonpreemptive {

struct OrderSearch {
    const ScheduleProblem& problem;
    const ProcessorPools& pools;
    /// Places that the jobs liked in the price ascent. Moves go there more often. May be empty.
    std::span<const ChosenRuns> hints;
    const Deadline& deadline;

    /// `effort` counts as Exchange::effort() does. `firstTemperature` is the first temperature, as a share of
    /// the energy of the jobs around a move. The result is never worse than the start.
    Sequencing anneal(Sequencing start, double effort, double firstTemperature, Random random) const;
};

} // namespace rubato::nonpreemptive
