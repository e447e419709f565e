// Internal. The searches that go on from the relaxation.
#pragma once

#include "engine/base/deadline.h"
#include "engine/routing/flow/equilibrium.h"
#include "engine/routing/search/incumbent.h"
#include "engine/run/effort.h"

namespace rubato::routing {

/// Moves one demand at a time to the path that adds least, until none gains or `passes` over all paths are
/// spent. Returns the effort.
double reroute(const Traffic& traffic, Flow& routing, int passes, const Deadline& deadline);

/// Derandomises the rounding, dives and reroutes, until the run is within its gap or a counted effort is
/// spent.
void polish(Run& run, const Traffic& traffic, Equilibrium& relaxed, Incumbent& incumbent);

/// Ends when the run is within its gap or the effort is over. A node's bound is what its prices prove, so it
/// does not rest on how well its relaxation was solved.
void branchAndBound(Run& run, const Traffic& traffic, const Equilibrium& root, Incumbent& incumbent,
                    Effort effort);

} // namespace rubato::routing
