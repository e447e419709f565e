// Internal. The pictures before and after the rounding's own, for stepping through section 5.
#pragma once

#include "engine/run/run.h"
#include "engine/scheduling/nonpreemptive/stretches.h"

namespace rubato::nonpreemptive {

/// The first few cuts one by one, then all stretches. `guide` is what the stretches were made from.
void recordCutSteps(Run& run, const Sequencing& guide, const Stretches& stretches);

/// The run's best solution, against its cheapest draw and its bound, if the run records steps.
void recordPolishStep(Run& run);

} // namespace rubato::nonpreemptive
