// Internal. The preemptive job shop (section 6).
#pragma once

namespace rubato {

class Run;

void solveJobShop(Run& run);

/// Offers a feasible solution at once, even when the run has stopped.
void offerQuickJobShop(Run& run);

} // namespace rubato
