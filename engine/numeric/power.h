// Internal.
#pragma once

#include <cmath>

namespace rubato {

/// std::pow, with short cuts for the exponents that alpha 2 and 3 give in inner loops.
inline double raised(double base, double exponent) {
    if (exponent == 2)
        return base * base;
    return exponent == 1 ? base : std::pow(base, exponent);
}

} // namespace rubato
