// Internal. Section 5's rounding: each job draws a stretch, which runs its jobs by deadline.
#pragma once

#include "engine/run/run.h"
#include "engine/scheduling/nonpreemptive/stretches.h"
#include "engine/scheduling/relaxation/assignment_relaxation.h"

namespace rubato::nonpreemptive {

/// The paper's LP of the stretches' table, in GLPK. A configuration is a run of slots, so all are written
/// down. Empty if the run stopped first. Throws Error if the slots are too many or too few.
std::optional<AssignmentRelaxation> relaxOnContiguousSlots(Run& run, const Stretches& stretches);

/// Rounds a relaxation of Stretches::table(), offers the cheapest draw and returns it.
Sequencing roundStretches(Run& run, const Stretches& stretches, AssignmentRelaxation relaxation);

/// The first few cuts one by one, then all stretches. `guide` is what the stretches were made from.
void recordCutSteps(Run& run, const Sequencing& guide, const Stretches& stretches);

/// The run's best solution, against its cheapest draw and its bound, if the run records steps.
void recordPolishStep(Run& run);

} // namespace rubato::nonpreemptive
