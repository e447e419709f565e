// Internal. For a schedule whose clock program would be too large: solves that of one block of time after
// another, in which each job keeps the share of its work that it does there.
#pragma once

#include "engine/run/effort.h"

namespace rubato::clocks {

/// The prices are a guess at each job's work price.
void refineInBlocks(Run& run, std::span<const double> prices, Effort effort);

} // namespace rubato::clocks
