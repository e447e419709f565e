// Internal. The job shop's proofs. Each does nothing once the run has stopped.
#pragma once

#include "engine/run/run.h"
#include "engine/scheduling/jobshop/prices/grids.h"

namespace rubato::jobshop {

// Work prices forget the order of a job's operations. They are strong where a processor is the bottleneck.

/// At the speeds that each processor needs on its own (YDS). Proves at least the sum of those energies.
void proveByProcessors(const Shop& shop, const Grids& grids, Run& run);

/// At the speeds of a schedule. Proves it optimal if the order of operations costs it nothing.
void proveByMargins(const Shop& shop, const Grids& grids, const Segments& segments, Run& run);

/// The best work prices, from the migratory relaxation, if that is small enough.
void proveByRelaxing(const Shop& shop, const Grids& grids, Run& run);

/// Time prices see the order. A shop too large for any grid gets none. The schedule tells the prices where to
/// begin. Shaving the windows first raised the bounds of ft10 and ta01 by at most 0.05 %.
void proveByTimePrices(const Shop& shop, const Grids& grids, const Segments& segments, Run& run);

} // namespace rubato::jobshop
