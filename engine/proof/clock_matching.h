// Internal. What processors with shared clocks can earn at one moment: the heaviest matching of jobs to
// processors under the best setting of the clocks.
#pragma once

#include "engine/model/schedule_problem.h"

namespace rubato {

/// A job offers a processor this much for each unit of weight.
struct Bid {
    int job = 0;
    int processor = 0;
    double pay = 0;
};

struct ClockMatching {
    /// Beyond this, matchings cost too much, and proofs treat each processor as having its own clock.
    static constexpr int mostProcessors = 32;

    /// No setting earns more. It is that of the matching below, unless the search was cut short.
    double mostEarned = 0;
    std::vector<std::pair<int, double>> accepted; ///< Bids by their position, each with its speed.
    int matchings = 0;                            ///< That were tried.
};

/// A job bids at most once for a processor.
ClockMatching bestClockMatching(const ScheduleProblem& problem, std::span<const Bid> bids);

} // namespace rubato
