// Text with notation, laid out in lines.
#pragma once

#include "ui/base/theme.h"

#include <QLineF>
#include <QRectF>

#include <limits>
#include <vector>

class QPainter;

namespace rubato::ui {

struct Expression;

/// Inter would set the name "7x3" as "7×3", and "->" as an arrow. Scripts with joined or stacked letters need
/// such shaping, so only they get it.
bool needsShaping(const QString& text);
QFont fontFor(const QString& text, const Theme& theme, Type type);

class Typeset {
public:
    /// Lines break at '\n', and at spaces outside fractions and brackets. A line that is too wide even so is
    /// set smaller.
    Typeset(const QString& notation, const Theme& theme, Type type,
            double width = std::numeric_limits<double>::infinity());

    QSizeF size() const { return {whole_.width, whole_.ascent + whole_.descent}; }
    /// From the top to the baseline of the first line.
    double ascent() const { return whole_.ascent; }
    void draw(QPainter& painter, QPointF topLeft, const QColor& color) const;

private:
    struct Glyphs {
        QString text;
        QPointF origin;
        double scale = 1;
    };
    /// Its origin is the left end of its baseline.
    struct Box {
        double width = 0;
        double ascent = 0;
        double descent = 0;
        std::vector<Glyphs> glyphs;
        std::vector<QLineF> bars;
        std::vector<QRectF> brackets; ///< Each spans a pair.

        void put(const Box& other, QPointF origin, double scale = 1);
    };

    std::vector<std::vector<Expression>> fittingWords(const QString& paragraph, double width) const;
    Box boxOf(const QString& text) const;
    Box boxOf(const std::vector<Expression>& parts) const;
    void append(Box& row, const Expression& part) const;

    QFont font_;
    double em_;
    Box whole_;
};

} // namespace rubato::ui
