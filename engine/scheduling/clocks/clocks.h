// Internal. The stage after any variant's solver, which has ignored shared clocks. Its schedules were made to
// obey them in the simplest way; this wins back what that cost, and tightens the proof.
#pragma once

#include "engine/run/effort.h"

namespace rubato::clocks {

/// Does nothing without a timetable on shared clocks. Each of its two searches gets the effort.
void refine(Run& run, Effort effort);

} // namespace rubato::clocks
