// What TimeChart draws around its lanes: the grid, the names, and a step's or playback's marks.
#include "ui/charts/timeline/time_chart.h"

#include "ui/charts/core/canvas.h"

namespace rubato::ui {
namespace {

constexpr double axisNameWidth = 24;
constexpr double labelGap = 8;
constexpr double detailGap = 6;
constexpr double swatchRoom = 13;
constexpr double labelHeight = 13;
constexpr double twoLineHeight = 29;
constexpr double leastRuledLane = 9;
constexpr int mostLabelsToMeasure = 200;

} // namespace

void TimeChart::draw(Canvas& canvas) const {
    const QRectF plot = plotRect();
    const std::vector<int> lanes = visibleLanes(canvas.finest());
    drawGrid(canvas, lanes);

    QPainter& painter = canvas.painter();
    painter.save();
    if (!isFigure())
        painter.setClipRect(QRectF(QPointF(0, scroll() > 0 ? plot.top() : 0), plot.bottomRight()).toRect());
    drawLabels(canvas);
    drawHighlights(canvas);
    drawLanes(canvas, lanes);
    drawTimeLines(canvas);
    painter.restore();

    canvas.uprightText({0, plot.top(), axisNameWidth * theme().scale, plot.height()}, laneAxisName(),
                       Type::Small, isFigure() ? theme().text : theme().mutedText);
    if (const QRectF thumb = scrollThumb(); !thumb.isEmpty())
        canvas.roundedBox(thumb, theme().faint);
}

void TimeChart::drawGrid(Canvas& canvas, const std::vector<int>& lanes) const {
    const QRect plot = plotRect().toRect();
    for (const int lane : lanes) {
        const QRectF band = laneRect(lane).intersected(plot);
        if (band.isEmpty())
            continue;
        if (laneLabel(lane).selected)
            canvas.fill(band.adjusted(theme().px(axisNameWidth - 4) - plot.left(), 0, 0, 0),
                        theme().accentWash);
        if (laneHeight() >= leastRuledLane)
            canvas.line(band.bottomLeft(), band.bottomRight(), QPen(theme().grid));
    }
    const Unit unit = scene().instance ? timeUnit(*scene().instance) : Unit();
    // Bands are named once, below.
    const QString name = axisVisible_ && !isBand_ ? unit.title(tr("Time")) : QString();
    canvas.plot(
        {.size = size(),
         .margins = {plot.left(), plot.top(), width() - plot.left() - plot.width(), axisHeight()},
         .marginsGrow = false,
         .x = {.name = isFigure() ? name : QString(), .range = timeView().range(), .labelled = axisVisible_},
         .y = {.labelled = false, .grid = false}});
    // On screen height is scarce, so the name shares the row of the ticks.
    if (!isFigure())
        canvas.text(QRect(theme().px(axisNameWidth), plot.bottom() + 1, plot.left() / 2, axisHeight()), name,
                    Type::Small, theme().mutedText);
}

QRectF TimeChart::labelRect(int lane) const {
    QRectF room = laneRect(lane);
    room.setRight(room.left() - theme().px(labelGap) - tickRoom());
    room.setLeft(theme().px(axisNameWidth));
    return room;
}

int TimeChart::naturalGutter(Details details) const {
    double widest = 0;
    for (int lane = 0; lane < laneCount(); lane += 1 + laneCount() / mostLabelsToMeasure) {
        const LaneLabel label = laneLabel(lane);
        const double swatch = label.swatch.isValid() ? swatchRoom : 0;
        const double name = textWidth(label.name, theme(), Type::Body);
        const double detail = textWidth(
            details == Details::Whole ? label.detail : label.detail.section(QStringLiteral(" · "), 0, 0),
            theme(), Type::Small);
        const bool twoLines = laneHeights().natural >= twoLineHeight;
        widest = std::max(widest, swatch + (twoLines  ? std::max(name, detail)
                                            : isBand_ ? name + detailGap + detail
                                                      : name));
    }
    return qCeil(axisNameWidth + widest + labelGap) + tickRoom() + 2;
}

void TimeChart::drawLabels(Canvas& canvas) const {
    const double least = labelHeight * theme().scale;
    const int stride = laneHeight() >= least ? 1 : qRound(roundStep(1.3 * least / laneHeight()));
    const QRectF plot = plotRect();
    const int last = std::min(laneCount() - 1, laneAt(plot.bottom()));
    for (int lane = std::max(0, laneAt(plot.top())) / stride * stride; lane <= last; lane += stride) {
        QRectF room = labelRect(lane);
        if (stride == 1)
            room = room.intersected({0, plot.top(), plot.left(), plot.height()});
        else
            room = {room.left(), room.center().y() - least / 2, room.width(), least};
        if (room.height() >= least - 0.01 && room.top() >= -1 && room.bottom() <= plot.bottom() + 1)
            drawLabel(canvas, lane, room);
    }
}

void TimeChart::drawLabel(Canvas& canvas, int lane, const QRectF& room) const {
    const LaneLabel label = laneLabel(lane);
    const double scale = theme().scale;
    const bool twoLines = !label.detail.isEmpty() && room.height() >= twoLineHeight * scale;
    const QPointF nextLine(0, 14 * scale);
    QRectF line = twoLines ? room.translated(-nextLine / 2) : room;
    if (label.faulty)
        canvas.text({line.left(), line.top(), 8 * scale, line.height()}, QStringLiteral("!"), Type::Strong,
                    theme().danger, Qt::AlignHCenter);
    else if (label.swatch.isValid())
        canvas.fill({line.left(), line.center().y() - 4 * scale, 8 * scale, 8 * scale}, label.swatch);
    if (label.faulty || label.swatch.isValid())
        line.setLeft(line.left() + swatchRoom * scale);

    const Type type = room.height() < 16 * scale ? Type::Small : label.selected ? Type::Strong : Type::Body;
    canvas.text(line, label.name, type, label.faulty ? theme().danger : theme().text);
    if (twoLines)
        line.translate(nextLine);
    else
        line.setLeft(line.left() + canvas.widthOf(label.name, type) + detailGap * scale);
    // A detail gives way from its end, part by part.
    QString detail = label.detail;
    while (!detail.isEmpty() && canvas.widthOf(detail, Type::Small) > line.width())
        detail.truncate(detail.lastIndexOf(QStringLiteral(" · ")));
    canvas.text(line, detail, Type::Small, theme().mutedText);
}

void TimeChart::drawHighlights(Canvas& canvas) const {
    const QRectF plot = plotRect();
    const Scale time = timeScale();
    const auto highlight = [&](const Span& span, const QColor& color) {
        QRectF band = span.processor < 0 || leadsTime() ? plot : laneRect(span.processor);
        band.setLeft(time.toPixel(span.start));
        band.setRight(time.toPixel(span.end));
        band = band.intersected(plot);
        if (band.isEmpty())
            return;
        canvas.fill(band, withAlpha(color, 0.12));
        canvas.line(band.topLeft(), band.bottomLeft(), QPen(color));
        canvas.line(band.topRight(), band.bottomRight(), QPen(color));
    };
    if (scene().step)
        for (const Span& span : scene().step->highlights)
            highlight(span, theme().accent);
    if (overload_)
        highlight({overload_->start, overload_->end, overload_->processor}, theme().danger);
}

void TimeChart::drawTimeLines(Canvas& canvas) const {
    const QRectF plot = plotRect();
    const auto drawAt = [&](double time, const QPen& pen) {
        const double x = timeScale().toPixel(time);
        if (timeView().range().contains(time))
            canvas.line({x, plot.top()}, {x, plot.bottom()}, pen);
    };
    if (scene().step)
        for (const double cut : scene().step->cuts)
            drawAt(cut, QPen(theme().text, 1.3 * theme().scale, Qt::DashLine, Qt::FlatCap));
    if (cursor_)
        drawAt(*cursor_, QPen(theme().accent, 2 * theme().scale, Qt::SolidLine, Qt::FlatCap));
}

} // namespace rubato::ui
