#include "engine/numeric/supernodes.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace rubato {
namespace {

constexpr int widestPanel = 40;
constexpr double toleratedZeros = 0.2; // Of a panel: dense arithmetic is that much faster.

/// The rows below the diagonal of each column.
struct LowerTriangle {
    std::vector<std::size_t> first;
    std::vector<int> rows;

    LowerTriangle(std::span<const MatrixEntry> entries, std::span<const int> position)
        : first(position.size() + 2, 0) {
        for (const MatrixEntry& entry : entries)
            if (entry.row != entry.column)
                ++first[std::min(position[entry.row], position[entry.column]) + 2];
        std::partial_sum(first.begin(), first.end(), first.begin());
        rows.resize(first.back());
        for (const MatrixEntry& entry : entries) {
            const auto [column, row] = std::minmax(position[entry.row], position[entry.column]);
            if (row != column)
                rows[first[column + 1]++] = row;
        }
    }
};

/// Eliminates the columns in turn, and lets each join the open supernode if that stores few zeros.
class SupernodeFinder {
public:
    explicit SupernodeFinder(int size)
        : seenByColumn_(size, -1), seenByNode_(size, -1), firstChild_(size, -1) {
        result_.firstColumn = {0};
        result_.firstRow = {0};
    }

    void eliminate(int column, std::span<const int> ownRows) {
        fresh_.clear();
        gather(column, ownRows);
        for (int child = firstChild_[column]; child >= 0; child = nextSibling_[child])
            gather(column, result_.rowsOf(child));
        if (!admits(column)) {
            const bool isParent = isOpen(column);
            close(column);
            if (isParent)
                gather(column, result_.rowsOf(result_.count() - 1));
        }
        addRow(column);
        for (const int row : fresh_)
            addRow(row);
    }

    void close(int endColumn) {
        const int width = endColumn - result_.firstColumn.back();
        std::ranges::sort(open_);
        nextSibling_.push_back(-1);
        if (sizeOf(open_) > width)
            nextSibling_.back() = std::exchange(firstChild_[open_[width]], result_.count());
        const double height = sizeOf(open_);
        result_.multiplications += width * height * height / 2;
        result_.panelEntries += width * height;
        result_.rows.insert(result_.rows.end(), open_.begin(), open_.end());
        result_.firstRow.push_back(result_.rows.size());
        result_.firstColumn.push_back(endColumn);
        open_.clear();
        zeros_ = 0;
    }

    Supernodes& result() { return result_; }

private:
    bool isOpen(int row) const { return seenByNode_[row] == result_.count(); }

    void addRow(int row) {
        if (std::exchange(seenByNode_[row], result_.count()) != result_.count())
            open_.push_back(row);
    }

    void gather(int column, std::span<const int> rows) {
        for (const int row : rows)
            if (row > column && std::exchange(seenByColumn_[row], column) != column)
                fresh_.push_back(row);
    }

    bool admits(int column) {
        const int width = column - result_.firstColumn.back();
        if (width == 0 || width == widestPanel)
            return width == 0;
        const auto added =
            static_cast<int>(std::ranges::count_if(fresh_, [&](int row) { return !isOpen(row); }));
        const int height = sizeOf(open_) + added + (isOpen(column) ? 0 : 1);
        // A parent inherits the open rows anyway; for any other column they are zeros.
        zeros_ += added * width + (isOpen(column) ? 0 : height - 1 - sizeOf(fresh_));
        return zeros_ <= toleratedZeros * (width + 1) * height;
    }

    Supernodes result_;
    std::vector<int> open_;  ///< The open supernode's rows.
    std::vector<int> fresh_; ///< The rows of the column at hand.
    double zeros_ = 0;
    std::vector<int> seenByColumn_;
    std::vector<int> seenByNode_;
    std::vector<int> firstChild_;
    std::vector<int> nextSibling_;
};

} // namespace

std::optional<Supernodes> findSupernodes(std::span<const MatrixEntry> entries, std::span<const int> position,
                                         double mostMultiplications, double mostEntries,
                                         const Deadline& deadline) {
    const int size = sizeOf(position);
    const LowerTriangle lower(entries, position);
    SupernodeFinder finder(size);
    for (int column = 0; column < size; ++column) {
        finder.eliminate(
            column, {lower.rows.data() + lower.first[column], lower.rows.data() + lower.first[column + 1]});
        if (finder.result().multiplications > mostMultiplications ||
            finder.result().panelEntries > mostEntries || (column % 1024 == 0 && deadline.passed()))
            return std::nullopt;
    }
    finder.close(size);
    return std::move(finder.result());
}

} // namespace rubato
