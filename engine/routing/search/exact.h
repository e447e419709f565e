// Internal. Branch and bound for routing.
#pragma once

#include "engine/routing/flow/equilibrium.h"
#include "engine/routing/search/incumbent.h"

namespace rubato::routing {

/// Searches until the run is within its gap or stops. A node's bound is what its prices prove, so it does not
/// rest on how well its relaxation was solved.
void branchAndBound(Run& run, const Traffic& traffic, const Equilibrium& root, Incumbent& incumbent);

} // namespace rubato::routing
