#include "engine/routing/flow/smoothed_edge.h"

#include "engine/base/basics.h"

namespace rubato::routing {

SmoothedEdge::SmoothedEdge(const EdgeCosts& costs, int edge, double load, int mostLoad)
    : load_(load), lowestPrice_(costs.step(edge, 0)), costs_(&costs), edge_(edge),
      whole_(static_cast<int>(load)), most_(mostLoad) {
    price_ = (costs.step(edge, std::max(0, whole_ - 1)) + costs.step(edge, whole_)) / 2;
    anchor(1);
}

void SmoothedEdge::anchor(double firmness) {
    anchor_ = price_;
    // The price over the load stands in for the curvature: unlike the jump, it is sensible at alpha 1 and 10.
    const double typicalPrice = std::max(price_, costs_->step(edge_, std::max(0, least_ - 1)));
    stiffness_ = firmness * typicalPrice / (1 + whole_) + std::numeric_limits<double>::min();
    findWholeLoad();
    updatePrice();
}

void SmoothedEdge::restrict(int least, int most) {
    least_ = least;
    most_ = most;
    lowestPrice_ = least > 0 ? 0 : costs_->step(edge_, 0);
    whole_ = std::clamp(whole_, least, most);
    findWholeLoad();
    updatePrice();
}

double SmoothedEdge::cost() const {
    const double allowed = std::clamp<double>(load_, least_, most_);
    const double excess = load_ - allowed;
    return costs_->between(edge_, allowed) +
           (excess > 0 ? excess * std::max(2 * price_, costs_->step(edge_, most_)) : 0);
}

/// The largest whole load whose ramp has begun, by galloping from the last one and then bisecting.
void SmoothedEdge::findWholeLoad() {
    const auto hasBegun = [&](int whole) {
        return whole <= least_ || (whole <= most_ && pullAt(whole) >= costs_->step(edge_, whole - 1));
    };
    int begun = whole_;
    int notBegun = whole_ + 1;
    for (int stride = 1; !hasBegun(begun); stride *= 2) {
        notBegun = begun;
        begun = std::max(least_, begun - stride);
    }
    for (int stride = 1; hasBegun(notBegun); stride *= 2) {
        begun = notBegun;
        notBegun += stride;
    }
    while (notBegun - begun > 1) {
        const int middle = (begun + notBegun) / 2;
        (hasBegun(middle) ? begun : notBegun) = middle;
    }
    whole_ = begun;
    below_ = whole_ > least_ ? costs_->step(edge_, whole_ - 1) : -infinity;
    above_ = whole_ < most_ ? costs_->step(edge_, whole_) : infinity;
}

} // namespace rubato::routing
