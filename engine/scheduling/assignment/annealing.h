// Internal. Simulated annealing on assignments: move a job, swap two, or let one push another onward.
#pragma once

#include "engine/base/deadline.h"
#include "engine/base/random.h"
#include "engine/scheduling/common/assignment.h"

namespace rubato::assignment {

/// A processor that a job may move to.
struct MoveTarget {
    int processor;
    Window window;
    double
        pickWeight; ///< 1 for the cheapest processor at the prices, and less the more it costs beyond that.
};

/// The moves that are worth trying, by reduced cost: what a job pays at the relaxation's prices beyond its
/// cheapest choice. A solution costs at least the bound plus its reduced costs, so a choice with a high one
/// is tried seldom, and one that exceeds the gap never.
struct MoveTargets {
    std::vector<std::vector<MoveTarget>> ofJob;
    std::vector<double> workPrices; ///< Each job's cheapest cost: the scale of its moves.

    /// `gap` is how far the best known energy is above the prices' bound.
    MoveTargets(const ChoiceTable& table, std::span<const TimePrice> prices, double gap);
};

struct Annealing {
    std::span<const int> jobs; ///< Only these move.
    double effort = 0;         ///< In windows that pass through YDS.
    /// A move that loses this share of its job's work price is accepted with chance 1/e.
    double firstTemperature = 0;
    double lastTemperature = 0;
    bool returnsBest = true; ///< Otherwise the last assignment, to go on from.
};

Assignment anneal(const ScheduleProblem& problem, const MoveTargets& targets, Assignment start,
                  const Annealing& annealing, Random random, const Deadline& deadline);

} // namespace rubato::assignment
