// Internal. The configuration LP of section 5, in GLPK. A configuration is a run of neighbouring slots, so
// there are few enough to write them all down.
#pragma once

#include "engine/scheduling/nonpreemptive/stretches.h"
#include "engine/scheduling/relaxation/assignment_relaxation.h"

namespace rubato::nonpreemptive {

/// A relaxation of the stretches' table; empty if the run stopped first.
/// Throws Error if the slots are too many or too few.
std::optional<AssignmentRelaxation> relaxOnContiguousSlots(Run& run, const Stretches& stretches);

} // namespace rubato::nonpreemptive
