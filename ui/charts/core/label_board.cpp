#include "ui/charts/core/label_board.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"

#include <algorithm>
#include <array>

namespace rubato::ui {
namespace {

constexpr double cellSize = 2;
constexpr double longestWalk = 20'000;

/// In order of preference.
constexpr std::array<QPointF, 8> directions = {
    {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}}};

} // namespace

LabelBoard::LabelBoard(const QRectF& area)
    : area_(area), columns_(std::max(1, static_cast<int>(area.width() / cellSize) + 1)),
      rows_(std::max(1, static_cast<int>(area.height() / cellSize) + 1)), cells_(columns_ * rows_) {}

QRect LabelBoard::cellsOf(const QRectF& rect) const {
    const QRectF inside = rect.intersected(area_).translated(-area_.topLeft());
    const auto cell = [](double length) { return static_cast<int>(length / cellSize); };
    return inside.isEmpty() ? QRect()
                            : QRect(QPoint(cell(inside.left()), cell(inside.top())),
                                    QPoint(cell(inside.right()), cell(inside.bottom()))) &
                                  QRect(0, 0, columns_, rows_);
}

void LabelBoard::block(const QRectF& rect) {
    const QRect cells = cellsOf(rect);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        std::fill_n(cells_.begin() + row * columns_ + cells.left(), cells.width(), Cell::Blocked);
}

void LabelBoard::discourage(const QPolygonF& line) {
    for (int end = 1; end < line.size(); ++end) {
        const QPointF along = line[end] - line[end - 1];
        const int steps = 1 + static_cast<int>(std::min(lengthOf(along), longestWalk) / cellSize);
        for (int step = 0; step <= steps; ++step) {
            const QPointF at = (line[end - 1] + along * step / steps - area_.topLeft()) / cellSize;
            if (at.x() < 0 || at.y() < 0 || at.x() >= columns_ || at.y() >= rows_)
                continue;
            Cell& cell = cells_[static_cast<int>(at.y()) * columns_ + static_cast<int>(at.x())];
            cell = std::max(cell, Cell::Line);
        }
    }
}

double LabelBoard::costOf(const QRectF& rect) const {
    if (!area_.contains(rect))
        return infinity;
    const QRect cells = cellsOf(rect);
    double covered = 0;
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        for (int column = cells.left(); column <= cells.right(); ++column) {
            const Cell cell = cells_[row * columns_ + column];
            if (cell == Cell::Blocked)
                return infinity;
            covered += cell == Cell::Line ? 1 : 0;
        }
    return covered / (cells.width() * cells.height());
}

std::optional<QRectF> LabelBoard::place(QPointF anchor, double distance, QSizeF size, double tolerance,
                                        double margin, const std::function<bool(const QRectF&)>& misleads) {
    std::optional<QRectF> best;
    for (const QPointF direction : directions) {
        QRectF spot({}, size);
        const QPointF clear(direction.x() * size.width() / 2, direction.y() * size.height() / 2);
        spot.moveCenter(distance > 0 ? anchor + unit(direction) * distance + direction * cellSize + clear
                                     : anchor);
        if (const double cost = costOf(spot);
            (best ? cost < tolerance : cost <= tolerance) && !(misleads && misleads(spot))) {
            best = spot;
            tolerance = cost;
        }
        if (distance == 0 || (best && tolerance == 0))
            break;
    }
    if (best)
        block(best->adjusted(-margin, -margin, margin, margin));
    return best;
}

} // namespace rubato::ui
