// Internal. Min-power routing (section 7).
#pragma once

#include "engine/run/run.h"

namespace rubato::routing {

void solveBest(Run& run);
void solveByRounding(Run& run);
void solveAsInPaper(Run& run);
void solveExactly(Run& run);
void solveGreedily(Run& run);
void solveByShortestPaths(Run& run);

} // namespace rubato::routing
