// Internal.
#pragma once

#include "engine/model/schedule_problem.h"
#include "engine/proof/pricing/price_curve.h"

namespace rubato {

/// The pricing oracle of a task that may be preempted. Each thread needs its own.
class PreemptivePricer {
public:
    PreemptivePricer(std::span<const TimePrice> prices, std::span<const Power> powers);

    /// The least energy plus time cost: the task buys the cheapest time of its window first, and stops where
    /// more time would save less than it costs. Takes time in proportion to the steps that it buys.
    double cost(const Choice& choice);
    /// Of the cheapest choice; 0 for a task that has none, since it takes no time.
    double leastCost(std::span<const Choice> choices);

    /// What all the time that is priced costs.
    static double totalCost(std::span<const TimePrice> prices);

private:
    struct ProcessorPrices {
        PriceCurve curve;
        Power power;
        /// cheapest[level][step] is the cheapest of the 2^level steps from there.
        std::vector<std::vector<int>> cheapest;
    };
    /// Steps from `first` up to `end`, none of them bought yet.
    struct StepRange {
        double price;
        int step;
        int first;
        int end;
        bool operator<(const StepRange& other) const { return price > other.price; }
    };

    void addRange(const ProcessorPrices& own, int first, int end);

    std::vector<ProcessorPrices> ofProcessor_;
    std::vector<StepRange> ranges_;
};

} // namespace rubato
