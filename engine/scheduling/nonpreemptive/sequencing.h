// Internal. A schedule without preemption: the order of the jobs on each processor.
#pragma once

#include "engine/scheduling/nonpreemptive/taut_string.h"

namespace rubato::nonpreemptive {

using Sequence = std::vector<Stint>;

struct Sequencing {
    std::vector<Sequence> sequences; ///< One for each processor.
    double energy = infinity;

    /// Gives every sequence its best speeds, and works out the energy.
    void pull(const ScheduleProblem& problem);
    /// Orders every sequence by the middles of its stints, then pulls. That leaves each job some time, as
    /// long as every stint lay inside its window.
    void orderAndPull(const ScheduleProblem& problem);

    /// Under the top speeds.
    bool fits(const ScheduleProblem& problem) const;
    std::vector<Piece> pieces(const ScheduleProblem& problem) const;
};

/// The order within a sequence that orderAndPull() makes.
bool comesBefore(const Stint& one, const Stint& other);

} // namespace rubato::nonpreemptive
