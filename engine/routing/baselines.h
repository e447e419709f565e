// Internal. Routings that are built in one pass. Each is complete even if the deadline passes.
#pragma once

#include "engine/proof/edge_price_bound.h"
#include "engine/routing/flow/traffic.h"

namespace rubato::routing {

/// Every demand takes the path that would be cheapest if it were alone.
Flow shortestPathRouting(const Traffic& traffic, const Deadline& deadline);

/// Demand by demand, each takes the path that adds least. Large counts go in batches.
Flow greedyRouting(const Traffic& traffic, const Deadline& deadline);

/// Keeps the hinted routes that are still paths, and places the rest greedily with one search a source.
Flow startingRouting(const Traffic& traffic, const std::vector<Route>& hint, const Deadline& deadline);

/// Prices that prove something for two searches a source: the better of each edge's cost for one demand,
/// and the best multiple of the routing's marginal costs.
std::unique_ptr<EdgePriceBound> simpleBound(const Traffic& traffic, const Flow& routing,
                                            const Deadline& deadline);

/// For a stopped run, since a search from every source could take minutes: adds each commodity's missing
/// count on a path through a hub. Two breadth-first searches serve a strongly connected network.
void routeThroughHubs(const Traffic& traffic, const std::vector<int>& missing, Flow& routing);

} // namespace rubato::routing
