// Internal. The search for good sequences: a population of schedules that anneal side by side.
#pragma once

#include "engine/run/run.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// A good schedule near this one, for a small share of the search's effort.
Stints descend(const Shop& shop, const Stints& start, const Run& run);

/// Offers better and better schedules, until the gap is closed or the effort is spent. The first start is
/// the best schedule so far. Returns the best one.
Stints search(const Shop& shop, const std::vector<Stints>& starts, Run& run);

} // namespace rubato::jobshop
