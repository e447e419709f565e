// Internal. The best times for fixed sequences, as a convex program in the positions y of linked_schedule.h:
//
//     min  sum_operations energy(weight, sum of the operation's y)
//     s.t. y <= limit      y + y' <= 0 for facing endpoints      y + y' >= 0 for the endpoints of one segment
#pragma once

#include "engine/base/deadline.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// A primal-dual interior-point method, for what block descent does slowly: the last digits, long chains, and
/// operations of very unequal length. Never worse than the given schedule, which it returns if the program is
/// too large.
Segments bestTimes(const Shop& shop, const Segments& segments, const Deadline& deadline);

} // namespace rubato::jobshop
