// Internal.
#pragma once

#include "engine/model/schedule_problem.h"

namespace rubato {

class Run;

/// Runs each task as early as it can, on the processor and at the speed of its first piece: earliest deadline
/// first if it preempts, and otherwise in the order of the pieces.
std::vector<Piece> runAtOnce(const ScheduleProblem& problem, std::vector<Piece> plan, bool preempts);

/// Method::Race, for every variant of scheduling. It keeps greedy's processors and runs each task at the top
/// speed as early as it can: by deadline where jobs may be preempted, and otherwise in greedy's order.
void raceToIdle(Run& run);

} // namespace rubato
