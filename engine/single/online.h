// Internal. The online rules AVR, OA and BKP, for one processor.
#pragma once

#include "engine/model/options.h"

namespace rubato {

class Run;

/// Offers the schedule of the run's method. The caller proves the bound, which is YDS.
void solveOnline(Run& run);

/// The proven factor by which the rule can exceed the optimum: alpha^alpha for OA, 2^(alpha - 1) times that
/// for AVR, and 2 (e alpha / (alpha - 1))^alpha for BKP. At alpha 1 all schedules cost the same.
double competitiveRatio(Method rule, double alpha);

} // namespace rubato
