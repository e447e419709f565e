// Small pieces of plane geometry that charts share.
#pragma once

#include <QPolygonF>

namespace rubato::ui {

double lengthOf(QPointF vector);
/// Of length 1, or null for a null vector.
QPointF unit(QPointF vector);
/// The unit vector a quarter turn from this one.
QPointF normalOf(QPointF vector);

/// Grown about its middle to at least this width and height.
QRectF atLeast(const QRectF& rect, double size);
/// Unlike QRectF::intersected(), this keeps a rectangle that has no width.
QRectF clampedTo(const QRectF& rect, const QRectF& bounds);

double distanceTo(const QPolygonF& line, QPointF point);
bool crosses(const QPolygonF& line, const QRectF& rect);
/// The parts of the line that lie in the rectangle.
QList<QPolygonF> partsWithin(const QPolygonF& line, const QRectF& rect);
/// A straight line, or an arc whose middle lies `bow` to the side.
QPolygonF bowedLine(QPointF from, QPointF to, double bow);
/// The line beside this one.
QPolygonF offsetLine(const QPolygonF& line, double distance);
/// Without the last `distance` of it; empty if nothing is left.
QPolygonF shortened(QPolygonF line, double distance);
/// The point at this share of its length.
QPointF pointAlong(const QPolygonF& line, double share);

} // namespace rubato::ui
