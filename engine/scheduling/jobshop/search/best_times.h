// Internal. The best times for fixed sequences, as a convex program in the reaches y of timetable.h:
//
//     min  sum_stages weight^alpha / (sum of the stage's y)^(alpha - 1)
//     s.t. y <= limit      y + y' <= 0 for facing tips      y + y' >= 0 for the tips of one stint
#pragma once

#include "engine/base/deadline.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// A primal-dual interior-point method, for what the springs do slowly: the last digits, long chains, and
/// stages of very unequal length. Never worse than the given schedule, which it returns if the program is
/// too large.
Stints bestTimes(const Shop& shop, const Stints& stints, const Deadline& deadline);

} // namespace rubato::jobshop
