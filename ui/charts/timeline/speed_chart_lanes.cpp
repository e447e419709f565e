// How SpeedChart draws a lane: its axis, its slabs and their outline.
#include "ui/charts/timeline/speed_chart.h"

#include "engine/base/basics.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"

namespace rubato::ui {
namespace {

constexpr double leastLaneWithAllTicks = 46;
constexpr double tickHeight = 11;
constexpr double pixelsPerOutlinedSlab = 8;
constexpr int mostSlabsAlwaysOutlined = 20;
constexpr double mostSlabsInView = 20'000;
constexpr double leastLevelGap = 3;
constexpr double leastLaneWithUnusedLevels = 32;

/// What is in view, cut to it. Of slabs thinner than `thinnest`, the highest stands for its neighbours.
std::vector<Slab> thinnedOut(std::span<const Slab> slabs, Range view, double thinnest) {
    std::vector<Slab> kept;
    double merging = -infinity; // Slabs that end by this time join the last one.
    for (const Slab& slab : slabs) {
        const Range time{std::max(slab.time.from, view.from), std::min(slab.time.to, view.to)};
        if (time.to <= merging) {
            if (slab.top.to > kept.back().top.to)
                kept.back() = {kept.back().time, 0, {slab.top.to, slab.top.to}, slab.piece};
            continue;
        }
        kept.push_back({time, slab.base, {slab.topAt(time.from), slab.topAt(time.to)}, slab.piece});
        if (time.length() < thinnest)
            kept.back().time.to = merging = std::min(time.from + thinnest, view.to);
    }
    return kept;
}

/// The corners of the line along the top of the slabs.
std::vector<QPointF> outlineOf(const std::vector<Slab>& slabs, double ceiling, bool returnsToZero) {
    std::vector<QPointF> points;
    for (int position = 0; position < sizeOf(slabs); ++position) {
        const Slab& slab = slabs[position];
        const bool isLast = position + 1 == sizeOf(slabs);
        if (!isLast && slabs[position + 1].time == slab.time)
            continue;
        const double start = points.empty() ? slab.time.from : std::max(slab.time.from, points.back().x());
        if (returnsToZero && (points.empty() || points.back().y() == 0))
            points.insert(points.end(), {{start, qQNaN()}, {start, 0}}); // The line breaks while idle.
        points.emplace_back(start, std::min(slab.top.from, ceiling));
        points.emplace_back(slab.time.to, std::min(slab.top.to, ceiling));
        if (returnsToZero &&
            (isLast || slabs[position + 1].time.from > slab.time.to + 1e-6 * slab.time.length()))
            points.emplace_back(slab.time.to, 0);
    }
    return points;
}

/// 0 and the round values that fit above it.
std::vector<double> ticksUpTo(double top, double pixels) {
    const double step = roundStep(top * std::clamp(26 / std::max(pixels, 1.0), 0.2, 0.39));
    std::vector<double> ticks;
    for (int multiple = 0; multiple * step <= top * (1 + 1e-9); ++multiple)
        ticks.push_back(multiple * step);
    if (pixels >= leastLaneWithAllTicks)
        return ticks;
    // A low lane has room for two labels, if the upper one keeps clear of the 0 of the lane above.
    for (const double tick : {ticks.back(), ticks[1], roundStep(top / 3)})
        if (const double height = tick / top * pixels;
            height >= tickHeight && height <= std::min(pixels, 1.25 * pixels - tickHeight))
            return {0, tick};
    return {ticks.back()};
}

/// A line for each level that has room. Where names would collide, the levels in longest use get theirs.
Axis levelAxis(const Processor& processor, const std::vector<Slab>& slabs, Range range, double pixels) {
    std::vector<std::pair<double, const Level*>> byUse;
    byUse.reserve(processor.levels.size());
    for (const Level& level : processor.levels)
        byUse.emplace_back(0, &level);
    for (const Slab& slab : slabs)
        if (const Level* level = levelAt(processor, slab.top.to))
            byUse[level - processor.levels.data()].first += slab.time.length();
    std::ranges::sort(byUse, std::greater(),
                      [](const auto& it) { return std::pair(it.first, it.second->speed); });
    Axis axis{.range = range};
    // In a low lane the names of unused levels would run into those of the next.
    const bool isLow = pixels < leastLaneWithUnusedLevels;
    std::vector<double> named;
    for (const auto& [time, level] : byUse) {
        const auto isClear = [&, speed = level->speed](const std::vector<double>& others, double gap) {
            return std::ranges::none_of(others, [&](double other) {
                return std::abs(other - speed) / range.length() * pixels < gap;
            });
        };
        if (!isClear(axis.ticks, leastLevelGap) || (isLow && time == 0))
            continue;
        const bool hasRoom = isClear(named, tickHeight) && (isLow || isClear({0}, tickHeight / 2));
        if (hasRoom)
            named.push_back(level->speed);
        axis.ticks.push_back(level->speed);
        axis.tickNames << (hasRoom ? nameOfLevel(*level) : QString());
    }
    axis.labelled = axis.grid = !axis.ticks.empty();
    return axis;
}

} // namespace

Axis SpeedChart::valueAxis(int lane) const {
    const Scale value = valueScale(lane);
    const double pixels = -value.pixels.length() / theme().scale;
    if (namesLevels(lane))
        return levelAxis(scene().instance->processors[lane], profile().on(lane), value.values, pixels);
    // The chart's one name carries the unit.
    Axis axis{.unit = {.factor = unit().factor}, .range = value.values};
    for (const double tick : ticksUpTo(value.values.to * axis.unit.factor, pixels))
        axis.ticks.push_back(tick / axis.unit.factor);
    return axis;
}

void SpeedChart::drawTopSpeed(Canvas& canvas, int lane) const {
    const std::optional<double> top = topSpeedOf(lane);
    if (!top || profile().on(lane).empty())
        return;
    const QRectF row = laneRect(lane);
    const double y = valueScale(lane).toPixel(*top);
    canvas.line({row.left(), y}, {row.right(), y}, QPen(theme().danger, 1, Qt::DotLine));
    // It is named once, and in a figure by the legend.
    const bool isFirst = lane == 0 || !topSpeedOf(lane - 1) || profile().on(lane - 1).empty();
    if (const QRectF above(row.topLeft(), QPointF(row.right(), y));
        isFirst && !isFigure() && above.height() >= theme().px(tickHeight))
        canvas.text(above, tr("Top speed"), Type::Small, theme().danger, Qt::AlignRight);
}

void SpeedChart::drawLanes(Canvas& canvas, const std::vector<int>& lanes) const {
    if (quantity_ != Quantity::Price && drawIfThin(canvas, lanes))
        return;
    const std::vector<int> emphasis = emphasised(Part::Job);
    const Scale time = timeScale();
    const double coarsest = std::clamp(time.pixels.length() * sizeOf(lanes) / mostSlabsInView, 1.0, 12.0);
    std::vector<std::vector<Slab>> shown;
    bool outlined = !isBand();
    for (const int lane : lanes) {
        const std::span<const Slab> inView = profile().during(lane, time.values);
        const double thinnest = sizeOf(inView) * sizeOf(lanes) > mostSlabsInView ? coarsest : canvas.finest();
        const std::vector<Slab>& slabs =
            shown.emplace_back(thinnedOut(inView, time.values, thinnest * time.valuePerPixel()));
        if (slabs.size() < inView.size())
            canvas.remark([] { return tr("Of pieces too short to tell apart, the highest is drawn."); });
        // Where the slabs crowd, their outline would be all that is left of them.
        outlined =
            outlined && (sizeOf(slabs) <= mostSlabsAlwaysOutlined ||
                         sizeOf(slabs) * pixelsPerOutlinedSlab <=
                             time.toPixel(slabs.back().time.to) - time.toPixel(slabs.front().time.from));
    }
    for (int row = 0; row < sizeOf(lanes); ++row) {
        drawLane(canvas, lanes[row], shown[row], emphasis, outlined);
        drawSpikes(canvas, lanes[row], shown[row]);
    }
    veilFuture(canvas);
}

void SpeedChart::drawLane(Canvas& canvas, int lane, const std::vector<Slab>& slabs,
                          const std::vector<int>& emphasis, bool outlined) const {
    const Scale time = timeScale();
    const Scale value = valueScale(lane);
    const QRect area(QPoint(qRound(time.pixels.from), qRound(value.pixels.to)),
                     QSize(qRound(time.pixels.length()), qRound(-value.pixels.length())));
    const bool hasAxis = laneRect(lane).height() >= leastLaneWithAxis * theme().scale - 0.01;
    Panel panel{
        .size = size(), .area = area, .x = Axis::bare(time.values), .y = hasAxis ? valueAxis(lane) : Axis()};
    if (hasAxis)
        canvas.plot(panel);
    else
        canvas.remark([&] {
            return topSpeedOf(lane) ? tr("A lane with a top speed runs from 0 to that speed.")
                                    : tr("A lane runs from 0 to %1.").arg(unit().format(value.values.to, 3));
        });
    for (const Slab& slab : slabs)
        drawSlab(canvas, slab, time, value, emphasis);
    if (hasAxis)
        canvas.line({time.pixels.from, value.pixels.from}, {time.pixels.to, value.pixels.from},
                    QPen(theme().faint));
    drawTopSpeed(canvas, lane);
    if (!hasAxis || !outlined)
        return;
    panel.y = Axis::bare(value.values);
    panel.curves = {{outlineOf(slabs, value.values.to, quantity_ != Quantity::Energy),
                     QPen(theme().text, 1.1 * theme().scale, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin)}};
    canvas.plot(panel);
}

void SpeedChart::drawSlab(Canvas& canvas, const Slab& slab, const Scale& time, const Scale& value,
                          const std::vector<int>& emphasis) const {
    const auto yOf = [&value](double height) { return value.toPixel(std::min(height, value.values.to)); };
    const int job = slab.piece < 0 ? -1 : scene().pieces()[slab.piece].job;
    const QColor fill = job >= 0                       ? fillOf(job, emphasis)
                        : quantity_ == Quantity::Price ? mixed(theme().accent, theme().surface, 0.65)
                                                       : theme().grid;
    const QRectF box(QPointF(time.toPixel(slab.time.from), yOf(slab.top.from)),
                     QPointF(time.toPixel(slab.time.to), yOf(slab.base)));
    if (slab.top.length() > 0 && box.width() > 2)
        canvas.polygon(
            QPolygonF({box.bottomLeft(), box.topLeft(), {box.right(), yOf(slab.top.to)}, box.bottomRight()}),
            fill);
    else
        canvas.fill(box, fill);
    if (job < 0)
        return;
    canvas.texture(box, fill);
    markIfFaulty(canvas, scene().pieces()[slab.piece], box);
    if (std::min(box.width(), box.height()) >= grabSize)
        canvas.label(box, namesOfJob(job), fill);
}

/// An arrowhead on what runs off the scale, and its value where there is room, the highest first.
void SpeedChart::drawSpikes(Canvas& canvas, int lane, const std::vector<Slab>& slabs) const {
    const Scale value = valueScale(lane);
    std::vector<Slab> spikes = slabs;
    std::erase_if(spikes, [&value](const Slab& slab) { return slab.top.to <= value.values.to * (1 + 1e-9); });
    std::ranges::stable_sort(spikes, std::greater(), [](const Slab& slab) { return slab.top.to; });
    std::vector<Range> taken;
    taken.reserve(2 * spikes.size());
    const double head = std::min(5 * theme().scale, laneHeight() / 4);
    for (const Slab& slab : spikes) {
        const Range box =
            taken.emplace_back(Range{timeScale().toPixel(slab.time.from), timeScale().toPixel(slab.time.to)});
        if (const double middle = (box.from + box.to) / 2; box.length() < 1 && slab.piece >= 0)
            canvas.line({middle, value.pixels.from}, {middle, value.pixels.to},
                        flatPen(colorOf(scene().pieces()[slab.piece].job), 1.5));
        canvas.arrowHead({(box.from + box.to) / 2, value.pixels.to - head - 0.5}, {0, -1}, head,
                         theme().text);
        canvas.remark([] { return tr("An arrowhead marks what runs off the scale."); });
    }
    for (int spike = 0; spike < sizeOf(spikes) && laneHeight() >= leastLaneWithAxis; ++spike) {
        const QString number = formatNumber(spikes[spike].top.to * unit().factor, 2);
        const double needed = canvas.widthOf(number);
        const Range box = taken[spike].padded(3 / std::max(taken[spike].length(), 1e-9));
        for (const Range spot : {Range{box.to, box.to + needed}, Range{box.from - needed, box.from}})
            if (spot.from >= plotRect().left() && spot.to <= plotRect().right() &&
                std::ranges::none_of(taken, [spot](Range other) { return other.meets(spot); })) {
                canvas.tag(
                    {spot.from - 1, value.pixels.to - head / 2, needed + 2, tickHeight * theme().scale},
                    number);
                taken.push_back(spot.padded(3 / needed));
                break;
            }
    }
}

} // namespace rubato::ui
