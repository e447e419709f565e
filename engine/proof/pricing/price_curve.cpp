#include "engine/proof/pricing/price_curve.h"

#include "engine/base/basics.h"

#include <algorithm>

namespace rubato {

PriceCurve PriceCurve::sumOf(std::span<const TimePrice> steps) {
    PriceCurve curve{{-infinity, infinity}, {}};
    for (const TimePrice& step : steps)
        curve.times.insert(curve.times.end(), {step.start, step.end});
    sortUnique(curve.times);

    // A segment tree only adds. A running sum would subtract, and lose small prices after large ones.
    const int count = sizeOf(curve.times) - 1;
    std::vector<double> tree(2 * count, 0);
    for (const TimePrice& step : steps) {
        for (int low = count + curve.stepAt(step.start), high = count + curve.stepAt(step.end); low < high;
             low /= 2, high /= 2) {
            if (low % 2 == 1)
                tree[low++] += step.price;
            if (high % 2 == 1)
                tree[--high] += step.price;
        }
    }
    for (int node = 2; node < 2 * count; ++node)
        tree[node] += tree[node / 2];
    curve.price.assign(tree.begin() + count, tree.end());
    return curve;
}

int PriceCurve::stepAt(double time) const {
    return static_cast<int>(std::ranges::upper_bound(times, time) - times.begin()) - 1;
}

std::vector<PriceCurve> processorCurves(std::span<const TimePrice> prices, int processorCount) {
    std::vector<std::vector<TimePrice>> own(processorCount);
    for (const TimePrice& step : prices)
        if (step.processor >= 0)
            own[step.processor].push_back(step);
    return listOf(own, PriceCurve::sumOf);
}

} // namespace rubato
