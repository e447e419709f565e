// Internal. The exact searches.
#pragma once

#include "engine/run/effort.h"
#include "engine/scheduling/common/assignment.h"

namespace rubato::nonmigratory {

/// Branch and bound on the jobs' processors, from the run's best solution until it is within its gap or the
/// effort is over. The relaxation bounds large subproblems, and its prices rule out choices; small ones are
/// enumerated.
void searchAssignmentsExactly(Run& run, const ChoiceTable& table, Effort effort);

/// Searches all assignments of a table with few of them, offers those that improve the run, and returns a
/// bound on all of them. YDS energy is supermodular: a job adds no less later than it would now. So a partial
/// assignment is bounded by its energy plus the least that each other job would add to it alone.
double enumerateAssignments(Run& run, const ChoiceTable& table, Effort& effort);

} // namespace rubato::nonmigratory
