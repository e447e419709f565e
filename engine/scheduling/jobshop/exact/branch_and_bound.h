// Internal. Method::Exact for a job shop: branch and bound on the order of the handovers.
#pragma once

#include "engine/run/effort.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// Goes on from the run's best solution until it is proven to be within epsilon, or the effort is over.
/// It branches on the order of two handovers. Two jobs can overtake each other in any window, so branching on
/// times converges slowly: 20,000 nodes left 0.7 % on a 3x3 shop that this closes in 15.
void branchAndBound(const Shop& shop, Run& run, Effort effort);

} // namespace rubato::jobshop
