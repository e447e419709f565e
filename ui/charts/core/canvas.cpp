#include "ui/charts/core/canvas.h"

#include <QPaintEngine>

namespace rubato::ui {
namespace {

constexpr double cornerRadius = 2.5;
constexpr double hatchSpacing = 6;

/// Inter would set the name "7x3" as "7×3", and "->" as an arrow. Scripts with joined or stacked letters need
/// such shaping, so only they get it.
bool needsShaping(const QString& text) {
    return std::ranges::any_of(text, [](QChar character) {
        return character.isMark() || character.isSurrogate() ||
               (character.script() > QChar::Script_Armenian && character.script() != QChar::Script_Han);
    });
}

QFont unshaped(QFont font) {
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

} // namespace

Canvas::~Canvas() = default;

const Canvas::Face& Canvas::face(Type type, const QString& text) const {
    const bool shaped = needsShaping(text);
    std::optional<Face>& known = faces_[2 * static_cast<std::size_t>(type) + (shaped ? 1 : 0)];
    if (!known) {
        const QFont font = shaped ? theme_.font(type) : unshaped(theme_.font(type));
        known.emplace(font, QFontMetricsF(font));
    }
    return *known;
}

bool Canvas::isRaster() const {
    return painter_.paintEngine()->type() == QPaintEngine::Raster;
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

void Canvas::roundedBox(const QRectF& rect, const QColor& color, const QPen& outline) {
    const double radius = cornerRadius * theme_.scale;
    if (outline.style() == Qt::NoPen && std::min(rect.width(), rect.height()) < 4 * radius)
        return fill(rect, color);
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.setPen(outline);
    painter_.setBrush(color.isValid() ? QBrush(color) : QBrush());
    painter_.drawRoundedRect(rect, radius, radius);
}

void Canvas::hatch(const QRectF& rect, const QColor& color) {
    const double spacing = hatchSpacing * theme_.scale;
    const int count = static_cast<int>((rect.width() + rect.height()) / spacing);
    for (int stroke = 1; stroke <= count; ++stroke) {
        const double along = stroke * spacing;
        const double down = std::min(along, rect.height());
        const double across = std::min(along, rect.width());
        line(rect.topLeft() + QPointF(along - down, down), rect.topLeft() + QPointF(across, along - across),
             QPen(color, 1, Qt::SolidLine, Qt::FlatCap));
    }
}

void Canvas::line(QPointF from, QPointF to, const QPen& pen) {
    const bool isHairline = pen.widthF() <= 1 && (from.x() == to.x() || from.y() == to.y());
    painter_.setRenderHint(QPainter::Antialiasing, !isHairline);
    painter_.setPen(pen);
    painter_.drawLine(from, to);
}

void Canvas::polyline(const QPolygonF& points, const QPen& pen) {
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.setPen(pen);
    painter_.setBrush(Qt::NoBrush);
    if (points.size() == 2)
        painter_.drawLine(points[0], points[1]); // Qt has a much faster path for single lines.
    else
        painter_.drawPolyline(points);
}

void Canvas::arrowHead(QPointF tip, QPointF direction, double length, const QColor& color) {
    const double norm = std::hypot(direction.x(), direction.y());
    if (norm == 0)
        return;
    const QPointF back = direction * (-length / norm);
    const QPointF side = QPointF(-back.y(), back.x()) * 0.45;
    polygon(QPolygonF({tip, tip + back + side, tip + back - side}), color);
}

void Canvas::disc(QPointF center, double radius, const QColor& color, const QPen& outline) {
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.setPen(outline);
    painter_.setBrush(color);
    painter_.drawEllipse(center, radius, radius);
}

void Canvas::polygon(const QPolygonF& corners, const QColor& color) {
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(color);
    painter_.drawPolygon(corners);
}

void Canvas::label(const QRectF& box, const QStringList& wordings, const QColor& color) {
    const double size = face(Type::Small).font.pixelSize();
    const QRectF room = box.adjusted(size / 8, 0, -size / 8, 0);
    if (room.height() < 0.95 * size)
        return;
    for (const QString& wording : wordings)
        if (widthOf(wording, Type::Small) <= room.width())
            return text(room, wording, Type::Small, color, Qt::AlignHCenter);
    for (const QString& wording : wordings)
        if (box.width() >= 0.85 * size && widthOf(wording, Type::Small) <= box.height() - size / 4)
            return uprightText(box, wording, Type::Small, color);
    if (room.width() >= 3.2 * size)
        text(room, wordings.last(), Type::Small, color, Qt::AlignHCenter);
}

void Canvas::text(const QRectF& room, const QString& text, Type type, const QColor& color,
                  Qt::Alignment alignment) {
    const auto& [font, metrics] = face(type, text);
    QString shown = text;
    double width = metrics.horizontalAdvance(shown);
    if (width > room.width() + 0.01) {
        // Long names tend to differ at their ends.
        shown = metrics.elidedText(text, Qt::ElideMiddle, room.width());
        width = metrics.horizontalAdvance(shown);
    }
    if (shown.isEmpty())
        return;
    const double share = alignment & Qt::AlignRight ? 1 : alignment & Qt::AlignHCenter ? 0.5 : 0;
    const double capHeight = 0.72 * font.pixelSize();
    painter_.setFont(font);
    painter_.setPen(color);
    painter_.drawText(
        QPointF(room.left() + share * (room.width() - width), room.center().y() + capHeight / 2), shown);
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
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    painter_.setFont(face(type, text).font);
    painter_.setPen(color);
    painter_.drawText(room, text, option);
}

double Canvas::widthOf(const QString& text, Type type) const {
    return face(type, text).metrics.horizontalAdvance(text);
}

double textWidth(const QString& text, const Theme& theme, Type type) {
    const QFont font = theme.font(type);
    return QFontMetricsF(needsShaping(text) ? font : unshaped(font)).horizontalAdvance(text);
}

} // namespace rubato::ui
