// Internal. Rounding for display that keeps a claim true: a gap goes up, and a bound down.
#pragma once

#include <algorithm>
#include <cmath>

namespace rubato {

/// Below this, energy and bound differ only by the rounding of doubles.
constexpr double negligibleGap = 1e-9;

/// An answer within this gap is called optimal, and two such are as good as each other.
constexpr double millionth = 1e-6;

/// Solvers leave noise of about this share in numbers that are meant to be equal.
constexpr double relativeNoise = 1e-9;

/// What the last of this many significant digits counts.
inline double lastPlace(double value, int digits) {
    return std::pow(10, std::floor(std::log10(std::abs(value))) + 1 - digits);
}

/// To this many significant digits, of which the last counts at least `finestPlace`.
inline double roundedUp(double value, int digits, double finestPlace = 0) {
    constexpr double noise = 1e-6; // Of the last place, so that 0.1 + 0.2 does not become 0.31.
    const double place = std::max(finestPlace, lastPlace(value, digits));
    return std::isnormal(place) ? std::ceil(value / place - noise) * place : value;
}

inline double roundedDown(double value, int digits) {
    return -roundedUp(-value, digits);
}

/// A number that has no more is written out: 11.625 is not cut to 11.62. With more digits, too many numbers
/// would seem exact by chance.
constexpr int mostExactDigits = 6;

/// But for the noise that solvers leave.
inline bool isExactTo(double value, int digits) {
    const double place = lastPlace(value, digits);
    return !std::isnormal(place) || std::abs(std::remainder(value, place)) <= relativeNoise * std::abs(value);
}

} // namespace rubato
