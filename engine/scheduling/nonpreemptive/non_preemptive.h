// Internal. Scheduling without preemption (section 5).
#pragma once

#include "engine/run/effort.h"

namespace rubato::nonpreemptive {

void solveWell(Run& run, Effort exactSearch);
void solveByRounding(Run& run);
void solveAsInPaper(Run& run);
void solveGreedily(Run& run);

} // namespace rubato::nonpreemptive
