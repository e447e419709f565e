// Internal.
#pragma once

#include <limits>

namespace rubato {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// Indices are ints throughout the engine; the limits keep every list far below their range.
template <class Container>
constexpr int sizeOf(const Container& container) {
    return static_cast<int>(container.size());
}

} // namespace rubato
