#include "engine/numeric/sparse_ldl.h"

#include "engine/base/basics.h"

#include <Eigen/Core>

namespace rubato {
namespace {

using Panel = Eigen::Map<Eigen::MatrixXd>;

constexpr int narrowestForEigen = 4;
constexpr double smallestPivot = 2e-15; // Of all that was added to it.

} // namespace

SparseLdl::SparseLdl(Supernodes nodes, std::vector<char> isNegative)
    : nodes_(std::move(nodes)), isNegative_(std::move(isNegative)), firstValue_{0}, firstUpdate_{0},
      pivotScale_(isNegative_.size()) {
    std::size_t tallest = 0;
    int widest = 0;
    for (int node = 0; node < nodes_.count(); ++node) {
        nodeOfColumn_.resize(nodes_.firstColumn[node + 1], node);
        firstValue_.push_back(firstValue_.back() + nodes_.width(node) * nodes_.rowsOf(node).size());
        tallest = std::max(tallest, nodes_.rowsOf(node).size());
        widest = std::max(widest, nodes_.width(node));
    }
    for (int node = 0; node < nodes_.count(); ++node) {
        const std::span<const int> rows = nodes_.rowsOf(node);
        for (int first = nodes_.width(node), end = first; first < sizeOf(rows); first = end) {
            const int target = nodeOfColumn_[rows[first]];
            while (end < sizeOf(rows) && nodeOfColumn_[rows[end]] == target)
                ++end;
            updates_.push_back({target, first, end});
            const std::span<const int> there = nodes_.rowsOf(target);
            auto found = there.begin();
            for (const int row : rows.subspan(first)) {
                found = *found == row ? found : std::lower_bound(found, there.end(), row);
                targetRows_.push_back(static_cast<int>(found++ - there.begin()));
            }
        }
        firstUpdate_.push_back(sizeOf(updates_));
    }
    values_.resize(firstValue_.back());
    scaled_.resize(tallest * widest);
    product_.resize(tallest * widest);
}

std::size_t SparseLdl::slot(int row, int column) const {
    if (row < column)
        std::swap(row, column);
    const int node = nodeOfColumn_[column];
    const int first = nodes_.firstColumn[node];
    const std::span<const int> rows = nodes_.rowsOf(node);
    const std::size_t down =
        nodeOfColumn_[row] == node ? row - first : std::ranges::lower_bound(rows, row) - rows.begin();
    return firstValue_[node] + (column - first) * rows.size() + down;
}

bool SparseLdl::factorValues(const Deadline& deadline) {
    for (int column = 0; column < sizeOf(pivotScale_); ++column)
        pivotScale_[column] = std::abs(values_[slot(column, column)]);
    const int* targetRows = targetRows_.data();
    for (int node = 0; node < nodes_.count(); ++node) {
        const int height = sizeOf(nodes_.rowsOf(node));
        if ((height > 100 || node % 1024 == 0) && deadline.passed())
            return false;
        factorPanel(node);
        for (int index = firstUpdate_[node]; index < firstUpdate_[node + 1]; ++index) {
            updateLater(node, updates_[index], targetRows);
            targetRows += height - updates_[index].firstRow;
        }
    }
    return true;
}

void SparseLdl::factorPanel(int node) {
    const std::span<const int> rows = nodes_.rowsOf(node);
    const int height = sizeOf(rows);
    const int width = nodes_.width(node);
    Panel panel(&values_[firstValue_[node]], height, width);
    Panel scaled(scaled_.data(), height, width);
    for (int column = 0; column < width; ++column) {
        const int below = height - column;
        if (column >= narrowestForEigen) {
            panel.col(column).tail(below).noalias() -=
                panel.bottomLeftCorner(below, column) * scaled.row(column).head(column).transpose();
        } else {
            for (int earlier = 0; earlier < column; ++earlier)
                panel.col(column).tail(below) -= panel.col(earlier).tail(below) * scaled(column, earlier);
        }
        const double sign = isNegative_[rows[column]] ? -1 : 1;
        const double least = smallestPivot * pivotScale_[rows[column]] + std::numeric_limits<double>::min();
        panel(column, column) = sign * std::max(sign * panel(column, column), least);
        const double inverse = 1 / panel(column, column);
        for (int row = column + 1; row < height; ++row) {
            scaled(row, column) = panel(row, column);
            panel(row, column) *= inverse;
            pivotScale_[rows[row]] += std::abs(panel(row, column) * scaled(row, column));
        }
    }
}

void SparseLdl::updateLater(int node, const Update& update, const int* targetRows) {
    const int height = sizeOf(nodes_.rowsOf(node));
    const int width = nodes_.width(node);
    const int below = height - update.firstRow;
    const int columns = update.endRow - update.firstRow;
    const Panel panel(&values_[firstValue_[node]], height, width);
    const Panel scaled(scaled_.data(), height, width);
    Panel product(product_.data(), below, columns);
    if (width >= narrowestForEigen)
        product.noalias() = panel.bottomRows(below) * scaled.middleRows(update.firstRow, columns).transpose();

    const std::size_t targetHeight = nodes_.rowsOf(update.target).size();
    for (int column = 0; column < columns; ++column) {
        double* const target = &values_[firstValue_[update.target] + targetRows[column] * targetHeight];
        if (width >= narrowestForEigen) {
            for (int row = column; row < below; ++row)
                target[targetRows[row]] -= product(row, column);
            continue;
        }
        for (int own = 0; own < width; ++own) {
            const double factor = scaled(update.firstRow + column, own);
            for (int row = column; row < below; ++row)
                target[targetRows[row]] -= panel(update.firstRow + row, own) * factor;
        }
    }
}

void SparseLdl::solve(std::span<double> sides) const {
    for (int node = 0; node < nodes_.count(); ++node) {
        const std::span<const int> rows = nodes_.rowsOf(node);
        const double* values = &values_[firstValue_[node]];
        for (int column = 0; column < nodes_.width(node); ++column, values += rows.size()) {
            const double known = sides[rows[column]];
            for (int row = column + 1; row < sizeOf(rows); ++row)
                sides[rows[row]] -= values[row] * known;
            sides[rows[column]] = known / values[column];
        }
    }
    for (int node = nodes_.count() - 1; node >= 0; --node) {
        const std::span<const int> rows = nodes_.rowsOf(node);
        for (int column = nodes_.width(node) - 1; column >= 0; --column) {
            const double* values = &values_[firstValue_[node] + column * rows.size()];
            double sum = 0;
            for (int row = column + 1; row < sizeOf(rows); ++row)
                sum += values[row] * sides[rows[row]];
            sides[rows[column]] -= sum;
        }
    }
}

} // namespace rubato
