// Internal. Unequal processors without migration (section 3).
#pragma once

namespace rubato {

class Run;

void solveNonMigratory(Run& run);

/// Offers the greedy assignment at once, even when the run has stopped.
void offerQuickAssignment(Run& run);

} // namespace rubato
