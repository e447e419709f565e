// Internal. The two proofs for a job shop. The run keeps the better one.
#pragma once

#include "engine/jobshop/grids.h"

namespace rubato {
class Run;
}

namespace rubato::jobshop {

/// Work prices that are read off a schedule. They prove it optimal if the order of operations costs nothing.
void proveByMargins(const Shop& shop, const Grids& grids, const Stints& stints, Run& run);

/// Work prices of the relaxation that forgets the order of a job's operations. They are strong where a
/// processor is the bottleneck.
void proveByWorkPrices(const Shop& shop, const Grids& grids, Run& run);

/// Time prices for processors and jobs, on a grid that an independent checker can handle. They see the
/// order of operations. `rents` come from any good schedule.
void proveByTimePrices(const Shop& shop, const Grids& grids, std::span<const double> rents, Run& run);

} // namespace rubato::jobshop
