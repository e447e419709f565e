// Internal. Dual prices of time on a grid, and the pricing oracle: each job's cheapest configuration.
#pragma once

#include "engine/proof/pricing/chain_pricer.h"
#include "engine/run/run.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// A resource is a processor or, after the processors, a job. Jobs are priced only where cells are
/// shared, since only there can a job use more than all of its own time.
class DualPrices {
public:
    /// Spreads each operation's time value over its window. Jobs choose among `subdivide` cells in each step.
    DualPrices(const Shop& shop, TimeGrid steps, int subdivide, Meeting meeting,
               std::span<const double> timeValues);

    const TimeGrid& steps() const { return steps_; }
    const TimeGrid& cells() const { return cells_; }
    int subdivide() const { return subdivide_; }
    Meeting meeting() const { return meeting_; }
    bool pricesJobs() const { return meeting_ == Meeting::SharedCell; }

    /// Where a resource's price for a step is in prices().
    int ofProcessor(int processor, int step) const { return processor * steps_.size() + step; }
    int ofJob(int job, int step) const { return ofProcessor(processorCount_ + job, step); }
    double lengthAt(int entry) const { return steps_.lengths()[entry % steps_.size()]; }
    std::vector<double>& prices() { return prices_; }
    const std::vector<double>& prices() const { return prices_; }

    /// Takes over the prices of the same resources from another grid.
    void adopt(const DualPrices& other);
    /// What all the time would cost.
    double totalCost() const;

private:
    TimeGrid steps_;
    TimeGrid cells_;
    int subdivide_;
    Meeting meeting_;
    int processorCount_;
    std::vector<double> prices_;
};

/// Time that an operation takes in one step, and the weight that it gets done there.
struct TimeUse {
    int operation = 0;
    int step = 0;
    double time = 0;
    double weight = 0;
    bool operator==(const TimeUse&) const = default;
};

/// A schedule of one job, in order of time: the paper's configuration.
using JobConfiguration = std::vector<TimeUse>;

struct Pricing {
    std::vector<JobConfiguration> ofJob;
    /// The jobs' energy and time cost, less the cost of all time. No feasible fractional solution costs less.
    double bound = 0;
};

/// Each job's cheapest configuration. Empty if the run stops, or if a cost is beyond the range of a double.
/// With `perturbation`, each job misjudges each price by up to that share, so that similar jobs do not all
/// rush for the same cells; the bound then proves nothing.
std::optional<Pricing> priceJobs(const Shop& shop, const DualPrices& duals, const Run& run,
                                 double perturbation = 0);

} // namespace rubato::jobshop
