// Internal. Scheduling without preemption (section 5).
#pragma once

namespace rubato {

class Run;

void solveNonPreemptive(Run& run);

/// Offers a feasible solution at once, even when the run has stopped.
void offerQuickNonPreemptive(Run& run);

} // namespace rubato
