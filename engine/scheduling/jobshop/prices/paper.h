// Internal. The configuration LP of section 6 in GLPK, with column generation for the ellipsoid method.
#pragma once

#include "engine/scheduling/jobshop/prices/relaxation.h"

namespace rubato::jobshop {

/// On the grid that the options ask for, or else on finer and finer ones until the value moves less than
/// epsilon or the effort is spent. Throws Error for a grid that is too coarse or too large. Empty if the run
/// stops first.
std::optional<FractionalSolution> relaxAsInPaper(const Shop& shop, const Grids& grids,
                                                 std::span<const double> timeValues, const Run& run);

} // namespace rubato::jobshop
