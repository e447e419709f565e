// Internal. The rounding, told in steps.
#pragma once

#include "engine/model/insight.h"
#include "engine/rounding/lottery.h"

namespace rubato {

/// "Fractional", "draw", "collide" and "merge", for the cheapest draw. The run has its draws and chances.
void recordLotterySteps(Run& run, const Lottery& lottery, const Draw& draw, Plan merged);

} // namespace rubato
