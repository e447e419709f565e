// Internal. Each job draws a stretch, and each stretch runs its jobs by deadline at the best speeds.
#pragma once

#include "engine/scheduling/nonpreemptive/stretches.h"
#include "engine/scheduling/relaxation/assignment_relaxation.h"

namespace rubato::nonpreemptive {

/// Rounds a relaxation of Stretches::table(), offers the cheapest draw and returns it.
Sequencing roundStretches(Run& run, const Stretches& stretches, AssignmentRelaxation relaxation);

} // namespace rubato::nonpreemptive
