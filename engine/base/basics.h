// Internal.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

namespace rubato {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// The spacing of doubles at the larger end of a span of time: the least difference that can be told in it.
inline double tickWithin(double start, double end) {
    const double largest = std::max(std::abs(start), std::abs(end));
    return std::nextafter(largest, infinity) - largest;
}

template <class List>
void sortUnique(List& list) {
    std::sort(list.begin(), list.end());
    list.erase(std::unique(list.begin(), list.end()), list.end());
}

/// Indices are ints throughout the engine; the limits keep every list far below their range.
template <class Container>
constexpr int sizeOf(const Container& container) {
    return static_cast<int>(container.size());
}

} // namespace rubato
