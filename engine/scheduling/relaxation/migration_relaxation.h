// Internal. Section 4 in continuous time, with y the share of a task's work that a processor does:
//
//     min  sum_ij (w_ij y_ij)^alpha_i / p_ij^(alpha_i - 1)       p_ij = sum_I t_ijI
//     s.t. sum_i y_ij = 1      sum_i t_ijI <= |I|      sum_j t_ijI <= |I|
//
// With migration this is the optimum. For a job shop, whose tasks share their job's time, it is the
// relaxation that forgets the order of operations.
#pragma once

#include "engine/model/time_grid.h"
#include "engine/run/run.h"
#include "engine/scheduling/common/processor_pools.h"

namespace rubato {

/// A task's time on one pool.
struct PoolUse {
    int task = 0;
    Choice choice; ///< Its processor is the pool.
    CellRange intervals;
    std::vector<double> times;  ///< In each of those intervals. Feasible only to within the tolerance.
    std::vector<double> shares; ///< Of the task's work, likewise.
};

struct MigrationRelaxation {
    PooledTable pools;
    TimeGrid grid;
    std::vector<PoolUse> uses;         ///< Ordered by task.
    Certificate certificate;           ///< Work prices.
    std::vector<TimePrice> timePrices; ///< Of the pools' time.
};

/// Solves the run's problem to within the relative tolerance, or as far as there is time.
/// Empty when the memory or the time allows no answer.
std::optional<MigrationRelaxation> relaxMigration(Run& run, double tolerance);

/// A share by which a task's work costs more on a pool at a time.
using Tilt = std::function<double(int task, int pool, double time)>;

/// The same for that problem's pools, whose table may have been narrowed. With a tilt, the prices prove
/// little. Work under a top speed gets a share `reserve` more time than it needs.
std::optional<MigrationRelaxation> relaxMigration(const PooledTable& pools, double tolerance, Run& run,
                                                  const Tilt& tilt = {}, double reserve = 0);

} // namespace rubato
