// Internal.
#pragma once

#include "engine/model/time_grid.h"
#include "engine/run/run.h"

namespace rubato::migratory {

/// Tells the run's best schedule: the times in each interval, and the matchings of the busiest one.
void recordMigrationSteps(Run& run, const TimeGrid& grid);

} // namespace rubato::migratory
