// Internal. Min-power routing (section 7).
#pragma once

#include "engine/run/effort.h"

namespace rubato::routing {

void solveWell(Run& run, Effort exactSearch);
void solveByRounding(Run& run);
void solveAsInPaper(Run& run);
void solveGreedily(Run& run);
void solveByShortestPaths(Run& run);

} // namespace rubato::routing
