// Internal. From an interior point's times to ones that make a feasible and readable schedule.
#pragma once

#include "engine/base/deadline.h"
#include "engine/scheduling/relaxation/migration_relaxation.h"

namespace rubato::migratory {

/// The relaxation's uses with times that fit every job's and pool's intervals. Times that do less than
/// `negligible` of what the job's largest does are dropped, and the rest are gathered into few intervals.
std::vector<PoolUse> feasibleTimes(const MigrationRelaxation& relaxation, double negligible,
                                   const Deadline& deadline);

} // namespace rubato::migratory
