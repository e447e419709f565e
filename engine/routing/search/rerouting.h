// Internal. Local search on a routing.
#pragma once

#include "engine/base/deadline.h"
#include "engine/routing/flow/traffic.h"

namespace rubato::routing {

/// Moves one demand at a time to the path that adds least, until none gains or `passes` over all paths are
/// spent. Returns the effort.
double reroute(const Traffic& traffic, Flow& routing, int passes, const Deadline& deadline);

} // namespace rubato::routing
