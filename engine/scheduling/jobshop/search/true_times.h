// Internal. The search rounds off the corners of levels and top speeds. This finishes on the true energy: for
// fixed sequences it is piecewise linear in the times, or close to that, so the best times are a linear
// program.
#pragma once

#include "engine/run/run.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// Offers the schedule and, off the plain law, its sequences at their best times if those fit.
void offerAtTrueTimes(const Shop& shop, const Segments& segments, Run& run);

} // namespace rubato::jobshop
