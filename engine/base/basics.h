// Internal.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>
#include <vector>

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

/// Adds in the items' order, so the last bit is the same everywhere.
template <class Items, class ValueOf = std::identity>
double sumOf(const Items& items, const ValueOf& valueOf = {}) {
    double sum = 0;
    for (const auto& item : items)
        sum += std::invoke(valueOf, item);
    return sum;
}

/// Infinite if there are no items.
template <class Items, class ValueOf>
double leastOf(const Items& items, const ValueOf& valueOf) {
    double least = infinity;
    for (const auto& item : items)
        least = std::min(least, std::invoke(valueOf, item));
    return least;
}

/// Scales the items' shares so that they add up to 1.
template <class Items, class ShareOf = std::identity>
void normalise(Items& items, const ShareOf& shareOf = {}) {
    const double sum = sumOf(items, shareOf);
    for (auto& item : items)
        std::invoke(shareOf, item) /= sum;
}

/// What `make` gives for each item, in their order.
template <class Items, class Make>
auto listOf(const Items& items, const Make& make) {
    std::vector<std::decay_t<decltype(std::invoke(make, *items.begin()))>> list;
    list.reserve(items.size());
    for (const auto& item : items)
        list.push_back(std::invoke(make, item));
    return list;
}

inline std::vector<int> indicesBelow(int count) {
    std::vector<int> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

/// The indices below `count` by rising key, and those with equal keys in their own order.
template <class KeyOf>
std::vector<int> orderBy(int count, const KeyOf& keyOf) {
    std::vector<int> order = indicesBelow(count);
    std::ranges::stable_sort(order, {}, keyOf);
    return order;
}

} // namespace rubato
