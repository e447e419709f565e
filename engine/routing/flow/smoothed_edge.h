// Internal. An edge's price as a continuous function of its load.
#pragma once

#include "engine/routing/flow/edge_costs.h"

namespace rubato::routing {

/// The slope of the relaxed cost is a staircase, and moving one demand at a time would get stuck at its
/// jumps. The augmented Lagrangian leans each jump into a ramp through the last price, the anchor:
///
///     price = anchor + stiffness * (load - k)   near the whole load k, kept between the steps on either
///     side.
///
/// Once the anchor is the optimal price, the smoothed problem has the relaxation's own optimum.
class SmoothedEdge {
public:
    SmoothedEdge(const EdgeCosts& costs, int edge, double load, int mostLoad);

    double load() const { return load_; }
    double price() const { return price_; }
    /// The derivative of the price by the load.
    double curvature() const { return curvature_; }

    void add(double flow) { setLoad(load_ + flow); }

    void setLoad(double load) {
        load_ = load;
        const double pull = pullAt(whole_);
        if (pull < below_ || pull - stiffness_ >= above_)
            findWholeLoad();
        updatePrice();
    }

    /// Makes the price the new anchor. `firmness` is the ramps' slope, relative to the cost's own curvature.
    void anchor(double firmness);

    /// For branching: at least `least` demands are paid for, and more than `most` are not allowed.
    void restrict(int least, int most);
    int least() const { return least_; }
    int most() const { return most_; }

    /// The relaxed cost. A load above most() is charged at the price, which keeps rising while it lasts.
    double cost() const;
    /// The largest price * k - cost(k) over the allowed whole loads.
    double profit() const { return price_ * whole_ - costs_->at(edge_, whole_); }

private:
    double pullAt(int whole) const { return anchor_ + stiffness_ * (load_ - whole); }

    void updatePrice() {
        const double pull = pullAt(whole_);
        price_ = std::max(lowestPrice_, std::min({pull, above_, EdgeCosts::highestPrice}));
        curvature_ = price_ == pull ? stiffness_ : 0;
    }

    void findWholeLoad();

    double load_;
    double price_ = 0;
    double curvature_ = 0;
    double anchor_ = 0;
    double stiffness_ = 0;
    double below_ = 0; ///< The step up to whole_.
    double above_ = 0; ///< The step after whole_.
    double lowestPrice_;
    const EdgeCosts* costs_;
    int edge_;
    int whole_; ///< The most profitable whole load at this price.
    int least_ = 0;
    int most_;
};

} // namespace rubato::routing
