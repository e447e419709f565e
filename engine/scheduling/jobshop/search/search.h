// Internal. The search for good sequences: population annealing, in which the worst replicas are replaced.
#pragma once

#include "engine/run/run.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// A good schedule near this one, for a small share of the search's effort.
Segments descend(const Shop& shop, const Segments& start, const Run& run);

/// Offers better and better schedules, until the gap is closed or the effort is spent. The first start is
/// the best schedule so far. Returns the best one.
Segments search(const Shop& shop, const std::vector<Segments>& starts, Run& run);

} // namespace rubato::jobshop
