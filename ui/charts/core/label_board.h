// Finds room for labels, so that none overlaps another or a node, and few lie on a line.
#pragma once

#include <QPolygonF>

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace rubato::ui {

class LabelBoard {
public:
    explicit LabelBoard(const QRectF& area);

    /// No label may touch it.
    void block(const QRectF& rect);
    /// Labels would rather not.
    void discourage(const QPolygonF& line);

    /// Takes the best free spot this far from the anchor, or on it for a distance of 0, and keeps `margin`
    /// around it clear. A spot does not count if lines cover more than `tolerance` of it, or it `misleads`.
    std::optional<QRectF> place(QPointF anchor, double distance, QSizeF size, double tolerance, double margin,
                                const std::function<bool(const QRectF&)>& misleads = {});

private:
    enum class Cell : std::uint8_t { Free, Line, Blocked };

    QRect cellsOf(const QRectF& rect) const;
    /// The share that lines cover; infinite if blocked.
    double costOf(const QRectF& rect) const;

    QRectF area_;
    int columns_;
    int rows_;
    std::vector<Cell> cells_;
};

} // namespace rubato::ui
