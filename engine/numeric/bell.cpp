#include "engine/numeric/bell.h"

#include <cmath>

namespace rubato {

double bell(double alpha) {
    constexpr int terms = 60; // Up to alpha 10, the rest is below 1e-60.
    double chance = std::exp(-1.0);
    double moment = 0;
    for (int k = 1; k <= terms; ++k) {
        chance /= k;
        moment += chance * std::pow(k, alpha);
    }
    // For a whole alpha it counts partitions, so it is whole too.
    return alpha == std::round(alpha) ? std::round(moment) : moment;
}

} // namespace rubato
