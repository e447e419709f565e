// Internal. Unequal processors without migration (section 3).
#pragma once

#include "engine/run/run.h"

namespace rubato::nonmigratory {

void solveBest(Run& run);
void solveByRounding(Run& run);
void solveAsInPaper(Run& run);
void solveExactly(Run& run);

} // namespace rubato::nonmigratory
