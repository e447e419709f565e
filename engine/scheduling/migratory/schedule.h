// Internal. From the relaxation's times to a feasible and readable schedule, in three steps.
#pragma once

#include "engine/scheduling/relaxation/migration_relaxation.h"

namespace rubato::migratory {

/// The relaxation's uses with times that fit every job's and pool's intervals. Times that do less than
/// `negligible` of what the job's largest does are dropped, and the rest are gathered into few intervals.
std::vector<PoolUse> feasibleTimes(const MigrationRelaxation& relaxation, double negligible,
                                   const Deadline& deadline);

/// Makes pieces without speeds, so that jobs change processor seldom. Those shorter than `negligible` of
/// their interval and their job give their time to their neighbours.
std::vector<Piece> layOutTimes(const MigrationRelaxation& relaxation, const std::vector<PoolUse>& uses,
                               double negligible);

/// Gives each job the speeds that finish it in its pieces with the least energy: more work would cost the
/// same at the margin on each of its processors.
void setBestSpeeds(const ScheduleProblem& problem, std::vector<Piece>& pieces);

/// The result of all three, settled.
std::vector<Piece> scheduleOf(const Run& run, const MigrationRelaxation& relaxation, double negligible);

/// Among equally good schedules an interior point takes the mean, in which each job is everywhere. This
/// solves again where the relaxation is not negligible, and makes work dearer by up to about `strength` away
/// from one pool and one time for each job. So jobs gather, and the energy rises by about the square of the
/// strength.
std::optional<MigrationRelaxation> tilted(const MigrationRelaxation& relaxation, double negligible,
                                          double strength, double reserve, Run& run);

/// Drops the smallest pieces until there are few enough, or the energy would rise too far.
std::vector<Piece> thinned(const Run& run, std::vector<Piece> pieces, double mostEnergy,
                           std::size_t fewEnough);

/// Of settled pieces. Infinite if they exceed a top speed, or the checker would refuse them.
double energyOf(const Run& run, const std::vector<Piece>& pieces);

/// Tells the run's best schedule: the times in each interval, and the matchings of the busiest one.
void recordMigrationSteps(Run& run, const TimeGrid& grid);

} // namespace rubato::migratory
