// Internal. Method::Exact for a job shop: branch and bound on the order of the handovers.
#pragma once

#include "engine/run/effort.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// Goes on from the run's best solution until it is proven to be within epsilon, or the effort is over.
void branchAndBound(const Shop& shop, Run& run, Effort effort);

} // namespace rubato::jobshop
