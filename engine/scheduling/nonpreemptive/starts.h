// Internal. Timetables that take no search.
#pragma once

#include "engine/base/deadline.h"
#include "engine/scheduling/nonpreemptive/sequencing.h"

namespace rubato::nonpreemptive {

/// Takes the jobs by the middles of their windows, and appends each where it adds least energy.
/// Once the deadline has passed it deals out the rest in turn.
Timetable greedyTimetable(const ScheduleProblem& problem, const Deadline& deadline);

/// Puts each job where it has its longest piece, and a job that has none where `fallback` has it.
/// The pieces may be preempted, or belong to the instance as it was before an edit.
Timetable timetableLike(const ScheduleProblem& problem, std::span<const Piece> pieces,
                        const Timetable& fallback);

/// The best schedule with preemption that keeps each job on its processor.
std::vector<Piece> preemptedPieces(const ScheduleProblem& problem, const Timetable& timetable);

} // namespace rubato::nonpreemptive
