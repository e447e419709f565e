// Internal. Rounding in instalments.
#pragma once

#include "engine/base/random.h"
#include "engine/routing/flow/equilibrium.h"

namespace rubato::routing {

/// Rounds each commodity's flows down, and gives the demands left over to the largest remainders.
Flow nearestRouting(const Traffic& traffic, Flow flow);

struct DiveStyle {
    double noise = 0; ///< Varies the order of pinning; at 1 it is about random.
    int instalmentsPerSearch = 3;
};

/// Pins the split demands that are nearest to one path, lets all others settle around them, and repeats.
/// Unlike a draw, it keeps the loads of steep edges where the relaxation wants them.
Flow dive(const Traffic& traffic, Equilibrium& state, Random& random, const DiveStyle& style = {});

} // namespace rubato::routing
