// Internal. How many of a demand's copies take a path.
#pragma once

#include "engine/base/random.h"

namespace rubato::routing {

/// The number of heads in `flips` coin flips, in time logarithmic in their number.
int drawBinomial(Random& random, int flips, double chance);

/// The distribution of a whole number, without its negligible tails.
struct Distribution {
    int least = 0;
    std::vector<double> chances{1}; ///< Of least, least + 1, ...
};

Distribution binomialDistribution(int flips, double chance);
/// Of the sum of two independent numbers.
Distribution convolve(const Distribution& first, const Distribution& second);

} // namespace rubato::routing
