// Internal. Simulated annealing on assignments: move a job, swap two, or let one push another onward.
#pragma once

#include "engine/base/deadline.h"
#include "engine/base/random.h"
#include "engine/scheduling/common/assignment.h"

namespace rubato::nonmigratory {

struct Prospect {
    int processor;
    Window window;
    double appeal;
};

/// The moves that are worth trying, by the relaxation's prices. A solution costs at least the bound plus
/// what its jobs pay above their cheapest choices, so dear choices are tried seldom, and hopeless ones never.
struct Prospects {
    std::vector<std::vector<Prospect>> ofJob;
    std::vector<double> stake; ///< What each job pays at the least: the scale of its moves.

    /// `gap` is how far the best known energy is above the prices' bound.
    Prospects(const ChoiceTable& table, std::span<const TimePrice> prices, double gap);
};

struct Annealing {
    std::span<const int> jobs; ///< Only these move.
    double effort = 0;         ///< In windows that pass through YDS.
    /// A move is as likely as not to be taken if it loses about this share of its job's stake.
    double firstHeat = 0;
    double lastHeat = 0;
    bool returnsBest = true; ///< Otherwise the last assignment, to go on from.
};

Assignment anneal(const ScheduleProblem& problem, const Prospects& prospects, Assignment start,
                  const Annealing& annealing, Random random, const Deadline& deadline);

} // namespace rubato::nonmigratory
