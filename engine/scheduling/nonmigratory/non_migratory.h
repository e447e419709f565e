// Internal. Unequal processors without migration (section 3).
#pragma once

#include "engine/run/effort.h"

namespace rubato::nonmigratory {

void solveWell(Run& run, Effort exactSearch);
void solveByRounding(Run& run);
void solveAsInPaper(Run& run);

} // namespace rubato::nonmigratory
