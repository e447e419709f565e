// Internal.
#pragma once

#include <span>
#include <vector>

namespace rubato {

struct Matching {
    double weight = 0;
    std::vector<int> columnOfRow; ///< -1 for a row without a partner.
};

/// A heaviest matching for finite weights >= 0, given row by row. Pairs of weight 0 are left out.
/// Takes time min(rows, columns)^2 * max(rows, columns).
Matching heaviestMatching(std::span<const double> weights, int rows, int columns);

} // namespace rubato
