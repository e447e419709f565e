// Internal. The preemptive job shop (section 6).
#pragma once

#include "engine/run/effort.h"

namespace rubato::jobshop {

void solveWell(Run& run, Effort exactSearch);
void solveByRounding(Run& run);
void solveAsInPaper(Run& run);
void solveGreedily(Run& run);

} // namespace rubato::jobshop
