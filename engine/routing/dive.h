// Internal. Rounding in instalments.
#pragma once

#include "engine/numeric/random.h"
#include "engine/routing/equilibrium.h"

namespace rubato::routing {

/// Rounds each commodity's flows down, and gives the demands left over to the largest remainders.
Flow nearestRouting(const Traffic& traffic, Flow flow);

/// Pins the split demands that are nearest to one path, lets all others settle around them, and repeats.
/// Unlike a draw, it keeps the loads of steep edges where the relaxation wants them. `noise` varies the
/// order.
Flow dive(const Traffic& traffic, Equilibrium& state, Random& random, double noise);

} // namespace rubato::routing
