// Internal. The local search on the jobs' processors.
#pragma once

#include "engine/scheduling/common/assignment.h"

namespace rubato::assignment {

enum class Patience { Brief, Full };

/// Searches from the cheapest of the starts, in ever longer rounds, until the run is within its gap or the
/// effort is spent. The time prices guide it.
void polish(Run& run, const ChoiceTable& table, std::span<const TimePrice> prices,
            const std::vector<Assignment>& starts, Patience patience);

} // namespace rubato::assignment
