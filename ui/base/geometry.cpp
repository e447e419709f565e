#include "ui/base/geometry.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <cmath>

namespace rubato::ui {

double lengthOf(QPointF vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

QPointF unit(QPointF vector) {
    const double length = lengthOf(vector);
    return length > 0 ? vector * (1 / length) : QPointF();
}

QPointF normalOf(QPointF vector) {
    return unit({vector.y(), -vector.x()});
}

QRectF atLeast(const QRectF& rect, double size) {
    const double wider = std::max(0.0, size - rect.width()) / 2;
    const double higher = std::max(0.0, size - rect.height()) / 2;
    return rect.adjusted(-wider, -higher, wider, higher);
}

QRectF clampedTo(const QRectF& rect, const QRectF& bounds) {
    const auto inside = [&bounds](QPointF point) {
        return QPointF(std::clamp(point.x(), bounds.left(), bounds.right()),
                       std::clamp(point.y(), bounds.top(), bounds.bottom()));
    };
    return {inside(rect.topLeft()), inside(rect.bottomRight())};
}

double distanceTo(const QPolygonF& line, QPointF point) {
    double nearest = infinity;
    for (int end = 1; end < line.size(); ++end) {
        const QPointF along = line[end] - line[end - 1];
        const QPointF offset = point - line[end - 1];
        const double reach = std::clamp(QPointF::dotProduct(offset, unit(along)), 0.0, lengthOf(along));
        nearest = std::min(nearest, lengthOf(offset - unit(along) * reach));
    }
    return nearest;
}

bool crosses(const QPolygonF& line, const QRectF& rect) {
    return !partsWithin(line, atLeast(rect.normalized(), 1)).isEmpty();
}

QList<QPolygonF> partsWithin(const QPolygonF& line, const QRectF& rect) {
    QList<QPolygonF> parts;
    for (int end = 1; end < line.size(); ++end) {
        const QPointF start = line[end - 1];
        const QPointF along = line[end] - start;
        double enters = 0;
        double leaves = 1;
        for (const auto& [outward, room] : {std::pair(-along.x(), start.x() - rect.left()),
                                            {along.x(), rect.right() - start.x()},
                                            {-along.y(), start.y() - rect.top()},
                                            {along.y(), rect.bottom() - start.y()}}) {
            if (outward < 0)
                enters = std::max(enters, room / outward);
            else if (outward > 0 || room < 0)
                leaves = std::min(leaves, outward > 0 ? room / outward : 0);
        }
        if (enters >= leaves)
            continue;
        if (parts.isEmpty() || parts.last().last() != start + along * enters)
            parts.append(QPolygonF({start + along * enters}));
        parts.last() << start + along * leaves;
    }
    return parts;
}

QPolygonF bowedLine(QPointF from, QPointF to, double bow) {
    if (std::abs(bow) < 0.5)
        return QPolygonF({from, to});
    const int segments =
        2 * std::clamp(static_cast<int>(std::sqrt(std::min(std::abs(bow), 400.0)) * 2), 2, 24);
    const QPointF side = normalOf(to - from) * bow;
    QPolygonF line;
    for (int point = 0; point <= segments; ++point) {
        const double share = static_cast<double>(point) / segments;
        line << from + (to - from) * share + side * (4 * share * (1 - share));
    }
    return line;
}

QPolygonF offsetLine(const QPolygonF& line, double distance) {
    QPolygonF beside;
    const int last = sizeOf(line) - 1;
    for (int point = 0; point <= last; ++point)
        beside << line[point] +
                      normalOf(line[std::min(point + 1, last)] - line[std::max(point - 1, 0)]) * distance;
    return beside;
}

QPolygonF shortened(QPolygonF line, double distance) {
    while (line.size() >= 2) {
        const QPointF back = line[line.size() - 2] - line.last();
        if (lengthOf(back) > distance) {
            line.last() += unit(back) * distance;
            return line;
        }
        distance -= lengthOf(back);
        line.removeLast();
    }
    return {};
}

QPointF pointAlong(const QPolygonF& line, double share) {
    double length = 0;
    for (int end = 1; end < line.size(); ++end)
        length += lengthOf(line[end] - line[end - 1]);
    const QPolygonF start = shortened(line, (1 - share) * length);
    return start.isEmpty() ? line.value(0) : start.last();
}

} // namespace rubato::ui
