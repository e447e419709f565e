// Internal. What `best` does after the draws.
#pragma once

#include "engine/routing/flow/equilibrium.h"
#include "engine/routing/search/incumbent.h"

namespace rubato::routing {

/// Derandomises the rounding, dives and reroutes, until the run is within its gap or a counted effort is
/// spent.
void polish(Run& run, const Traffic& traffic, Equilibrium& relaxed, Incumbent& incumbent);

} // namespace rubato::routing
