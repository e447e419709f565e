// Internal. What a processor draws while it runs, and all that follows from that. It draws nothing while it
// stands. The solvers rely on its being convex; a formula for it appears nowhere else.
#pragma once

#include "engine/base/basics.h"
#include "engine/model/instance.h"
#include "engine/model/solution.h"

#include <algorithm>
#include <cmath>

namespace rubato {

/// A time price is for a unit of time. A work price is for all of the `work` that is passed with it.
class Power {
public:
    /// coefficient * speed^alpha
    explicit Power(double alpha = 1, double coefficient = 1) : alpha_(alpha), coefficient_(coefficient) {}
    explicit Power(const Processor& processor) : Power(processor.alpha, processor.coefficient) {}
    /// An edge's speed is its load, and it runs for one unit of time.
    Power(const Edge& edge, double bandwidth)
        : Power(edge.alpha, edge.coefficient * std::pow(bandwidth, edge.alpha)) {}

    double at(double speed) const { return coefficient_ * std::pow(speed, alpha_); }
    double energyPerWork(double speed) const { return coefficient_ * std::pow(speed, alpha_ - 1); }
    /// The same but for the last bit, and several times faster at alpha 3: for the innermost loops.
    double quickEnergyPerWork(double speed) const {
        return alpha_ == 3   ? coefficient_ * speed * speed
               : alpha_ == 2 ? coefficient_ * speed
                             : energyPerWork(speed);
    }
    /// The least that this work costs in at most this time.
    double energy(double work, double time) const {
        return work == 0 ? 0 : work * energyPerWork(work / time);
    }
    double energy(const Piece& piece) const { return (piece.end - piece.start) * at(piece.speed); }
    /// Then the speed does not matter, and time is worth nothing.
    bool isLinear() const { return alpha_ == 1; }

    /// Given by its inverse, which is finite where the speed is not.
    struct Speed {
        double timePerWork = 0;
        double energyPerWork = 0;
    };
    /// The speed at which energy and time together cost least.
    Speed cheapestSpeed(double timePrice) const {
        if (isLinear())
            return {0, coefficient_};
        const double time = std::pow(coefficient_ * (alpha_ - 1) / timePrice, 1 / alpha_);
        return {time, time < infinity ? timePrice * time / (alpha_ - 1) : 0};
    }
    double cheapestTime(double work, double timePrice) const {
        return work * cheapestSpeed(timePrice).timePerWork;
    }
    /// The price at which this speed is the cheapest.
    double timePrice(double speed) const { return coefficient_ * ((alpha_ - 1) * std::pow(speed, alpha_)); }

    /// At the time price q, the work's energy and time cost at least factor * q^exponent.
    struct CostCurve {
        double factor;
        double exponent;
    };
    CostCurve costCurve(double work, double timeUnit, double energyUnit) const {
        const double exponent = 1 - 1 / alpha_;
        return {alpha_ * work * std::pow((alpha_ - 1) * timeUnit, -exponent) *
                    std::pow(energyUnit / coefficient_, -1 / alpha_),
                exponent};
    }

    /// The energy as a function of the time, with its first two derivatives.
    struct Margins {
        double energy = 0;
        double timePrice = 0; ///< The marginal energy: what a unit of time would save.
        double curvature = 0; ///< How fast that falls with more time.
    };
    Margins margins(double work, double time) const {
        const double perTime = 1 / time;
        const double energy = work * quickEnergyPerWork(work * perTime);
        const double price = (alpha_ - 1) * energy * perTime;
        return {energy, price, alpha_ * price * perTime};
    }
    /// What that time is worth at its own price.
    double timeValue(double work, double time) const { return (alpha_ - 1) * energy(work, time); }

    /// The most that being paid this price can earn above the energy, per unit of time.
    double profit(double work, double workPrice) const {
        if (isLinear())
            return workPrice <= coefficient_ * work * (1 + 1e-12) ? 0 : infinity;
        return coefficient_ * (alpha_ - 1) *
               std::pow(workPrice / (alpha_ * coefficient_ * work), alpha_ / (alpha_ - 1));
    }
    double mostProfitableSpeed(double work, double workPrice) const {
        return isLinear() ? infinity : std::pow(workPrice / work / coefficient_ / alpha_, 1 / (alpha_ - 1));
    }
    /// The price at which this speed is the most profitable: the marginal energy of the work.
    double workPrice(double work, double speed) const {
        return alpha_ * coefficient_ * work * std::pow(speed, alpha_ - 1);
    }
    /// Its logarithm, which does not overflow, and the derivative of that by the logarithm of the speed.
    double logWorkPrice(double work, double speed) const {
        return std::log(alpha_ * coefficient_ * work) + (alpha_ - 1) * std::log(speed);
    }
    double workPriceElasticity() const { return alpha_ - 1; }

    /// The same law for weight, which is work * weightPerWork(): a unit of it at speed 1 costs 1.
    Power forWeight() const { return Power(alpha_); }
    double weightPerWork() const { return std::pow(coefficient_, 1 / alpha_); }
    /// Bent by a hair if it is linear, for methods in which time must have a price.
    Power strictlyConvex() const { return Power(std::max(alpha_, 1 + 1e-9), coefficient_); }

    /// Only for what holds for a plain power alone: the guarantees, the paper's programs, and routing.
    double alpha() const { return alpha_; }

    auto operator<=>(const Power&) const = default;

private:
    double alpha_;
    double coefficient_;
};

} // namespace rubato
