// Internal. Unequal processors with migration (section 4).
#pragma once

#include "engine/run/run.h"

namespace rubato::migratory {

/// The problem is convex, so there is nothing to round or to search.
void solveBest(Run& run);
/// The configuration LP in GLPK. Where the paper runs the ellipsoid method on the dual, this generates
/// columns: the same oracle turns the duals of the program so far into new configurations.
void solveAsInPaper(Run& run);
void solveGreedily(Run& run);

} // namespace rubato::migratory
