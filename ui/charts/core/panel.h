// A pair of axes and what stands on them, as Canvas::plot() takes it.
#pragma once

#include "ui/base/scale.h"
#include "ui/base/units.h"

#include <QMargins>
#include <QPen>
#include <QRectF>
#include <QStringList>

#include <cmath>
#include <optional>
#include <vector>

namespace rubato::ui {

struct Axis {
    QString name;
    Unit unit;
    Range range; ///< Of the values' decimal logarithms, on a logarithmic axis.
    bool log = false;
    bool labelled = true;
    bool grid = true;
    double leastStep = 0;
    std::vector<double> ticks; ///< Empty for round ones.
    QStringList tickNames;     ///< Empty for their numbers.

    /// Without labels or grid.
    static Axis bare(Range range = {}) { return {.range = range, .labelled = false, .grid = false}; }
};

struct Curve {
    std::vector<QPointF> points;
    QPen pen;
    bool steps = false; ///< Each value holds until the next point.
    int symbol = -1;
};

struct Bars {
    std::vector<QPointF> tops;
    double width = 0; ///< Along the axis; in decades on a logarithmic one.
    QColor fill;
};

struct Panel {
    QSize size;
    QMargins margins;          ///< They grow to hold the labels.
    std::optional<QRect> area; ///< Of the axes, in place of margins.
    Axis x;
    Axis y;
    std::vector<Bars> bars;
    std::vector<Curve> curves;
};

/// Where a panel's axes came to lie.
struct Frame {
    QRectF rect;
    Scale x;
    Scale y;
    bool logX = false;
    bool logY = false;

    double xOf(double value) const { return x.toPixel(logX ? std::log10(value) : value); }
    double yOf(double value) const { return y.toPixel(logY ? std::log10(value) : value); }
};

} // namespace rubato::ui
