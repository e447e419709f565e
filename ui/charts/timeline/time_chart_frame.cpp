// What TimeChart draws around its lanes: the grid, the names, and a step's or playback's marks.
#include "ui/charts/timeline/time_chart.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"
#include "ui/base/numbers.h"
#include "ui/base/time_extent.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/short_names.h"

namespace rubato::ui {
namespace {

constexpr double labelGap = 8;
constexpr double detailGap = 6;
constexpr double swatchRoom = 13;
constexpr double labelHeight = 13;
constexpr double leastRuledLane = 9;
constexpr double thinnestWash = 5;
constexpr int mostLabelsToMeasure = 200;

int axisNameWidth(const Theme& theme) {
    return theme.isPrint ? 17 : 24;
}

} // namespace

void TimeChart::draw(Canvas& canvas) const {
    const QRectF plot = plotRect();
    const std::vector<int> lanes = visibleLanes();
    if (isFigure())
        remarkOnExcerpt(canvas);
    drawGrid(canvas, lanes);

    QPainter& painter = canvas.painter();
    painter.save();
    if (!isFigure())
        painter.setClipRect(QRectF(QPointF(0, scroll() > 0 ? plot.top() : 0), plot.bottomRight()).toRect());
    drawLabels(canvas, lanes);
    drawHighlights(canvas);
    if (coversTimeLines())
        drawTimeLines(canvas);
    drawLanes(canvas, lanes);
    if (!coversTimeLines())
        drawTimeLines(canvas);
    painter.restore();

    // A name may be a little longer than a low chart.
    canvas.uprightText(
        {isFigure() ? -3.0 : 0, 0, axisNameWidth(theme()) * theme().scale, plot.top() + plot.bottom()},
        laneAxisName(), Type::Small, isFigure() ? theme().text : theme().mutedText);
    if (const QRectF thumb = scrollThumb(); !thumb.isEmpty())
        canvas.roundedBox(thumb, theme().faint);
}

void TimeChart::drawGrid(Canvas& canvas, const std::vector<int>& lanes) const {
    const QRect plot = plotRect().toRect();
    double washedDownTo = -infinity;
    for (const int lane : selected(lanePart()))
        if (const QRectF band = atLeast(laneRect(lane), thinnestWash).intersected(plot);
            lane < laneCount() && !band.isEmpty() && band.bottom() >= washedDownTo + 1) {
            canvas.fill(band.adjusted(theme().px(axisNameWidth(theme()) - 4) - plot.left(), 0, 0, 0),
                        theme().accentWash);
            washedDownTo = band.bottom();
        }
    if (laneHeight() >= leastRuledLane)
        for (const int lane : lanes)
            if (const QRectF band = laneRect(lane).intersected(plot); !band.isEmpty())
                canvas.line(band.bottomLeft(), band.bottomRight(), QPen(theme().grid));
    const Unit unit = scene().instance ? timeUnit(*scene().instance) : Unit();
    const QString name = axisVisible_ && namesTime_ ? unit.title(tr("Time")) : QString();
    canvas.plot(
        {.size = size(),
         .area = QRect(plot.left(), plot.top(), plot.width(), height() - plot.top() - axisHeight()),
         .x = {.name = isFigure() ? name : QString(), .range = timeView().range(), .labelled = axisVisible_},
         .y = Axis::bare()});
    // On screen height is scarce, so the name shares the row of the ticks.
    if (isFigure())
        return;
    const double needed = textWidth(name, theme()) + 1;
    const double room = plot.left() - theme().px(labelGap);
    const double left = std::clamp<double>(room - needed, 0, theme().px(axisNameWidth(theme())));
    canvas.text(QRectF(left, plot.bottom() + 1, room - left, axisHeight()), name, Type::Small,
                theme().mutedText);
}

QRectF TimeChart::labelRect(int lane) const {
    QRectF room = laneRect(lane);
    room.setRight(room.left() - theme().px(labelGap) - tickRoom());
    room.setLeft(theme().px(axisNameWidth(theme())));
    return room;
}

TimeChart::LaneLabel TimeChart::labelWith(int lane, Details details) const {
    LaneLabel label = laneLabel(lane);
    if (isFigure() && laneHeight() < labelHeight - 0.01) // It stands beside many lanes.
        return {.name = label.name, .faulty = label.faulty};
    if (details != Details::Whole)
        label.detail =
            details == Details::None ? QString() : label.detail.section(QStringLiteral(" · "), 0, 0);
    return label;
}

bool TimeChart::hasTwoLines(double height) const {
    // A reader who cannot hover must see at once which name a second line belongs to.
    return height >= (isFigure() ? 36 : 29);
}

int TimeChart::naturalGutter(Details details) const {
    double name = 0;
    double detail = 0;
    double swatch = 0;
    const std::vector<int> lanes = shownLanes();
    // Backward, since numbered names grow longer.
    for (int row = sizeOf(lanes) - 1; row >= 0; row -= 1 + sizeOf(lanes) / mostLabelsToMeasure) {
        const LaneLabel label = labelWith(lanes[row], details);
        swatch = label.swatch.isValid() || label.faulty ? swatchRoom : swatch;
        name = std::max(name, textWidth(label.name, theme(), Type::Body));
        detail = std::max(detail, textWidth(label.detail, theme()));
    }
    const double widest = hasTwoLines(isFigure() ? laneHeight() : laneHeights().natural)
                              ? std::max(name, detail)
                          : isFigure() && detail > 0 ? name + detailGap + detail
                                                     : name;
    return qCeil(axisNameWidth(theme()) + swatch + widest + labelGap) + tickRoom() + 2;
}

void TimeChart::remarkOnExcerpt(Canvas& canvas) const {
    const Range all = extentOf(*scene().instance);
    const double resolution = shownSpan().length() / 1000;
    if (span_ && (span_->from > all.from || span_->to < all.to))
        canvas.remark([&] {
            return tr("An excerpt: the instance runs from %1 to %2.")
                .arg(formatToResolution(all.from, resolution),
                     timeUnit(*scene().instance).after(formatToResolution(all.to, resolution)));
        });
    else if (!span_ && showsJobs() && timeView().range().to < all.to)
        canvas.remark([&] {
            return tr("A few windows run on beyond the axis, the last until %1.").arg(formatTime(all.to));
        });
    if (rowCount() < laneCount())
        canvas.remark([&] {
            return (lanePart() == Part::Job ? tr("Jobs shown: %L1 of %L2.")
                                            : tr("Processors shown: %L1 of %L2."))
                .arg(rowCount())
                .arg(laneCount());
        });
}

void TimeChart::drawLabels(Canvas& canvas, const std::vector<int>& lanes) const {
    const double least = labelHeight * theme().scale;
    const int stride = laneHeight() >= least - 0.01 ? 1 : qRound(roundStep(1.3 * least / laneHeight()));
    const QRectF plot = plotRect();
    const auto roomOf = [&](int lane) {
        const QRectF room = labelRect(lane);
        return stride == 1 ? room.intersected({0, plot.top(), plot.left(), plot.height()})
                           : QRectF(room.left(), room.center().y() - least / 2, room.width(), least);
    };
    // Where not every lane can be named, the first one that is selected still is.
    const auto chosen =
        std::ranges::find_if(lanes, [this](int lane) { return isSelected(lanePart(), lane); });
    std::vector<int> named;
    for (int row = rows_ || lanes.empty() ? 0 : (stride - lanes.front() % stride) % stride;
         row < sizeOf(lanes); row += stride)
        if (stride == 1 || chosen == lanes.end() || !roomOf(lanes[row]).intersects(roomOf(*chosen)))
            named.push_back(lanes[row]);
    if (stride > 1 && chosen != lanes.end())
        named.push_back(*chosen);
    if (stride > 1)
        canvas.remark([&] { return tr("One row in %L1 is named.").arg(stride); });

    std::vector<LaneLabel> labels;
    QStringList names;
    double nameRoom = labelRect(0).width();
    for (const int lane : named) {
        const LaneLabel& label = labels.emplace_back(labelWith(lane, details_));
        if (label.swatch.isValid() || label.faulty)
            nameRoom = labelRect(0).width() - swatchRoom * theme().scale;
        names << label.name;
    }
    double nameWidth = 0; // In a figure, the details line up.
    if (isFigure()) {
        names = shortenedApart(names, nameRoom, theme(), Type::Body);
        for (const QString& name : names)
            nameWidth = std::max(nameWidth, canvas.widthOf(name, Type::Body));
    }
    for (int position = 0; position < sizeOf(named); ++position) {
        labels[position].name = names[position];
        if (const QRectF room = roomOf(named[position]);
            room.height() >= least - 0.01 && room.top() >= -1 && room.center().y() <= plot.bottom()) {
            drawLabel(canvas, named[position], labels[position], room, nameWidth);
            if (const QPointF foot(plot.left(), room.center().y()); stride > 1 && tickRoom() == 0)
                canvas.line(foot - QPointF(theme().px(6), 0), foot - QPointF(1, 0), QPen(theme().faint));
        }
    }
}

void TimeChart::drawLabel(Canvas& canvas, int lane, const LaneLabel& label, const QRectF& room,
                          double nameWidth) const {
    const double scale = theme().scale;
    const bool twoLines = !label.detail.isEmpty() && hasTwoLines(room.height() / scale);
    const QPointF nextLine(0, 14 * scale);
    QRectF line = twoLines ? room.translated(-nextLine / 2) : room;
    const QRectF swatch(line.left(), line.center().y() - 4 * scale, 8 * scale, 8 * scale);
    if (label.faulty)
        canvas.text({line.left(), line.top(), 8 * scale, line.height()}, QStringLiteral("!"), Type::Strong,
                    theme().danger, Qt::AlignHCenter);
    else if (label.swatch.isValid()) {
        canvas.fill(swatch, label.swatch);
        canvas.texture(swatch, label.swatch);
    }
    if (label.faulty || label.swatch.isValid())
        line.setLeft(line.left() + swatchRoom * scale);

    const Type type = room.height() < 16 * scale     ? Type::Small
                      : isSelected(lanePart(), lane) ? Type::Strong
                                                     : Type::Body;
    canvas.text(line, label.name, type, label.faulty ? theme().danger : theme().text);
    if (twoLines)
        line.translate(nextLine);
    else
        line.setLeft(line.left() + std::max(nameWidth, canvas.widthOf(label.name, type)) + detailGap * scale);
    // A detail gives way from its end, part by part.
    QString detail = label.detail;
    while (!detail.isEmpty() && canvas.widthOf(detail) > line.width() + 0.01)
        detail.truncate(detail.lastIndexOf(QStringLiteral(" · ")));
    canvas.text(line, detail, Type::Small, theme().mutedText);
}

void TimeChart::drawHighlights(Canvas& canvas) const {
    const QRectF plot = plotRect();
    const auto highlight = [&](const Span& span, const QColor& color) {
        const bool isOfAll = span.processor < 0 || showsJobs();
        const QRectF band =
            spanRect({span.start, span.end}, isOfAll ? plot : laneRect(span.processor)).intersected(plot);
        if (band.isEmpty() || !(isOfAll || showsLane(span.processor)))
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
            drawAt(cut, flatPen(theme().text, 1.3 * theme().scale, Qt::DashLine));
    if (cursor_)
        drawAt(*cursor_, flatPen(theme().accent, 2 * theme().scale));
}

} // namespace rubato::ui
