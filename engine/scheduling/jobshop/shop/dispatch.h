// Internal. Schedules without preemption that are made at once.
#pragma once

#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// List scheduling: a free processor takes the waiting operation that is most urgent. The result is stretched
/// to fit the windows.
Segments dispatch(const Shop& shop);

/// Keeps the order of an earlier schedule as far as the windows allow. That schedule may be infeasible and
/// may lack operations.
Segments dispatchLike(const Shop& shop, const Segments& earlier);

} // namespace rubato::jobshop
