// Internal. The dual prices at which a schedule's own speeds are the cheapest. They prove YDS optimal.
#pragma once

#include "engine/model/schedule_problem.h"

namespace rubato {

/// Prices each piece's time at the energy that a little more of it would save.
std::vector<TimePrice> marginalTimePrices(const ScheduleProblem& problem, std::span<const Piece> pieces);

/// Prices each job at what a little more of its work would cost, per whole job. A job keeps one speed.
Certificate marginalWorkPrices(const ScheduleProblem& problem, std::span<const Piece> pieces);

} // namespace rubato
