// Internal.
#pragma once

#include "engine/model/schedule_problem.h"
#include "engine/run/run.h"

namespace rubato::nonmigratory {

/// Branch and bound on the jobs' processors, from the run's best solution until it is within its gap.
/// The relaxation bounds large subproblems, and its prices rule out choices; small ones are enumerated.
void searchAssignmentsExactly(Run& run, const ChoiceTable& table);

} // namespace rubato::nonmigratory
