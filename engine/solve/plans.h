// Internal. What goes before and after the solver of a plan.
#pragma once

namespace rubato {

class Run;

/// The certificate: the work prices of the steady state, with migration.
void proveForAnyScheduler(Run& run);

/// For a run without a plan. Throws TooSlow, with the tasks that are the cause and with what would help.
[[noreturn]] void explainLackOfPlan(Run& run);

} // namespace rubato
