// Internal. The part of randomized rounding that all variants share.
#pragma once

#include "engine/base/random.h"
#include "engine/run/run.h"

#include <functional>

namespace rubato {

/// Every draw has its own stream, so it can be made again, on any thread.
inline Random randomForDraw(std::uint64_t seed, int draw) {
    return Random(seed, static_cast<std::uint64_t>(draw));
}

/// Makes the run's samples in parallel, or as many as there is time for but at least one, and records
/// their energies with the guarantee for this alpha. Returns the draws' indices, cheapest first.
std::vector<int> drawSamples(Run& run, double largestAlpha,
                             const std::function<double(Random&)>& energyOfDraw);

} // namespace rubato
