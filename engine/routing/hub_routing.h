// Internal. Paths for a run that has stopped: a search from every source could take minutes.
#pragma once

#include "engine/routing/flow/traffic.h"

namespace rubato::routing {

/// Adds each commodity's missing count on a path through a hub, heedless of cost. One hub, at two
/// breadth-first searches, serves all demands in a strongly connected network.
void routeThroughHubs(const Traffic& traffic, const std::vector<int>& missing, Flow& routing);

} // namespace rubato::routing
