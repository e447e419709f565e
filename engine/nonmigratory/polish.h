// Internal.
#pragma once

#include "engine/nonmigratory/assignment.h"

namespace rubato {

class Run;

/// Searches from the cheapest of the starts, in ever longer rounds, until the run is within its gap or the
/// effort is spent. The run's time prices guide it.
void polishAssignment(Run& run, const ChoiceTable& table, const std::vector<Assignment>& starts);

} // namespace rubato
