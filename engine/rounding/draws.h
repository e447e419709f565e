// Internal. The part of randomized rounding that all variants share.
#pragma once

#include "engine/base/random.h"
#include "engine/run/run.h"

#include <functional>
#include <numbers>

namespace rubato {

/// Every draw has its own stream, so it can be made again, on any thread.
inline Random randomForDraw(std::uint64_t seed, int draw) {
    return Random(seed, static_cast<std::uint64_t>(draw));
}

/// Where the point falls when the items' shares are laid end to end. The last takes what is left.
template <class Items, class Share>
auto outcomeAt(double point, Items& items, Share share) {
    auto item = items.begin();
    for (; items.end() - item > 1 && point >= (*item).*share; ++item)
        point -= (*item).*share;
    return item;
}

/// Points in [0, 1) that follow each other by the golden ratio are evenly spread, so their errors cancel.
inline double nextSpreadPoint(double point) {
    return std::fmod(point + std::numbers::phi, 1.0);
}

struct DrawCost {
    double energy = 0;
    bool fits = true; ///< Under the top speeds.
};

struct Draws {
    std::vector<DrawCost> costs;
    std::vector<int> cheapestFirst; ///< Those that fit come before all others.
    std::vector<int> listed;        ///< For each of Rounding::energies, its draw.
};

/// Makes the run's samples in parallel, or as many as there is time for but at least one, and records
/// their energies with the guarantee, if there is one.
Draws drawSamples(Run& run, const std::function<DrawCost(Random&)>& costOfDraw);

} // namespace rubato
