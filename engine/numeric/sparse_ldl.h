// Internal.
#pragma once

#include "engine/numeric/supernodes.h"

#include <algorithm>

namespace rubato {

/// Solves a symmetric system again and again with new values, as L D L^T in a given order. The sign of each
/// pivot is known beforehand, so there is no pivoting: one that rounding has eaten is replaced by a small
/// one. Eigen's own sparse LDLT works a column at a time, which is several times slower than these dense
/// panels.
class SparseLdl {
public:
    /// Rows and columns count in steps of the elimination.
    SparseLdl(Supernodes nodes, std::vector<char> isNegative);

    /// `list(add)` calls add(row, column, value) for the entries of one triangle. Repeated entries add up.
    template <class List>
    void locate(const List& list) {
        list([&](int row, int column, double) {
            slots_.push_back(static_cast<std::uint32_t>(slot(row, column)));
        });
    }
    /// For the entries that were located, in the same order. False if the deadline passed first.
    template <class List>
    bool factor(const List& list, const Deadline& deadline) {
        std::ranges::fill(values_, 0);
        auto next = slots_.begin();
        list([&](int, int, double value) { values_[*next++] += value; });
        return factorValues(deadline);
    }
    void solve(std::span<double> sides) const;

private:
    /// Rows of one supernode that are columns of a later one.
    struct Update {
        int target;
        int firstRow;
        int endRow;
    };

    std::size_t slot(int row, int column) const;
    bool factorValues(const Deadline& deadline);
    void factorPanel(int node);
    void updateLater(int node, const Update& update, const int* targetRows);

    Supernodes nodes_;
    std::vector<char> isNegative_;
    std::vector<int> nodeOfColumn_;
    std::vector<std::size_t> firstValue_;
    std::vector<int> firstUpdate_;
    std::vector<Update> updates_;
    std::vector<int> targetRows_;      ///< For each update: where its rows, and all below, are in the target.
    std::vector<double> values_;       ///< Column by column: D on the diagonal, L below.
    std::vector<std::uint32_t> slots_; ///< In values_, of each listed entry.
    std::vector<double> pivotScale_;
    std::vector<double> scaled_; ///< The panel at hand, times D.
    std::vector<double> product_;
};

} // namespace rubato
