// Internal. What one preemptive task pays for the best use of any run of priced cells.
#pragma once

#include "engine/model/power.h"

#include <span>
#include <vector>

namespace rubato {

/// The task buys the cheapest time of the run first, and stops where more would save less than it costs.
/// A wavelet matrix over the cells' prices finds that point with one step for each bit of a price's rank.
class CellPricer {
public:
    /// The weight is positive. Keeps its memory from one call to the next.
    void open(double weight, const Power& power, std::span<const double> lengths,
              std::span<const double> prices);

    /// The least energy plus time cost within the cells from `first` up to `end`.
    double cost(int first, int end) const;

private:
    /// Sums over the cells before this one whose rank has a 0 at the layer's bit.
    struct Prefix {
        double time = 0;
        double timeCost = 0;
        int count = 0;
    };
    struct Level {
        double price = 0;
        double wanted = 0; ///< The time that the task would like at this price.
    };
    struct Ranked {
        int rank = 0;
        double length = 0;
    };

    void rank(std::span<const double> lengths, std::span<const double> prices);

    double weight_ = 0;
    Power power_;
    int bits_ = 0;
    int cellCount_ = 0;
    std::vector<Level> levels_;    ///< By price, filled up to a power of two with levels that are not wanted.
    std::vector<Prefix> prefixes_; ///< A layer for each bit from the highest, then one that counts all cells.
    std::vector<double> distinct_;
    std::vector<Ranked> cells_;
    std::vector<Ranked> higher_;
};

} // namespace rubato
