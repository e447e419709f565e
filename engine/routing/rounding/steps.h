// Internal. The step-through of a routing: a flow comes apart into paths, is drawn, and is polished.
#pragma once

#include "engine/routing/rounding/path_lottery.h"

namespace rubato::routing {

/// The run already has the relaxation, the draws' energies and the chances.
void recordRoundingSteps(Run& run, const PathLottery& lottery, const Flow& cheapestDraw);

/// Compares the run's best solution with the draw that the last step showed.
void recordPolishStep(Run& run, double energyOfDraw);

} // namespace rubato::routing
