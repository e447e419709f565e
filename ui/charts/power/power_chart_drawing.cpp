// How PowerChart draws its curves and times.
#include "ui/charts/power/power_chart.h"

#include "engine/model/tasks.h"
#include "ui/base/geometry.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/label_board.h"
#include "ui/charts/core/legend.h"

namespace rubato::ui {
namespace {

constexpr int mostCurvesInLegend = 8;
constexpr int usualAxisRoom = 58;
constexpr int speedAxisRoom = 38;
constexpr double timesShare = 0.2; ///< Of the height.
constexpr double timeBarWidth = 6;
constexpr double roomToDrag = 1.08; ///< Beyond the highest level.
// Symbols of Canvas.
constexpr int disc = 0;
constexpr int diamond = 3;
constexpr int ring = 5;

/// At the edge, so that the names of both panels line up. It may be a little longer than a low panel.
void nameAxis(Canvas& canvas, const QRectF& plot, const QString& name) {
    const Theme& theme = canvas.theme();
    canvas.uprightText({4, plot.top() - theme.px(12), 14 * theme.scale, plot.height() + theme.px(24)}, name,
                       Type::Small, theme.text);
}

} // namespace

// Not the first job colours, which stand for jobs in the chart beside it.
QColor PowerChart::curveColor(const PowerCurve& curve) const {
    constexpr auto order = std::to_array({6, 5, 2, 8, 0, 1, 3, 4});
    const auto position = processor_ < 0 ? &curve - curves().data()
                                         : std::ranges::count_if(
                                               clustersOf(*scene().instance),
                                               [&](const auto& other) { return other < curve.processors; });
    return theme().jobColor(order[position % order.size()]);
}

QColor PowerChart::inkOf(const PowerCurve& curve) const {
    return theme().inkOf(curveColor(curve));
}

std::vector<LegendEntry> PowerChart::legend() const {
    std::vector<LegendEntry> entries;
    if (sizeOf(curves()) <= mostCurvesInLegend)
        for (const PowerCurve& curve : curves())
            entries.push_back({tr("%1: %2").arg(curve.name, lawOf(curve.law)), curveColor(curve),
                               Qt::SolidLine, curve.law.levels.empty() ? -1 : disc});
    else if (isFigure())
        entries.push_back({tr("A curve for each of %L1 power laws.").arg(curves().size())});
    const auto explain = [&](const LegendEntry& entry, const auto& applies) {
        if (std::ranges::any_of(curves(), applies))
            entries.push_back(entry);
    };
    const auto hasCritical = [](const PowerCurve& curve) { return curve.power.criticalSpeed() > 0; };
    explain({tr("Critical speed"), theme().mutedText, Qt::NoPen, diamond}, hasCritical);
    explain({tr("Run, then stop"), theme().mutedText, Qt::DashLine}, hasCritical);
    explain({hasTasks(*scene().source()) ? tr("Only for a plan") : tr("Never worth using"), theme().mutedText,
             Qt::NoPen, ring},
            [](const PowerCurve& curve) { return curve.law.levels.size() > curve.power.hull().size(); });
    explain({tr("Top speed"), theme().danger, Qt::DotLine},
            [](const PowerCurve& curve) { return std::isfinite(curve.power.topSpeed()); });
    return entries;
}

/// On screen it must not change under a drag.
int PowerChart::axisRoom() const {
    if (!isFigure())
        return theme().px(usualAxisRoom);
    double busy = 0;
    for (const PowerCurve& curve : curves())
        for (const auto& [speed, time] : curve.times)
            busy += time;
    double widest = 0;
    for (const double top : {busy, extent().y()})
        for (const double tick : {roundStepBelow(top), roundStepBelow(top / 10)})
            widest = std::max(widest, textWidth(formatNumber(tick), theme()));
    return qCeil(widest) + 28;
}

void PowerChart::draw(Canvas& canvas) const {
    // A figure has one legend for all its charts. On screen its height must not change under a drag.
    const Legend key(isFigure() ? std::vector<LegendEntry>() : legend(), width() - 8, theme());
    if (!isHeld())
        legendHeight_ = qRound(key.height());
    const int timesRoom = qRound(timesShare * height()) + theme().px(speedAxisRoom);
    const QPointF reach = extent();
    Panel panel{.area = rect().adjusted(axisRoom(), legendHeight_ + theme().px(8), -theme().px(12),
                                        -timesRoom - theme().px(12)),
                .x = {.range = Range{0, roomToDrag * reach.x()}.drawable(), .labelled = false},
                .y = {.range = Range{0, roomToDrag * reach.y()}.drawable()}};
    for (const PowerCurve& curve : curves()) {
        const QColor color = curveColor(curve);
        const QPen pen = theme().keyPen(color, 1.8 * theme().scale);
        const double critical = curve.power.criticalSpeed();
        if (critical > 0 && curve.law.levels.empty())
            panel.curves.push_back(
                {curve.line(0, critical), QPen(mixed(pen.color(), theme().surface, 0.6), pen.widthF())});
        if (critical > 0)
            panel.curves.push_back(
                {{{0, 0}, curve.pointAt(critical)}, flatPen(pen.color(), 1.2 * theme().scale, Qt::DashLine)});
        panel.curves.push_back({curve.line(critical, std::min(reach.x(), curve.power.topSpeed())), pen});
    }
    drawZoomed(canvas, panel);
    const QRectF plot = frame().rect;
    canvas.line(plot.bottomLeft(), plot.bottomRight(), QPen(theme().faint));
    nameAxis(canvas, plot, powerUnit(*scene().instance).title(tr("Power")));
    drawTimes(canvas, timesRoom);

    LabelBoard board(plot);
    for (const Curve& line : panel.curves) {
        QPolygonF pixels;
        for (const QPointF point : line.points)
            pixels << toPixel({point.x(), point.y()});
        board.discourage(pixels);
    }
    for (const PowerCurve& curve : curves())
        drawMarks(canvas, curve, board);
    drawNames(canvas, board);
    key.draw(canvas, {4, 2});
}

void PowerChart::drawTimes(Canvas& canvas, int room) const {
    const Scale speed = frame().x;
    const double barWidth = timeBarWidth * theme().scale * speed.valuePerPixel();
    Panel panel{.size = size(),
                .area =
                    rect().adjusted(axisRoom(), height() - room, -theme().px(12), -theme().px(speedAxisRoom)),
                .x = {.name = tr("Speed"), .range = speed.values}};
    double longest = 0;
    for (const PowerCurve& curve : curves()) {
        Bars& bars = panel.bars.emplace_back(Bars{.width = barWidth, .fill = withAlpha(inkOf(curve), 0.85)});
        for (const auto& [used, time] : curve.times) {
            if (!speed.values.contains(used)) {
                canvas.remark([] { return tr("A few pieces run faster than the axis reaches."); });
                continue;
            }
            // A formula may have more speeds than there is room for bars.
            if (!curve.law.levels.empty() || bars.tops.empty() || used - bars.tops.back().x() >= barWidth)
                bars.tops.emplace_back(used, 0);
            longest = std::max(longest, bars.tops.back().ry() += time);
        }
    }
    panel.y.range = Range{0, longest > 0 ? 1.05 * longest : 1}.drawable();
    panel.y.ticks = {0};
    if (const double step = roundStep(0.2 * longest); longest > 0)
        panel.y.ticks.push_back(step * std::floor(panel.y.range.to / step));
    nameAxis(canvas, canvas.plot(panel).rect, timeUnit(*scene().instance).title(tr("Time")));
}

void PowerChart::drawMarks(Canvas& canvas, const PowerCurve& curve, LabelBoard& board) const {
    const QRectF plot = frame().rect;
    const double size = 5 * theme().scale;
    const auto mark = [&](QPointF value, int symbol) {
        const QPointF at = toPixel({value.x(), value.y()});
        if (!plot.contains(at))
            return;
        board.block({at - QPointF(size, size), QSizeF(2 * size, 2 * size)});
        const double reach = 1.35 * size;
        if (symbol == diamond)
            canvas.polygon(QPolygonF({{0, -reach}, {reach, 0}, {0, reach}, {-reach, 0}}).translated(at),
                           inkOf(curve));
        else
            canvas.disc(at, 0.7 * size, symbol == ring ? theme().surface : inkOf(curve),
                        QPen(inkOf(curve), 1.2 * theme().scale));
    };
    if (const double top = curve.power.topSpeed(); frame().x.values.contains(top)) {
        const QPointF end = toPixel({top, curve.pointAt(top).y()});
        const QPolygonF drop({QPointF(end.x(), std::clamp(end.y(), plot.top(), plot.bottom())),
                              QPointF(end.x(), plot.bottom())});
        canvas.line(drop[0], drop[1], QPen(theme().danger, 1, Qt::DotLine));
        board.discourage(drop);
    }
    for (const Level& level : curve.law.levels)
        mark({level.speed, level.power}, curve.power.isOnHull(level) ? disc : ring);
    if (const double critical = curve.power.criticalSpeed(); critical > 0)
        mark(curve.pointAt(critical), diamond);
}

/// As many as have room, those of the levels in use first.
void PowerChart::drawNames(Canvas& canvas, LabelBoard& board) const {
    for (const bool inUse : {true, false})
        for (const PowerCurve& curve : curves())
            for (const Level& level : curve.law.levels)
                if (!level.label.empty() && (curve.timeAt(level.speed) > 0) == inUse)
                    drawName(canvas, curve, level, board);
}

/// Only where no other level of the curve is as near, which the name might be taken for.
void PowerChart::drawName(Canvas& canvas, const PowerCurve& curve, const Level& level,
                          LabelBoard& board) const {
    const QString name = nameOfLevel(level);
    const QSizeF size(canvas.widthOf(name), theme().px(10));
    const QPointF own = toPixel(level);
    const QPointF clear(size.width() / 2 + theme().px(4), size.height() / 2 + theme().px(9));
    for (const QPointF side : {QPointF(0, -1),
                               {0, 1},
                               {-1.2, 0},
                               {1.2, 0},
                               {-1, -0.7},
                               {1, 0.7},
                               {-0.6, -1.1},
                               {0.6, 1.1},
                               {-1.7, -0.2},
                               {1.4, 1.2}}) {
        const QPointF middle = own + QPointF(side.x() * clear.x(), side.y() * clear.y());
        const QRectF box(middle - QPointF(size.width(), size.height()) / 2, size);
        const auto distanceOf = [&](const Level& it) {
            return lengthOf(clampedTo({toPixel(it), QSizeF(0, 0)}, box).topLeft() - toPixel(it));
        };
        const auto isNearer = [&](const Level& other) {
            return &other != &level && distanceOf(other) < 1.5 * distanceOf(level);
        };
        if (std::ranges::any_of(curve.law.levels, isNearer))
            continue;
        if (const auto spot = board.place(middle, 0, size, 0, 2))
            return canvas.text(*spot, name, Type::Small, mixed(inkOf(curve), theme().text, 0.3));
    }
}

} // namespace rubato::ui
