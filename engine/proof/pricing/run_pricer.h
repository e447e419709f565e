// Internal. The cheapest unbroken run at given prices of time: the least, over all start < end in a window,
// of weight^alpha / (end - start)^(alpha - 1) plus the rent from start to end.
#pragma once

#include "engine/base/basics.h"
#include "engine/proof/pricing/price_curve.h"

namespace rubato {

struct PricedRun {
    double start = 0;
    double end = 0;
    double cost = infinity; ///< Energy plus rent.
    int effort = 0;         ///< Price steps looked at.
};

/// Offers one processor's time. Safe to ask from several threads.
class RunMarket {
public:
    RunMarket() = default;
    RunMarket(const PriceCurve& curve, double alpha) { setPrices(curve, alpha); }

    /// Reuses its memory.
    void setPrices(const PriceCurve& curve, double alpha);

    /// Takes time about linear in the number of price steps in the window.
    PricedRun cheapest(const Choice& choice) const;

private:
    struct Step {
        double start = 0;
        double pace = 0;            ///< The time that a unit of weight wants at this price.
        double energyPerWeight = 0; ///< At that pace.
        double price = 0;
        double rentBefore = 0;
    };
    /// The last entry only marks the end.
    using Steps = std::vector<Step>;

    static void addUpRent(Steps& steps);
    void growFromEachDrop(const Steps& steps, const Choice& choice, PricedRun& best) const;

    double alpha_ = 1;
    Steps forward_;
    Steps backward_; ///< With time running the other way.
};

} // namespace rubato
