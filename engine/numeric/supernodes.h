// Internal. Where the factor of a sparse symmetric matrix has entries.
#pragma once

#include "engine/base/deadline.h"

#include <optional>
#include <span>
#include <vector>

namespace rubato {

/// An entry of a symmetric matrix, on either side of the diagonal. Entries may repeat.
struct MatrixEntry {
    int row = 0;
    int column = 0;
};

/// The entries off the diagonal that `list(add)` passes to add(row, column, value).
template <class List>
std::vector<MatrixEntry> patternOf(const List& list) {
    std::vector<MatrixEntry> entries;
    list([&](int row, int column, double) {
        if (row != column)
            entries.push_back({row, column});
    });
    return entries;
}

/// Neighbouring columns of the factor that have about the same rows, stored as one dense panel.
struct Supernodes {
    std::vector<int> firstColumn;      ///< One more than there are supernodes.
    std::vector<std::size_t> firstRow; ///< Likewise, into `rows`.
    std::vector<int> rows;             ///< Ascending for each supernode, beginning with its own columns.
    double multiplications = 0;        ///< Of one factorisation.
    double panelEntries = 0;

    int count() const { return static_cast<int>(firstColumn.size()) - 1; }
    int width(int node) const { return firstColumn[node + 1] - firstColumn[node]; }
    std::span<const int> rowsOf(int node) const {
        return {rows.data() + firstRow[node], rows.data() + firstRow[node + 1]};
    }
};

/// For eliminating unknown u at step position[u]; the result counts in steps. Gives up at the deadline,
/// and as soon as the multiplications or the panels' entries exceed their limits.
std::optional<Supernodes> findSupernodes(std::span<const MatrixEntry> entries, std::span<const int> position,
                                         double mostMultiplications, double mostEntries,
                                         const Deadline& deadline);

} // namespace rubato
