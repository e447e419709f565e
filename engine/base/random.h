// Internal.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace rubato {

/// SplitMix64 with its own draws, since the standard distributions differ between libraries.
class Random {
public:
    /// Streams of one seed are independent, so parallel work can number them instead of sharing one.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(mix(mix(seed + step) + stream)) {}

    std::uint64_t next() { return mix(state_ += step); }
    /// In [0, 1).
    double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }
    double between(double low, double high) { return low + (high - low) * unit(); }
    /// In [0, count).
    int below(int count) {
        return static_cast<int>(((next() >> 32) * static_cast<std::uint64_t>(count)) >> 32);
    }

    template <class Item>
    const Item& pick(const std::vector<Item>& items) {
        return items[below(static_cast<int>(items.size()))];
    }

    template <class Item>
    void shuffle(std::vector<Item>& items) {
        for (auto left = static_cast<int>(items.size()); left > 1; --left)
            std::swap(items[left - 1], items[below(left)]);
    }

private:
    static constexpr std::uint64_t step = 0x9e3779b97f4a7c15;

    static std::uint64_t mix(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31);
    }

    std::uint64_t state_;
};

} // namespace rubato
