// Internal. What time costs, and what a task does about it.
#pragma once

#include "engine/model/schedule_problem.h"

#include <span>

namespace rubato {

/// A step function: price[k] holds from times[k] to times[k + 1]. It reaches from -infinity to infinity.
struct PriceCurve {
    std::vector<double> times;
    std::vector<double> price;

    /// The sum of the steps, whatever their owners.
    static PriceCurve sumOf(std::span<const TimePrice> steps);
    /// The step that holds just after this time.
    int stepAt(double time) const;
};

/// One curve for each processor.
std::vector<PriceCurve> processorCurves(std::span<const TimePrice> prices, int processorCount);

/// How long a task of this weight would like to run at this price: until (alpha - 1) speed^alpha meets it.
inline double wantedTime(double weight, double alpha, double price) {
    return alpha == 1 ? 0 : weight * std::pow((alpha - 1) / price, 1 / alpha);
}

/// The price of time at which a task runs at this speed (in weight per unit of time).
inline double priceOfSpeed(double speed, double alpha) {
    return (alpha - 1) * std::pow(speed, alpha);
}

} // namespace rubato
