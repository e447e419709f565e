// Internal. On one processor, YDS is the optimum with and without migration, and the relaxation too.
#pragma once

#include "engine/model/schedule_problem.h"

#include <span>

namespace rubato {

class Run;

/// Prices each job at what a little more of its work would cost in this schedule, per whole job.
Certificate marginalWorkPrices(const ScheduleProblem& problem, std::span<const Piece> pieces);

/// Runs YDS or the online rule that was asked for, and proves the optimum.
void solveOnOneProcessor(Run& run);

} // namespace rubato
