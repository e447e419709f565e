// Internal. What time costs.
#pragma once

#include "engine/model/solution.h"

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

} // namespace rubato
