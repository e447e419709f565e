// Internal. One processor with preemption. YDS is the optimum with and without migration, and the relaxation
// too.
#pragma once

#include "engine/scheduling/single/online.h"

namespace rubato::single {

void solveByYds(Run& run);
/// For the methods that relax and draw. No job has a choice, so nothing is drawn.
void solveAsRelaxation(Run& run);

/// Its bound is the optimum.
void solveOnline(Run& run, const OnlineRule& rule);

} // namespace rubato::single
