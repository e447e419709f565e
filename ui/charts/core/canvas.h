// What charts draw on, for the screen and for files alike. It hides QCustomPlot and its heavy header.
#pragma once

#include "ui/base/theme.h"
#include "ui/charts/core/panel.h"

#include <QFontMetricsF>
#include <QPainter>

#include <array>
#include <memory>
#include <optional>

class QCPPainter;
class QCustomPlot;

namespace rubato::ui {

class Canvas {
public:
    /// SVG cannot clip, so whatever a figure draws must lie where it belongs without clipping.
    Canvas(QPaintDevice* device, const Theme& theme);

    QPainter& painter() { return painter_; }
    const Theme& theme() const { return theme_; }
    /// The smallest length worth drawing: a pixel of the device.
    double finest() const;

    /// Until it is unset, polylines are cut to this, and discs and arrowheads outside it are left out.
    void setBounds(std::optional<QRectF> bounds) { bounds_ = bounds; }

    /// Tells the reader of a figure what drawing had to merge, cut or leave out. It is worded only if remarks
    /// are collected.
    void remark(const auto& wording) {
        if (remarks_)
            *remarks_ << wording();
    }
    void collectRemarksIn(QStringList& remarks) { remarks_ = &remarks; }

    /// Lays out and draws axes, grid, bars and curves.
    Frame plot(const Panel& panel);
    void symbol(QPointF center, int symbol, const QColor& color);

    /// With sharp edges, and never thinner than finest().
    void fill(QRectF rect, const QColor& color);
    void roundedBox(const QRectF& rect, const QColor& color, const QPen& outline = Qt::NoPen);
    /// Diagonal lines: the cue beside colour for what is forbidden or collides.
    void hatch(const QRectF& rect, const QColor& color);
    /// In grey, gives a box of this job colour its hatching and an outline. A colour like the background gets
    /// an outline too.
    void texture(const QRectF& rect, const QColor& fill);
    void line(QPointF from, QPointF to, const QPen& pen);
    void polyline(const QPolygonF& points, const QPen& pen);
    void disc(QPointF center, double radius, const QColor& color, const QPen& outline = Qt::NoPen);
    void polygon(const QPolygonF& corners, const QColor& color);
    void arrowHead(QPointF tip, QPointF direction, double length, const QColor& color);

    /// One line of text or notation, centred in height, and shortened with an ellipsis to fit.
    void text(const QRectF& room, const QString& text, Type type, const QColor& color,
              Qt::Alignment alignment = Qt::AlignLeft);
    /// Centres the first wording that fits whole in a box of this colour. If none does, the last is shortened
    /// on screen, unless too little of it would remain.
    void label(const QRectF& box, const QStringList& wordings, const QColor& fill);
    /// Small text on a patch of the background, for places where lines may run.
    void tag(const QRectF& box, const QString& text);
    /// As text(), reading upward.
    void uprightText(const QRectF& room, const QString& text, Type type, const QColor& color);
    void paragraph(const QRectF& room, const QString& text, Type type, const QColor& color,
                   Qt::Alignment alignment);
    double widthOf(const QString& text, Type type = Type::Small) const;

private:
    struct Face {
        QFont font;
        QFontMetricsF metrics;
    };

    const Face& face(Type type, const QString& text = {}) const;
    void prepare(const QPen& pen, const QBrush& brush);
    void strokes(const QRectF& rect, bool rising, double spacing, const QPen& pen);

    Theme theme_;
    std::optional<QRectF> bounds_;
    QStringList* remarks_ = nullptr;
    mutable std::array<std::optional<Face>, 10> faces_; ///< Each type, without and with shaping.
    std::shared_ptr<QCPPainter> plotPainter_;
    std::shared_ptr<QCustomPlot> plot_; ///< Made when first needed.
    QPainter& painter_;
};

/// Its lines end where their points are.
inline QPen flatPen(const QColor& color, double width, Qt::PenStyle style = Qt::SolidLine) {
    return {color, width, style, Qt::FlatCap};
}

double textWidth(const QString& text, const Theme& theme, Type type = Type::Small);
QString elided(const QString& text, double width, const Theme& theme, Type type = Type::Small,
               Qt::TextElideMode mode = Qt::ElideMiddle);
/// Of Canvas::paragraph().
double paragraphHeight(QString text, double width, const Theme& theme, Type type);

} // namespace rubato::ui
