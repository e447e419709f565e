// Internal. The configuration LP of section 3 in continuous time, with y the chance of a processor:
//
//     min  sum_ij (w_ij y_ij)^alpha_i / p_ij^(alpha_i - 1)       p_ij = sum_I t_ijI
//     s.t. sum_i y_ij = 1      t_ijI <= y_ij |I|      sum_j t_ijI <= |I|
#pragma once

#include "engine/rounding/lottery.h"
#include "engine/scheduling/relaxation/work_shares.h"

namespace rubato {

struct AssignmentRelaxation {
    /// One configuration for each processor that a job has a chance of. Processors are the table's.
    Lottery lottery;
    double value = 0;
    std::vector<TimePrice> prices;
    double bound = 0; ///< What the prices prove about the table's problem.
    bool fits = true; ///< Under the top speeds. If not, the value is mostly the price of overload.
};

/// Solves to within (1 + epsilon) of the bound, or as far as there is time. Uses only the run's deadline,
/// threads and memory limit, so the table may be any. Empty when the memory or the time allows no answer.
std::optional<AssignmentRelaxation> relaxAssignment(const ChoiceTable& table, double epsilon, Run& run);

/// The same, for a caller who has asked shareWorkIfLong() already. With shares it also stops at a bound that
/// is `enough`.
std::optional<AssignmentRelaxation> relaxAssignment(const PooledTable& pools,
                                                    const std::optional<WorkShares>& shares, double epsilon,
                                                    double enough, Run& run);

} // namespace rubato
