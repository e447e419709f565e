// Internal. The online rules AVR, OA and BKP, for one processor.
#pragma once

namespace rubato {

class Run;

/// Offers the schedule of the run's method. The caller proves the bound, which is YDS.
void solveOnline(Run& run);

} // namespace rubato
