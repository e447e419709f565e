// Internal. Scheduling without preemption (section 5).
#pragma once

#include "engine/run/run.h"

namespace rubato::nonpreemptive {

void solveBest(Run& run);
void solveByRounding(Run& run);
void solveAsInPaper(Run& run);
void solveExactly(Run& run);
void solveGreedily(Run& run);

} // namespace rubato::nonpreemptive
