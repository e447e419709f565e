// Internal. Section 7's own relaxation, in GLPK.
#pragma once

#include "engine/routing/flow/traffic.h"
#include "engine/run/run.h"

namespace rubato::routing {

/// Minimises the sum of scale * max(load, load^alpha) over flows on arcs, by tangent cuts, and takes each
/// commodity's flow apart into paths. Records the relaxation's value and proves its prices.
/// If the run stops before there is a flow, or GLPK fails, it offers the greedy routing and returns nothing.
/// Throws Error if the program is too large.
std::optional<Flow> relaxAsInPaper(Run& run, const Traffic& traffic);

} // namespace rubato::routing
