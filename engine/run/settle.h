// Internal.
#pragma once

#include "engine/model/schedule_problem.h"

namespace rubato {

/// Turns a schedule that is right in real numbers into one that is right in doubles: clamps pieces to
/// their windows, joins neighbours, drops empty pieces but gives a task that has no other the shortest
/// possible one, and rescales each task's speeds so that it does exactly its work. So hand in pieces whose
/// length rounded to zero, too. The result is ordered by processor and time. Near 1.7e9 the shortest
/// piece can be more time than a tiny job deserves, which adds about 2e-6 to the gap at alpha 10.
std::vector<Piece> settle(const ScheduleProblem& problem, std::vector<Piece> pieces);

} // namespace rubato
