// Internal. Raises the price of time that the jobs ask too much of, and lowers the others.
#pragma once

#include "engine/scheduling/jobshop/prices/dual_prices.h"

namespace rubato::jobshop {

/// A subgradient method with momentum. Each price moves in proportion to its own size, since the prices of
/// one shop can be many orders of magnitude apart.
class PriceAscent {
public:
    /// The first prices set the scale from which a price of 0 can rise again.
    PriceAscent(const Shop& shop, DualPrices duals);

    DualPrices& duals() { return duals_; }

    /// At rate 1, time that is asked for twice over doubles in price.
    void adjust(const Pricing& pricing, double rate);

private:
    const Shop& shop_;
    DualPrices duals_;
    std::vector<double> scale_;
    std::vector<double> excess_; ///< Recent demand over supply, less 1.
};

} // namespace rubato::jobshop
