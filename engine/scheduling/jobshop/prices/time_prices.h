// Internal. The proof that sees the order of a job's operations.
#pragma once

#include "engine/run/run.h"
#include "engine/scheduling/jobshop/prices/grids.h"

namespace rubato::jobshop {

/// Prices the time of processors and jobs, on a grid that an independent checker can handle; a shop with
/// no such grid gets none. The schedule tells the prices where to begin.
void proveByTimePrices(const Shop& shop, const Grids& grids, const Segments& segments, Run& run);

} // namespace rubato::jobshop
