// Internal. The dual prices at which a schedule's own speeds are the cheapest. They prove YDS optimal.
#pragma once

#include "engine/model/schedule_problem.h"

namespace rubato {

/// In order, with equal neighbours as one, and without those that are empty, free or endless.
std::vector<TimePrice> joinedSteps(std::vector<TimePrice> steps);

/// Prices each piece's time at the energy that a little more of it would save.
std::vector<TimePrice> marginalTimePrices(const ScheduleProblem& problem, std::span<const Piece> pieces);

/// Leaves out the prices that are 0 or endless.
Certificate workPriceCertificate(const ScheduleProblem& problem, std::span<const double> ofTask);

/// Prices each task at what a little more of its work would cost, per whole task. A task keeps one speed.
Certificate marginalWorkPrices(const ScheduleProblem& problem, std::span<const Piece> pieces);

} // namespace rubato
