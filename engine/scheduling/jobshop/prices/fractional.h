// Internal. A fractional solution of the configuration LP of section 6:
//
//     min  sum_c energy_c x_c      s.t.  sum_{c of job} x_c = 1      sum_c time_c(cell) x_c <= |cell|
#pragma once

#include "engine/rounding/lottery.h"
#include "engine/scheduling/jobshop/prices/dual_prices.h"

namespace rubato::jobshop {

struct Share {
    double chance = 0;
    JobConfiguration configuration;
};

struct FractionalSolution {
    TimeGrid grid;
    std::vector<std::vector<Share>> ofJob;
    double value = infinity; ///< The mean energy; set by makeFeasible(), as is the next.
    bool fits = true;        ///< Under the top speeds.

    /// Adds to the chance of an equal configuration, if there is one.
    void add(int job, double chance, JobConfiguration configuration);
};

/// With the processors' own exponents.
double energyOf(const Shop& shop, const JobConfiguration& configuration);

/// Scales each job's chances to add up to 1, and speeds up whatever runs in a cell that is over-full on
/// average, until it fits. So any fractional solution becomes one for which the guarantee holds.
void makeFeasible(const Shop& shop, FractionalSolution& fractional);

Lottery lotteryOf(const Shop& shop, const FractionalSolution& fractional);

} // namespace rubato::jobshop
