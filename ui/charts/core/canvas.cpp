#include "ui/charts/core/canvas.h"

#include "ui/base/geometry.h"
#include "ui/base/notation.h"
#include "ui/widgets/typeset.h"

#include <QTextLayout>

namespace rubato::ui {
namespace {

constexpr double cornerRadius = 2.5;
constexpr double hatchSpacing = 6;

/// Of the spare room, what goes on the left.
double shareOf(Qt::Alignment alignment) {
    return alignment & Qt::AlignRight ? 1 : alignment & Qt::AlignHCenter ? 0.5 : 0;
}

QTextOption wrapping(Qt::Alignment alignment) {
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    return option;
}

} // namespace

const Canvas::Face& Canvas::face(Type type, const QString& text) const {
    std::optional<Face>& known = faces_[2 * static_cast<std::size_t>(type) + (needsShaping(text) ? 1 : 0)];
    if (!known) {
        const QFont font = fontFor(text, theme_, type);
        known.emplace(font, QFontMetricsF(font));
    }
    return *known;
}

double Canvas::finest() const {
    return 1 / std::max(1.0, painter_.worldTransform().m11() * painter_.device()->devicePixelRatio());
}

void Canvas::fill(QRectF rect, const QColor& color) {
    if (rect.width() < 1 || rect.height() < 1)
        rect.setSize(rect.size().expandedTo({finest(), finest()}));
    painter_.setRenderHint(QPainter::Antialiasing, false);
    painter_.fillRect(rect, color);
}

void Canvas::prepare(const QPen& pen, const QBrush& brush) {
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.setPen(pen);
    painter_.setBrush(brush);
}

void Canvas::roundedBox(const QRectF& rect, const QColor& color, const QPen& outline) {
    const double radius = theme_.isGrey ? 0 : cornerRadius * theme_.scale; // Hatching has square corners.
    if (outline.style() == Qt::NoPen && std::min(rect.width(), rect.height()) < 4 * radius)
        return fill(rect, color);
    prepare(outline, color.isValid() ? QBrush(color) : QBrush());
    painter_.drawRoundedRect(rect, radius, radius);
}

void Canvas::strokes(const QRectF& rect, bool rising, double spacing, const QPen& pen) {
    const QPointF corner = rising ? rect.topLeft() : rect.topRight();
    const double inward = rising ? 1 : -1;
    const int count = static_cast<int>((rect.width() + rect.height()) / spacing);
    for (int stroke = 1; stroke <= count; ++stroke) {
        const double along = stroke * spacing;
        const double down = std::min(along, rect.height());
        const double across = std::min(along, rect.width());
        line(corner + QPointF(inward * (along - down), down),
             corner + QPointF(inward * across, along - across), pen);
    }
}

void Canvas::hatch(const QRectF& rect, const QColor& color) {
    strokes(rect, true, hatchSpacing * theme_.scale, flatPen(color, 1));
}

void Canvas::texture(const QRectF& rect, const QColor& fill) {
    constexpr double spacing = 4.5;
    constexpr int leastContrast = 12;
    const bool isLost = std::abs(qGray(fill.rgb()) - qGray(theme_.surface.rgb())) < leastContrast;
    if (!isLost && (!theme_.isGrey || std::min(rect.width(), rect.height()) < spacing / 2))
        return;
    const QPen pen = flatPen(Theme::textOn(fill), 0.5);
    const int hatching = theme_.hatchingOf(fill);
    if (hatching == 1 || hatching == 4)
        strokes(rect, true, spacing, pen);
    if (hatching == 2 || hatching == 4)
        strokes(rect, false, spacing, pen);
    for (int row = 1; hatching == 3 && row * 3 < rect.height(); ++row)
        polyline(QPolygonF({rect.topLeft(), rect.topRight()}).translated(0, row * 3), pen);
    polyline(rect, QPen(theme_.text, 0.4));
}

void Canvas::line(QPointF from, QPointF to, const QPen& pen) {
    const bool isHairline = pen.widthF() <= 1 && (from.x() == to.x() || from.y() == to.y());
    painter_.setRenderHint(QPainter::Antialiasing, !isHairline);
    painter_.setPen(pen);
    painter_.drawLine(from, to);
}

void Canvas::polyline(const QPolygonF& points, const QPen& pen) {
    prepare(pen, Qt::NoBrush);
    if (bounds_)
        for (const QPolygonF& part : partsWithin(points, *bounds_))
            painter_.drawPolyline(part);
    else if (points.size() == 2)
        painter_.drawLine(points[0], points[1]); // Qt has a much faster path for single lines.
    else
        painter_.drawPolyline(points);
}

void Canvas::arrowHead(QPointF tip, QPointF direction, double length, const QColor& color) {
    const double norm = std::hypot(direction.x(), direction.y());
    if (norm == 0 || (bounds_ && !bounds_->contains(tip)))
        return;
    const QPointF back = direction * (-length / norm);
    const QPointF side = QPointF(-back.y(), back.x()) * 0.45;
    polygon(QPolygonF({tip, tip + back + side, tip + back - side}), color);
}

void Canvas::disc(QPointF center, double radius, const QColor& color, const QPen& outline) {
    if (bounds_ && !bounds_->contains(center))
        return;
    prepare(outline, color);
    painter_.drawEllipse(center, radius, radius);
}

void Canvas::polygon(const QPolygonF& corners, const QColor& color) {
    prepare(Qt::NoPen, color);
    painter_.drawPolygon(corners);
}

void Canvas::label(const QRectF& box, const QStringList& wordings, const QColor& fill) {
    const double size = face(Type::Small).font.pixelSize();
    const QRectF room = box.adjusted(size / 8, 0, -size / 8, 0);
    if (room.height() < 0.95 * size)
        return;
    const QColor ink = Theme::textOn(fill);
    const auto clearHatching = [&](QSizeF needed) {
        QRectF plate({}, needed.boundedTo(box.size() - QSizeF(1, 1)));
        plate.moveCenter(box.center());
        if (theme_.hatchingOf(fill) > 0)
            this->fill(plate, fill);
    };
    for (const QString& wording : wordings)
        if (const double width = widthOf(wording); width <= room.width()) {
            clearHatching({width + 2, size});
            return text(room, wording, Type::Small, ink, Qt::AlignHCenter);
        }
    for (const QString& wording : wordings)
        if (const double width = widthOf(wording);
            box.width() >= 0.85 * size && width <= box.height() - size / 8) {
            clearHatching({size, width + 2});
            return uprightText(box, wording, Type::Small, ink);
        }
    if (room.width() >= 3.2 * size && !theme_.isPrint)
        text(room, wordings.last(), Type::Small, ink, Qt::AlignHCenter);
}

void Canvas::text(const QRectF& room, const QString& text, Type type, const QColor& color,
                  Qt::Alignment alignment) {
    const auto& [font, metrics] = face(type, text);
    const double share = shareOf(alignment);
    const auto originFor = [&, capHeight = 0.72 * font.pixelSize()](double width) {
        return QPointF(room.left() + share * (room.width() - width), room.center().y() + capHeight / 2);
    };
    QString shown = text;
    if (hasNotation(text)) {
        if (const Typeset set(text, theme_, type); set.size().width() <= room.width() + 0.01)
            return set.draw(painter_, originFor(set.size().width()) - QPointF(0, set.ascent()), color);
        shown = spelledOut(text);
    }
    double width = metrics.horizontalAdvance(shown);
    if (width > room.width() + 0.01) {
        // Long names tend to differ at their ends.
        shown = metrics.elidedText(shown, Qt::ElideMiddle, room.width());
        width = metrics.horizontalAdvance(shown);
    }
    if (shown.isEmpty())
        return;
    painter_.setFont(font);
    painter_.setPen(color);
    painter_.drawText(originFor(width), shown);
}

void Canvas::tag(const QRectF& box, const QString& text) {
    fill(box, withAlpha(theme_.surface, 0.88));
    this->text(box, text, Type::Small, theme_.text, Qt::AlignHCenter);
}

void Canvas::uprightText(const QRectF& room, const QString& text, Type type, const QColor& color) {
    painter_.save();
    painter_.translate(room.bottomLeft());
    painter_.rotate(-90);
    this->text({0, 0, room.height(), room.width()}, text, type, color, Qt::AlignHCenter);
    painter_.restore();
}

void Canvas::paragraph(const QRectF& room, const QString& text, Type type, const QColor& color,
                       Qt::Alignment alignment) {
    if (hasNotation(text)) {
        const Typeset set(text, theme_, type, room.width());
        const double indent = shareOf(alignment) * (room.width() - set.size().width());
        return set.draw(painter_, room.topLeft() + QPointF(indent, 0), color);
    }
    painter_.setFont(face(type, text).font);
    painter_.setPen(color);
    painter_.drawText(room, text, wrapping(alignment));
}

double Canvas::widthOf(const QString& text, Type type) const {
    return hasNotation(text) ? textWidth(text, theme_, type)
                             : face(type, text).metrics.horizontalAdvance(text);
}

double textWidth(const QString& text, const Theme& theme, Type type) {
    return hasNotation(text) ? Typeset(text, theme, type).size().width()
                             : QFontMetricsF(fontFor(text, theme, type)).horizontalAdvance(text);
}

QString elided(const QString& text, double width, const Theme& theme, Type type, Qt::TextElideMode mode) {
    if (hasNotation(text))
        return textWidth(text, theme, type) <= width ? text
                                                     : elided(spelledOut(text), width, theme, type, mode);
    return QFontMetricsF(fontFor(text, theme, type)).elidedText(text, mode, width);
}

double paragraphHeight(QString text, double width, const Theme& theme, Type type) {
    if (text.isEmpty())
        return 0;
    if (hasNotation(text))
        return Typeset(text, theme, type, width).size().height();
    QTextLayout layout(text.replace(u'\n', QChar::LineSeparator), fontFor(text, theme, type));
    layout.setTextOption(wrapping({}));
    layout.beginLayout();
    double height = 0;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        height += std::ceil(line.height());
    }
    layout.endLayout();
    return height;
}

} // namespace rubato::ui
