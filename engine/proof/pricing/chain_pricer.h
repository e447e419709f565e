// Internal. The dynamic program of section 6: the least energy plus time cost of a chain of operations, each
// of which buys time in a run of cells after its predecessor's.
//
//     done[k][last] = min over first <= last of  done[k - 1][first or first - 1] + cost_k(first..last)
//
// Cells are substitutes, so cost_k is Monge and the best `first` never falls as `last` grows. Divide and
// conquer then needs cells * log(cells) costs for an operation.
#pragma once

#include "engine/model/time_grid.h"
#include "engine/proof/pricing/cell_pricer.h"

namespace rubato {

/// Whether neighbouring operations may both use the cell where they meet. If they may, no real schedule is
/// missed, and the cost proves a bound. If not, every choice is a real schedule of the job.
enum class Meeting { SharedCell, OwnCells };

class ChainPricer {
public:
    /// An operation with positive weight. Neither end of a window lies before that of its predecessor.
    struct Link {
        double weight = 0;
        Power power;
        CellRange window;
        std::span<const double> prices; ///< Of the window's cells.
    };

    /// The cells' lengths outlive the pricer.
    ChainPricer(std::span<const double> lengths, Meeting meeting) : lengths_(lengths), meeting_(meeting) {}

    void beginChain();
    void add(const Link& link, bool isLast);
    /// Of the chain that was added. Infinite if it does not fit the cells.
    double cost() const { return done_.empty() ? 0 : done_.back(); }
    /// Where each of its operations buys, if the cost is finite.
    std::vector<CellRange> runs() const;

private:
    /// A first cell for the operation, and what its predecessors then cost.
    struct Opening {
        int cell = 0;
        double cost = 0;
    };
    struct Solved {
        CellRange window;
        std::size_t offset = 0; ///< Into firstCells_.
    };

    int lastCellBefore(int first, CellRange window) const;
    void findOpenings(CellRange window);
    void solve(CellRange lasts, int lowestOpening, int highestOpening);

    std::span<const double> lengths_;
    Meeting meeting_;
    CellPricer pricer_;
    std::vector<Solved> solved_;
    std::vector<Opening> openings_;
    std::vector<double> done_;    ///< For each cell of the latest window.
    std::vector<int> firstCells_; ///< The best `first` for each cell of each window.
};

} // namespace rubato
