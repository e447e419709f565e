// Internal. What a processor draws while it runs, and all that follows from that. It draws nothing while it
// stands. A formula for it appears nowhere else.
//
// The solvers see one convex function of the mean speed: the lower hull of standing still and all that the
// processor can do. Beyond a top speed it goes on very steeply instead of ending, so a search can start from
// a schedule that is too fast and find its way back. That only lowers costs, so bounds stay true.
#pragma once

#include "engine/base/basics.h"
#include "engine/base/digits.h"
#include "engine/model/instance.h"
#include "engine/model/solution.h"

#include <algorithm>
#include <cmath>
#include <compare>
#include <memory>
#include <span>

namespace rubato {

/// A time price is for a unit of time. A work price is for all of the `work` that is passed with it.
/// The plain law, coefficient * speed^alpha, is inline for the innermost loops; the rest is in power.cpp.
class Power {
public:
    explicit Power(double alpha = 1, double coefficient = 1) : alpha_(alpha), coefficient_(coefficient) {}
    /// The processor is valid. Making one with levels allocates; copying it does not.
    explicit Power(const Processor& processor);
    /// An edge's speed is its load, and it runs for one unit of time.
    Power(const Edge& edge, double bandwidth)
        : Power(edge.alpha, edge.coefficient * std::pow(bandwidth, edge.alpha)) {}

    // What the processor can do.

    /// No levels, no static power and no top speed.
    bool isPlain() const { return !law_; }
    /// Then the speed does not matter, and time is worth nothing.
    bool isLinear() const { return alpha_ == 1 && isPlain(); }
    /// Infinite if there is none.
    double topSpeed() const;
    /// Where work costs least. Nothing is gained below it; it is 0 without levels or static power.
    double criticalSpeed() const;
    /// Empty if the processor has no such speed.
    std::optional<double> drawnAt(double speed) const;
    /// The same, but a speed that it lacks counts as a mean speed.
    double drawnOrMixedAt(double speed) const;
    double energy(const Piece& piece) const {
        return (piece.end - piece.start) * drawnOrMixedAt(piece.speed);
    }
    /// Whether this is the level's speed, but for rounding.
    static bool isAtLevel(double speed, double levelSpeed);

    struct Point {
        double speed = 0;
        double power = 0;
        auto operator<=>(const Point&) const = default;
    };
    /// The levels that are worth using, from the critical speed up. Empty for a curve.
    std::span<const Point> hull() const;
    /// No mix of other levels, or of standing still, reaches this level's speed for less, but for rounding.
    bool isOnHull(const Level& level) const { return level.power <= at(level.speed) * (1 + relativeNoise); }
    /// The two speeds between which time is divided for this mean speed. The lower is 0 for standing still.
    std::pair<double, double> mixFor(double speed) const;
    /// A mean speed may exceed the top speed by this share, which is well within the checker's tolerance.
    static constexpr double topSlack = 2e-8;
    bool reaches(double speed) const { return isPlain() || speed <= topSpeed() * (1 + topSlack); }

    // What a mean speed costs.

    double at(double speed) const { return law_ ? hullAt(speed) : coefficient_ * std::pow(speed, alpha_); }
    double energyPerWork(double speed) const {
        return law_ ? hullPerWork(speed) : coefficient_ * std::pow(speed, alpha_ - 1);
    }
    /// The same but for the last bit, and several times faster at alpha 3.
    double quickEnergyPerWork(double speed) const {
        return law_          ? hullPerWork(speed)
               : alpha_ == 3 ? coefficient_ * speed * speed
               : alpha_ == 2 ? coefficient_ * speed
                             : energyPerWork(speed);
    }
    /// The least that this work costs in at most this time.
    double energy(double work, double time) const {
        return work == 0 ? 0 : work * energyPerWork(work / time);
    }
    /// With this as the energy for each unit of work that the top speed leaves undone.
    Power withOverloadPrice(double price) const;

    // Time prices.

