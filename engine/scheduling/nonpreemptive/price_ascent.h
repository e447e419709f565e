// Internal. Finds time prices that prove much about unbroken runs. They maximise
//
//     sum_j (cheapest run of job j, energy plus time cost) - (cost of all time)
//
// which is the dual of the linear program in which every job draws one run and no time is overbooked.
#pragma once

#include "engine/base/deadline.h"
#include "engine/proof/pricing/run_pricer.h"
#include "engine/scheduling/common/processor_pools.h"
#include "engine/scheduling/nonpreemptive/sequencing.h"

namespace rubato::nonpreemptive {

/// A job's cheapest run in one round.
struct ChosenRun {
    int pool = -1; ///< -1 for a job that takes no time.
    double start = 0;
    double end = 0;
};

/// One run for each job.
using ChosenRuns = std::vector<ChosenRun>;

/// A subgradient method: each round finds every job's cheapest run, and each cell's price is multiplied up if
/// the cell is overbooked and down if not. Steps are scaled by each cell's recent imbalance (as in Adam), so
/// the method needs no unit of energy, and a tiny job can lift its price until a huge one keeps away.
class PriceAscent {
public:
    struct Budget {
        double effort = 0; ///< In price steps looked at; each takes about 20 ns.
        int mostRounds = 0;
        int mostParts = 1;    ///< Into how many cells an interval is cut, if the effort allows.
        double firstStep = 0; ///< The logarithm of the factor by which a price may move in one round.
        double lastStep = 0;
    };

    /// Intervals end at releases, deadlines and the ends of `guide`'s stints, or at fewer of them if too
    /// few rounds would be left. Prices begin as the pools' means of `start`.
    PriceAscent(const ScheduleProblem& problem, const ProcessorPools& pools, const Sequencing& guide,
                std::span<const TimePrice> start, const Budget& budget);

    /// Ends early at a bound that is `enough`.
    void climb(double enough, const Deadline& deadline, int threads);

    double bound() const { return bound_; }
    Certificate certificate() const;
    /// A sample of the last rounds. Together they come close to the linear program's solution.
    const std::vector<ChosenRuns>& lateRuns() const { return lateRuns_; }

private:
    struct Cell {
        double booked = 0;
        double trend = 0;  ///< Recent mean of the overbooking, as a share of the capacity.
        double spread = 0; ///< Recent mean of its square.
        double priceSum = 0;
    };
    struct PoolPrices {
        Power power;
        int processors = 0;
        PriceCurve curve;
        std::vector<Cell> cells;
        RunPricer pricer;
    };

    void layOutCells(const Sequencing& guide);
    void setStartPrices(std::span<const TimePrice> start);
    bool priceJobs(const Deadline& deadline, int threads);
    void movePrices(double step, int round);

    const ProcessorPools& pools_;
    Budget budget_;
    std::vector<std::vector<Choice>> choices_; ///< Of each job, with pools for processors.
    std::vector<PoolPrices> ofPool_;
    ChosenRuns runs_;
    double effortOfRound_ = 0;
    double bound_ = 0;
    std::vector<PriceCurve> bestCurves_;
    std::vector<ChosenRuns> lateRuns_;
};

/// Rounds one round's runs: each job goes to the processor of its pool that is free first.
Sequencing sequencingOf(const ScheduleProblem& problem, const ProcessorPools& pools, const ChosenRuns& runs);

} // namespace rubato::nonpreemptive
