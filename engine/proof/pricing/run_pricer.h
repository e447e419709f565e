// Internal. The cheapest unbroken run at given prices of time: the least, over all start < end in a window,
// of the energy plus the time cost from start to end.
#pragma once

#include "engine/model/schedule_problem.h"
#include "engine/proof/pricing/price_curve.h"

namespace rubato {

struct PricedRun {
    double start = 0;
    double end = 0;
    double cost = infinity; ///< Energy plus time cost.
    int effort = 0;         ///< Price steps looked at.
};

/// Offers one processor's time. Safe to ask from several threads.
class RunPricer {
public:
    RunPricer() = default;
    RunPricer(const PriceCurve& curve, const Power& power) { setPrices(curve, power); }

    /// Reuses its memory.
    void setPrices(const PriceCurve& curve, const Power& power);

    /// Takes time about linear in the number of price steps in the window.
    PricedRun cheapest(const Choice& choice) const;

private:
    struct Step {
        double start = 0;
        Power::Speed speed; ///< The cheapest at this price.
        double price = 0;
        double costBefore = 0;
    };
    /// The last entry only marks the end.
    using Steps = std::vector<Step>;

    static void addUpCosts(Steps& steps);
    void growFromEachDrop(const Steps& steps, const Choice& choice, PricedRun& best) const;

    Power power_;
    Steps forward_;
    Steps backward_; ///< With time running the other way.
};

} // namespace rubato
