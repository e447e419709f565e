// Internal. Min-power routing (section 7).
#pragma once

namespace rubato {

class Run;

void solveRouting(Run& run);

/// Offers a feasible solution at once, even when the run has stopped.
void offerQuickRouting(Run& run);

} // namespace rubato
