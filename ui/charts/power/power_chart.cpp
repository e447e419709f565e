// Curves, hit tests and numbers. The drawing is in power_chart_drawing.cpp.
#include "ui/charts/power/power_chart.h"

#include "engine/model/tasks.h"
#include "ui/base/geometry.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/scene_tables.h"
#include "ui/charts/core/schedule_index.h"

namespace rubato::ui {

PowerChart::PowerChart(QWidget* parent) : XyChart(tr("Power of each processor against its speed"), parent) {}

void PowerChart::setProcessor(int processor) {
    processor_ = processor;
    curves_.reset();
    redraw();
}

void PowerChart::setSolved(Scene solved) {
    if (solved == solved_)
        return;
    solved_ = std::move(solved);
    curves_.reset();
    redraw();
}

std::unique_ptr<Chart> PowerChart::twin() const {
    auto twin = std::make_unique<PowerChart>();
    twin->processor_ = processor_;
    twin->solved_ = solved_;
    return twin;
}

void PowerChart::sceneChanged() {
    curves_.reset();
}

void PowerChart::holdView(bool held) {
    heldExtent_ = held ? std::optional(extent()) : std::nullopt;
    XyChart::holdView(held);
}

const std::vector<PowerCurve>& PowerChart::curves() const {
    if (curves_)
        return *curves_;
    curves_.emplace();
    if (!scene().instance)
        return *curves_;
    const Instance& instance = *scene().instance;
    const bool showsAll = processor_ < 0 || processor_ >= sizeOf(instance.processors);
    for (std::vector<int>& cluster :
         showsAll ? clustersOf(instance) : std::vector(1, clusterOf(instance, processor_)))
        if (hasValidLaw(instance.processors[cluster.front()]))
            curves_->emplace_back(instance, std::move(cluster), scene().hasAnswer() ? scene() : solved_);
    return *curves_;
}

QPointF PowerChart::extent() const {
    if (heldExtent_)
        return *heldExtent_;
    constexpr double roomBeyond = 1.2; // A formula without an end is followed a little beyond what matters.
    double speed = 0;
    std::vector<std::pair<double, double>> times;
    for (const PowerCurve& curve : curves()) {
        const bool ends = std::isfinite(curve.power.topSpeed());
        speed = std::max(speed, ends ? curve.power.topSpeed() : roomBeyond * curve.power.criticalSpeed());
        if (!ends)
            times.insert(times.end(), curve.times.begin(), curve.times.end());
    }
    speed = std::max(speed, roomBeyond * scaleTop(std::move(times)));
    speed = speed > 0 ? speed : 2;
    double power = 0;
    for (const PowerCurve& curve : curves()) {
        power = std::max(power, curve.pointAt(std::min(speed, curve.power.topSpeed())).y());
        for (const Level& level : curve.law.levels)
            power = std::max(power, level.power);
    }
    return {speed, power};
}

QPointF PowerChart::toPixel(const Level& level) const {
    return {frame().xOf(level.speed), frame().yOf(level.power)};
}

QPointF PowerChart::toValue(QPointF position) const {
    return {frame().x.toValue(position.x()), frame().y.toValue(position.y())};
}

QString PowerChart::message() const {
    if (!curves().empty())
        return {};
    return scene().instance && !scene().instance->processors.empty()
               ? tr("There is no curve until the problems of the processors are mended.")
               : tr("There are no processors.");
}

int PowerChart::naturalHeight(int width) const {
    return message().isEmpty() ? std::max(width * 9 / 20, theme().px(250)) : Chart::naturalHeight(width);
}

Hit PowerChart::hitTest(QPointF position) const {
    Hit nearest;
    double distance = grabSize * theme().scale;
    if (!frame().rect.adjusted(-distance, -distance, distance, distance).contains(position))
        return nearest;
    for (const PowerCurve& curve : curves())
        for (int level = 0; level < sizeOf(curve.law.levels); ++level)
            if (const double away = lengthOf(toPixel(curve.law.levels[level]) - position); away < distance) {
                nearest = {{.part = Part::Processor, .index = curve.processors.front(), .level = level},
                           Zone::Body};
                distance = away;
            }
    return nearest;
}

QString PowerChart::describeLevel(const PowerCurve& curve, const Level& level) const {
    const Instance& instance = *scene().instance;
    QStringList lines{
        level.label.empty() ? curve.name : tr("%1 at %2").arg(curve.name, nameOfLevel(level)),
        tr("Speed %1, power %2").arg(formatNumber(level.speed), powerUnit(instance).format(level.power)),
        tr("A unit of work costs %1").arg(formatEnergy(instance, level.power / level.speed))};
    if (!curve.power.isOnHull(level) && hasTasks(*scene().source()))
        lines << tr("Only a plan may need it, since a timetable mixes other levels");
    else if (!curve.power.isOnHull(level))
        lines << tr("Never worth using: other levels reach this mean speed with %1")
                     .arg(powerUnit(instance).format(curve.power.at(level.speed)));
    else if (level.speed == curve.power.criticalSpeed())
        lines << tr("The critical speed: at no other does work cost less");
    if (const double time = curve.timeAt(level.speed); time > 0)
        lines << tr("Time at this speed: %1").arg(timeUnit(instance).format(time));
    return lines.join(u'\n');
}

QString PowerChart::describe(QPointF position) const {
    constexpr int mostLines = 8;
    const Hit hit = hitTest(position);
    const double speed = toValue(position).x();
    const bool onTimes = position.y() > frame().rect.bottom();
    QStringList lines;
    for (const PowerCurve& curve : curves()) {
        if (hit && hit.place.index == curve.processors.front())
            return describeLevel(curve, curve.law.levels[hit.place.level]);
        for (const auto& [used, time] : curve.times)
            if (onTimes && std::abs(frame().xOf(used) - position.x()) <= grabSize / 2 &&
                lines.size() < mostLines)
                lines << tr("%1 at speed %2: %3")
                             .arg(curve.name, formatNumber(used), timeUnit(*scene().instance).format(time));
        if (frame().rect.contains(position) && curve.law.levels.empty() && speed <= curve.power.topSpeed() &&
            lines.size() < mostLines)
            lines << tr("%1 at speed %2: %3")
                         .arg(curve.name, formatNumber(speed, 3),
                              powerUnit(*scene().instance).format(curve.pointAt(speed).y(), 3));
    }
    return lines.join(u'\n');
}

Table PowerChart::table() const {
    if (!scene().instance)
        return {};
    Table table{{{"processors", tr("Processors")},
                 {"label", tr("Label")},
                 {"speed", tr("Speed")},
                 {"power", powerUnit(*scene().instance).title(tr("Power"))},
                 {"hull", powerUnit(*scene().instance).title(tr("Hull"))},
                 {"time", timeUnit(*scene().instance).title(tr("Time"))}}};
    for (const PowerCurve& curve : curves()) {
        std::map<double, double> times = curve.times;
        for (const Level& level : curve.law.levels)
            times.try_emplace(level.speed, 0);
        for (const double mark : {curve.power.criticalSpeed(), curve.power.topSpeed()})
            if (mark > 0 && std::isfinite(mark))
                times.try_emplace(mark, 0);
        for (const auto& [speed, time] : times) {
            const Level* level = levelAt(curve.law, speed);
            table.rows.push_back({curve.name, level ? textCell(level->label) : Table::Cell(), speed,
                                  curve.pointAt(speed).y(), curve.power.at(speed), time});
        }
    }
    return table;
}

} // namespace rubato::ui
