// Internal. The separation oracle of section 4. At work prices l, job j earns l_j s / w_ij - s^alpha_i per
// unit of time on processor i at speed s. An interval's best configuration is a heaviest matching for that.
#pragma once

#include "engine/scheduling/relaxation/configuration_master.h"

namespace rubato::migratory {

/// The speeds (1 + delta)^k for every whole k. The paper starts at a least speed, but an optimum can be
/// slower.
struct SpeedGrid {
    double logStep = 0;
    /// No job runs so fast that it is done in less than this share of its window. That gives a speed to work
    /// at alpha 1, which costs the same at any.
    double sliver = 0;

    /// Loses less than this relative error, even if speeds were simply rounded up as in Lemma 3.
    static SpeedGrid within(double error, double largestAlpha, int jobs);

    double atLeast(double speed) const { return std::exp(logStep * std::ceil(std::log(speed) / logStep)); }
    double fastest(const Choice& choice) const;
};

class MatchingOracle {
public:
    /// The table outlives the oracle and its configurations.
    explicit MatchingOracle(const ChoiceTable& table);

    const TimeGrid& intervals() const { return intervals_; }

    /// Sets every job's most profitable speed on every processor.
    void setPrices(std::span<const double> prices, const SpeedGrid& grid);
    /// Asked for rising intervals after setPrices(), it sweeps through time.
    SpeedConfiguration best(int interval);

private:
    struct Offer {
        Runner runner;
        double profit = 0;
    };

    const ChoiceTable& table_;
    TimeGrid intervals_;
    std::vector<Offer> offers_; ///< By release.
    int released_ = 0;
    std::vector<const Offer*> alive_;
};

} // namespace rubato::migratory
