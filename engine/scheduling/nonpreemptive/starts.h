// Internal. Sequencings that take no search.
#pragma once

#include "engine/base/deadline.h"
#include "engine/scheduling/nonpreemptive/sequencing.h"

namespace rubato::nonpreemptive {

/// Takes the jobs by the middles of their windows, and appends each where it adds least energy.
/// Once the deadline has passed it deals out the rest in turn.
Sequencing greedySequencing(const ScheduleProblem& problem, const Deadline& deadline);

/// Puts each job where it has its longest piece, and a job that has none where `fallback` has it.
/// The pieces may be preempted, or belong to the instance as it was before an edit.
Sequencing sequencingLike(const ScheduleProblem& problem, std::span<const Piece> pieces,
                          const Sequencing& fallback);

/// The best schedule with preemption that keeps each job on its processor.
std::vector<Piece> preemptedPieces(const ScheduleProblem& problem, const Sequencing& sequencing);

} // namespace rubato::nonpreemptive
