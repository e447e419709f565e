// Internal. Grids of time for a shop: cut at every release and deadline, and evenly in between.
#pragma once

#include "engine/model/time_grid.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

class Grids {
public:
    explicit Grids(const Shop& shop);

    /// A grid on which every operation's window has at least `slots` cells.
    TimeGrid with(int slots) const;

    /// The size of such a grid, without making it. With no slots, the cells are the intervals.
    struct Size {
        double cells = 0;
        double operationCells = 0; ///< Of all windows together: what pricing takes time for.
    };
    Size sizeWith(int slots) const;

    /// With this many slots, every job has room to give each operation a cell of its own.
    int longestChain() const { return longestChain_; }

private:
    double cellsIn(int interval, int slots) const;

    double origin_;
    TimeGrid intervals_;
    std::vector<double> narrowest_; ///< The shortest window that holds each interval.
    std::vector<int> alive_;        ///< The number of windows that hold it.
    int longestChain_ = 1;
};

/// The first job that cannot give each operation a cell of its own.
std::optional<int> jobWithoutRoom(const Shop& shop, const TimeGrid& grid);

} // namespace rubato::jobshop
