// Internal. One processor with preemption. YDS is the optimum with and without migration, and the relaxation
// too.
#pragma once

#include "engine/run/run.h"

namespace rubato::single {

void solveByYds(Run& run);
/// For the methods that relax and draw. No job has a choice, so nothing is drawn.
void solveAsRelaxation(Run& run);

/// The online rules. Their bound is the optimum.
void solveByAvr(Run& run);
void solveByOa(Run& run);
void solveByBkp(Run& run);

} // namespace rubato::single