    /// Given by its inverse, which is finite where the speed is not.
    struct Speed {
        double timePerWork = 0;
        double energyPerWork = 0;
    };
    /// The speed at which energy and time together cost least. It is never above the top speed.
    Speed cheapestSpeed(double timePrice) const {
        if (law_)
            return cheapestOnHull(timePrice);
        if (isLinear())
            return {0, coefficient_};
        const double time = std::pow(coefficient_ * (alpha_ - 1) / timePrice, 1 / alpha_);
        return {time, time < infinity ? timePrice * time / (alpha_ - 1) : 0};
    }
    double cheapestTime(double work, double timePrice) const {
        return work * cheapestSpeed(timePrice).timePerWork;
    }
    /// The lowest price at which this speed is the cheapest.
    double timePrice(double speed) const {
        return law_ ? tangentAt(speed).timePrice : coefficient_ * ((alpha_ - 1) * std::pow(speed, alpha_));
    }

    /// At the time price q, a unit of work costs the least of some concave arcs, in energy and time together.
    /// A level's arc is a line. A formula's is factor * (q + shift)^exponent, and a line from its top speed
    /// on.
    struct CostArc {
        double base = 0;
        double slope = 0;
        double straightFrom = 0;
        double factor = 0;
        double shift = 0;
        double exponent = 1;
    };
    /// With a top speed, the last is flat: that of the work left undone.
    std::vector<CostArc> costArcs(double timeUnit, double energyUnit) const;

    /// The energy as a function of the time, with its first two derivatives.
    struct Margins {
        double energy = 0;
        double timePrice = 0; ///< The marginal energy: what a unit of time would save.
        double curvature = 0; ///< How fast that falls with more time.
    };
    /// For Newton's method, so corners are rounded off: exact for the plain law only.
    Margins margins(double work, double time) const {
        if (law_)
            return roundedMargins(work, time);
        const double perTime = 1 / time;
        const double energy = work * quickEnergyPerWork(work * perTime);
        const double price = (alpha_ - 1) * energy * perTime;
        return {energy, price, alpha_ * price * perTime};
    }
    /// For the method of multipliers: at a corner, the price moves away from an estimate in proportion to the
    /// time. Repeated with each price as the next estimate, it is exact in the limit.
    Margins marginsNear(double work, double time, double estimate) const;
    /// What that time is worth at the price of margins().
    double timeValue(double work, double time) const {
        return law_ ? time * roundedMargins(work, time).timePrice : (alpha_ - 1) * energy(work, time);
    }

    // Work prices.

    /// The most that being paid this price can earn above the energy, per unit of time.
    double profit(double work, double workPrice) const;
    double mostProfitableSpeed(double work, double workPrice) const;
    /// The lowest price at which this speed is the most profitable: the marginal energy of the work.
    double workPrice(double work, double speed) const {
        return law_ ? work * tangentAt(speed).slope
                    : alpha_ * coefficient_ * work * std::pow(speed, alpha_ - 1);
    }

    // For the plain law. Any other is its own law for weight, and strictly convex enough.

    /// The logarithm of workPrice(), which does not overflow, and its derivative by that of the speed.
    double logWorkPrice(double work, double speed) const {
        return std::log(alpha_ * coefficient_ * work) + (alpha_ - 1) * std::log(speed);
    }
    double workPriceElasticity() const { return alpha_ - 1; }
    /// The same law for weight, which is work * weightPerWork(): a unit of it at speed 1 costs 1.
    Power forWeight() const { return law_ ? *this : Power(alpha_); }
    double weightPerWork() const { return law_ ? 1 : std::pow(coefficient_, 1 / alpha_); }
    /// Bent by a hair if it is linear, for methods in which time must have a price.
    Power strictlyConvex() const { return law_ ? *this : Power(std::max(alpha_, 1 + 1e-9), coefficient_); }
    /// For the guarantees, the paper's programs, and routing.
    double alpha() const { return alpha_; }

    std::partial_ordering operator<=>(const Power& other) const;
    bool operator==(const Power& other) const { return std::is_eq(*this <=> other); }

private:
    struct Law;
    /// The line slope * speed - timePrice, which touches the hull.
    struct Tangent {
        double slope = 0;
        double timePrice = 0;
        auto operator<=>(const Tangent&) const = default;
    };

    double formulaAt(double speed) const;
    double hullAt(double speed) const;
    double hullPerWork(double speed) const;
    Tangent tangentAt(double speed) const;
    Speed cheapestOnHull(double timePrice) const;
    Margins formulaMargins(double work, double time) const;
    Margins roundedMargins(double work, double time) const;

    double alpha_;
    double coefficient_;
    std::shared_ptr<const Law> law_; ///< Null for the plain law.
};

} // namespace rubato
