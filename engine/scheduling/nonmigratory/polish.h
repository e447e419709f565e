// Internal.
#pragma once

#include "engine/run/run.h"
#include "engine/scheduling/common/assignment.h"

namespace rubato::nonmigratory {

/// Searches from the cheapest of the starts, in ever longer rounds, until the run is within its gap or the
/// effort is spent. The run's time prices guide it.
void polishAssignment(Run& run, const ChoiceTable& table, const std::vector<Assignment>& starts);

} // namespace rubato::nonmigratory
