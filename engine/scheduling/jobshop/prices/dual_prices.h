// Internal. Prices of time on a grid, and what each job would do at those prices.
#pragma once

#include "engine/proof/pricing/chain_pricer.h"
#include "engine/run/run.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// A lane is a processor or, after the processors, a job. Jobs have lanes only where cells are shared,
/// since only there can a job use more than all of its own time.
class Tariff {
public:
    /// Spreads each stage's rent over its window. Jobs choose among `subdivide` cells in each step.
    Tariff(const Shop& shop, TimeGrid steps, int subdivide, Meeting meeting, std::span<const double> rents);

    const TimeGrid& steps() const { return steps_; }
    const TimeGrid& cells() const { return cells_; }
    int subdivide() const { return subdivide_; }
    Meeting meeting() const { return meeting_; }
    bool pricesJobs() const { return meeting_ == Meeting::SharedCell; }

    /// Where a lane's price for a step is in prices().
    int ofProcessor(int processor, int step) const { return processor * steps_.size() + step; }
    int ofJob(int job, int step) const { return ofProcessor(processorCount_ + job, step); }
    double lengthAt(int entry) const { return steps_.lengths()[entry % steps_.size()]; }
    std::vector<double>& prices() { return prices_; }
    const std::vector<double>& prices() const { return prices_; }

    /// Takes over the prices of a tariff with the same lanes on another grid.
    void adopt(const Tariff& other);
    /// What all the time would cost.
    double totalRent() const;

private:
    TimeGrid steps_;
    TimeGrid cells_;
    int subdivide_;
    Meeting meeting_;
    int processorCount_;
    std::vector<double> prices_;
};

/// Time that a stage takes in one step, and the weight that it gets done there.
struct Purchase {
    int stage = 0;
    int step = 0;
    double time = 0;
    double weight = 0;
    bool operator==(const Purchase&) const = default;
};

/// A schedule of one job, in order of time: the paper's configuration.
using Itinerary = std::vector<Purchase>;

struct Response {
    std::vector<Itinerary> ofJob;
    /// The jobs' energy and rent, less the rent of all time. No mixture of itineraries that fits costs less.
    double bound = 0;
};

/// Each job's cheapest itinerary. Empty if the run stops, or if a cost is beyond the range of a double.
/// With `disagreement`, each job misjudges each price by up to that share, so that similar jobs do not all
/// rush for the same cells; the bound then proves nothing.
std::optional<Response> respond(const Shop& shop, const Tariff& tariff, const Run& run,
                                double disagreement = 0);

} // namespace rubato::jobshop
