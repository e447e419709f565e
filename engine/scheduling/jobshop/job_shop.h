// Internal. The preemptive job shop (section 6).
#pragma once

#include "engine/run/run.h"

namespace rubato::jobshop {

void solveBest(Run& run);
void solveExactly(Run& run);
void solveByRounding(Run& run);
void solveAsInPaper(Run& run);
void solveGreedily(Run& run);

} // namespace rubato::jobshop
