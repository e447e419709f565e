// Internal.
#pragma once

#include "engine/model/schedule_problem.h"
#include "engine/run/run.h"

namespace rubato::nonmigratory {

/// Searches all assignments of a table with few of them, offers those that improve the run, and returns a
/// bound on all of them. YDS energy is supermodular: a job adds no less later than it would now. So a partial
/// assignment is bounded by its energy plus the least that each other job would add to it alone.
double enumerateAssignments(Run& run, const ChoiceTable& table);

} // namespace rubato::nonmigratory
