// Scales, hit tests and numbers. The drawing is in speed_chart_lanes.cpp.
#include "ui/charts/timeline/speed_chart.h"

#include "engine/base/basics.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/legend.h"
#include "ui/charts/core/scene_tables.h"
#include "ui/charts/core/ticks.h"

namespace rubato::ui {
namespace {

constexpr double roomForOutline = 1.04;
/// A top speed further above all that runs would flatten the lane.
constexpr double farthestTopSpeed = 20;

} // namespace

SpeedChart::SpeedChart(QWidget* parent) : ScheduleChart(tr("Speed of each processor over time"), parent) {}

void SpeedChart::setQuantity(Quantity quantity) {
    quantity_ = quantity;
    profile_.reset();
    levelNameWidth_.reset();
    redraw();
}

QString SpeedChart::titleOf(Quantity quantity) {
    return QStringList{tr("Speed"), tr("Power"), tr("Energy so far"), tr("Price of time")}.at(
        static_cast<int>(quantity));
}

std::unique_ptr<Chart> SpeedChart::twin() const {
    auto twin = std::make_unique<SpeedChart>();
    twin->quantity_ = quantity_;
    twin->setTimeCursor(timeCursor());
    return twin;
}

void SpeedChart::sceneChanged() {
    profile_.reset();
    levelNameWidth_.reset();
    ScheduleChart::sceneChanged();
}

const Profile& SpeedChart::profile() const {
    if (!profile_)
        profile_.emplace(scene(), index(), quantity_, shownLanes(), shownSpan());
    return *profile_;
}

Peaks SpeedChart::ownPeaks() const {
    return {scene().hasAnswer() ? profile().top() : 0};
}

QString SpeedChart::message() const {
    if (QString why = ScheduleChart::message(); !why.isEmpty() || quantity_ != Quantity::Price)
        return why;
    if (scene().solution && scene().solution->certificate.type == CertificateType::WorkPrices)
        return tr("This answer is proven by prices on each job's work, so time has no price to show.");
    return profile().top() == 0 ? tr("Time is free in this answer's proof: every price is 0.") : QString();
}

std::vector<LegendEntry> SpeedChart::legend() const {
    if (quantity_ == Quantity::Price || !message().isEmpty())
        return {};
    std::vector<LegendEntry> entries = ScheduleChart::legend();
    for (const int lane : shownLanes())
        if (topSpeedOf(lane) && !profile().on(lane).empty()) {
            entries.push_back({tr("Top speed"), theme().danger, Qt::DotLine});
            break;
        }
    return entries;
}

TimeChart::LaneHeights SpeedChart::laneHeights() const {
    const double natural = isBand()           ? (rowCount() <= 2                ? 56
                                                 : hasLevels(*scene().instance) ? 34
                                                                                : 32)
                           : rowCount() == 1  ? 150
                           : rowCount() <= 4  ? 76
                           : rowCount() <= 10 ? (hasLevels(*scene().instance) ? 64 : 48)
                                              : 32;
    return {.least = leastLaneWithAxis, .natural = natural, .most = 400};
}

TimeChart::LaneLabel SpeedChart::laneLabel(int lane) const {
    LaneLabel label = ScheduleChart::laneLabel(lane);
    label.detail = label.detail.section(QStringLiteral(" · "), 0, 0);
    return label;
}

QString SpeedChart::laneAxisName() const {
    // Idle and shared power belong to no piece.
    if (scene().isPartitioned() && (quantity_ == Quantity::Power || quantity_ == Quantity::Energy))
        return unit().title(quantity_ == Quantity::Power ? tr("Running power") : tr("Running energy"));
    const QString name = unit().title(titleOf(quantity_));
    const bool isCut = textWidth(name, theme()) > plotRect().top() + plotRect().bottom();
    return isCut && quantity_ == Quantity::Energy ? unit().title(tr("Energy")) : name;
}

Unit SpeedChart::unit() const {
    if (quantity_ == Quantity::Speed || !scene().instance)
        return {};
    return quantity_ == Quantity::Energy ? energyUnit(*scene().instance, peaks().size)
                                         : powerUnit(*scene().instance);
}

std::optional<double> SpeedChart::topSpeedOf(int lane) const {
    if (quantity_ != Quantity::Speed)
        return std::nullopt;
    const double top = profile().topSpeed(lane);
    return namesLevels(lane) || top <= farthestTopSpeed * peaks().size ? std::optional(top) : std::nullopt;
}

bool SpeedChart::namesLevels(int lane) const {
    return quantity_ == Quantity::Speed && !scene().instance->processors[lane].levels.empty();
}

int SpeedChart::tickRoom() const {
    const auto widthOf = [this](const QString& tick) { return textWidth(tick, theme()); };
    if (!levelNameWidth_) {
        levelNameWidth_ = 0;
        for (int lane = 0; lane < laneCount(); ++lane) {
            const std::vector<Processor>& processors = scene().instance->processors;
            if (namesLevels(lane) && (lane == 0 || processors[lane].levels != processors[lane - 1].levels))
                for (const Level& level : processors[lane].levels)
                    levelNameWidth_ = std::max(*levelNameWidth_, widthOf(nameOfLevel(level)) / theme().scale);
        }
    }
    const double number = widthOf(formatNumber(roundStep(peaks().size * unit().factor / 5)));
    const double name = std::min<double>(*levelNameWidth_, widestTickName) * theme().scale;
    return qCeil(std::max(number + theme().px(10), name + theme().px(4)));
}

Scale SpeedChart::valueScale(int lane) const {
    const QRectF row = laneRect(lane);
    const double margin = std::min(row.height() * 0.2, 12 * theme().scale);
    const double top = topSpeedOf(lane).value_or(peaks().size);
    return {Range{0, top > 0 ? roomForOutline * top : 1}.drawable(),
            {std::round(row.bottom()), std::round(row.top() + margin)}};
}

const Slab* SpeedChart::slabAt(int lane, QPointF position) const {
    const Scale time = timeScale();
    const double height = valueScale(lane).toValue(position.y());
    for (const double reach : {0.5, grabSize / 2}) {
        const Slab* found = nullptr;
        for (const Slab& slab :
             profile().during(lane, {time.toValue(position.x() - reach), time.toValue(position.x() + reach)}))
            if (shownSpan().meets(slab.time) && (!found || slab.base <= height))
                found = &slab;
        if (found)
            return found;
    }
    return nullptr;
}

int SpeedChart::pieceAt(int lane, QPointF position) const {
    const Slab* slab = slabAt(lane, position);
    return slab ? slab->piece : -1;
}

QString SpeedChart::describeAt(int lane, QPointF position) const {
    const Slab* slab = slabAt(lane, position);
    if (!slab)
        return {};
    if (quantity_ == Quantity::Price)
        return tr("From %1 to %2, a unit of time costs %3")
            .arg(formatTime(slab->time.from), formatTime(slab->time.to), unit().format(slab->top.to));
    QStringList lines;
    if (slab->piece >= 0)
        lines << ScheduleChart::describeAt(lane, position);
    if (const double time = std::clamp(timeScale().toValue(position.x()), slab->time.from, slab->time.to);
        quantity_ == Quantity::Energy)
        lines << tr("Energy up to time %1: %2").arg(formatTime(time), unit().format(slab->topAt(time)));
    return lines.join(u'\n');
}

Table SpeedChart::table() const {
    const QString key =
        QStringList{"speed", "power", "energy_at_end", "price"}.at(static_cast<int>(quantity_));
    const Unit time = scene().instance ? timeUnit(*scene().instance) : Unit();
    const Unit value =
        scene().instance && quantity_ == Quantity::Energy ? rawEnergyUnit(*scene().instance) : unit();
    Table table{{{"processor", tr("Processor")},
                 {"start", time.title(tr("Start"))},
                 {"end", time.title(tr("End"))},
                 {key, value.title(titleOf(quantity_))},
                 {"job", tr("Job")}}};
    const Range span = shownSpan();
    for (const int lane : shownLanes())
        for (const Slab& slab : profile().on(lane))
            if (span.meets(slab.time))
                table.rows.push_back(
                    {textCell(scene().instance->processors[lane].id), std::max(slab.time.from, span.from),
                     std::min(slab.time.to, span.to),
                     (span.to < slab.time.to ? slab.topAt(span.to) : slab.top.to) - slab.base,
                     slab.piece < 0 ? Table::Cell()
                                    : textCell(scene().instance->jobs[scene().pieces()[slab.piece].job].id)});
    return table;
}

} // namespace rubato::ui
