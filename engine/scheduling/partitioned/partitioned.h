// Internal. Plans: each periodic task gets one core, and each clock one level, for good.
#pragma once

#include "engine/run/effort.h"

namespace rubato::partitioned {

/// Branch and bound on the settings of the clocks, and then on the cores of the tasks.
void solveWell(Run& run, Effort effort);
/// The same, with the effort of a few seconds.
void solveBest(Run& run);
/// Ends at the first plan, or at the proof that there is none.
void findAny(Run& run, Effort effort);

/// Tasks by falling load, each onto the least loaded core where it fits; then each clock's lowest level that
/// will do.
void solveGreedily(Run& run);
/// The same cores, with every clock at its top level.
void race(Run& run);
/// The steady state of Linux's energy-aware scheduler with the governor schedutil.
void solveAsLinux(Run& run);

} // namespace rubato::partitioned
