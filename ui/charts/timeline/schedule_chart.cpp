#include "ui/charts/timeline/schedule_chart.h"

#include "engine/base/basics.h"
#include "engine/model/power.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/legend.h"
#include "ui/charts/core/schedule_index.h"

namespace rubato::ui {

ScheduleChart::ScheduleChart(const QString& name, QWidget* parent) : TimeChart(name, parent) {}

ScheduleChart::~ScheduleChart() = default;

void ScheduleChart::sceneChanged() {
    index_.reset();
    TimeChart::sceneChanged();
}

const ScheduleIndex& ScheduleChart::index() const {
    if (!index_)
        index_ = std::make_unique<ScheduleIndex>(scene());
    return *index_;
}

QString ScheduleChart::message() const {
    if (!scene().hasPlan() || scene().instance->kind == Kind::Network)
        return tr("There is no schedule yet.");
    if (laneCount() == 0 || (!scene().step && scene().pieces().empty()))
        return tr("There is no work to do, so the schedule is empty and costs nothing.");
    return {};
}

std::vector<LegendEntry> ScheduleChart::legend() const {
    std::vector<LegendEntry> entries;
    if (message().isEmpty() && sizeOf(scene().instance->jobs) <= Theme::distinctJobColors)
        for (int job = 0; job < sizeOf(scene().instance->jobs); ++job)
            if (!index().ofJob(job).empty())
                entries.push_back({displayName(scene().instance->jobs[job].id), theme().jobColor(job)});
    if (isBand())
        entries.push_back(
            {tr("Time, which runs on from each band to the next. Each band has its own scale.")});
    return entries;
}

int ScheduleChart::laneCount() const {
    return scene().hasPlan() ? sizeOf(scene().instance->processors) : 0;
}

TimeChart::LaneLabel ScheduleChart::laneLabel(int lane) const {
    const Processor& processor = scene().instance->processors[lane];
    const QString alpha = formatNumber(processor.alpha);
    // The energy would mislead beside a part of the schedule, or pieces that are none.
    const bool isPartial = isBand() || index().isFractional() || !index().collisions(lane).empty();
    return {.name = displayName(processor.id),
            .detail = isPartial ? tr("α %1").arg(alpha)
                                : tr("α %1 · energy %2").arg(alpha, formatNumber(index().energy(lane))),
            .selected = isSelected(Part::Processor, lane)};
}

Hit ScheduleChart::hitLabel(QPointF position) const {
    const int lane = laneAt(position.y());
    const bool onName = position.x() < plotRect().left() && lane >= 0 && lane < laneCount();
    return onName ? Hit{{Part::Processor, lane}, Zone::Label} : Hit{};
}

QString ScheduleChart::describePiece(int piece) const {
    const Piece& run = scene().pieces()[piece];
    const Processor& processor = scene().instance->processors[run.processor];
    const QString job = displayName(scene().instance->jobs[run.job].id);
    const double resolution = std::min(timeView().range().length() / 1000, (run.end - run.start) / 10);
    QStringList lines{
        run.operation < 0 ? tr("%1 on %2").arg(job, displayName(processor.id))
                          : tr("%1, operation %2 on %3")
                                .arg(job, QString::number(run.operation + 1), displayName(processor.id)),
        tr("From %1 to %2")
            .arg(formatToResolution(run.start, resolution), formatToResolution(run.end, resolution)),
        tr("Speed %1, work %2").arg(formatNumber(run.speed), formatNumber(run.speed * (run.end - run.start))),
        tr("Power %1, energy %2")
            .arg(formatNumber(Power(processor).at(run.speed)), formatNumber(Power(processor).energy(run)))};
    if (index().isFractional())
        lines << tr("Chance %1").arg(formatPercent(index().chance(piece)));
    return lines.join(u'\n');
}

QString ScheduleChart::describeProcessor(int processor) const {
    const Processor& source = scene().instance->processors[processor];
    return displayName(source.id) + u'\n' +
           tr("Power is %1 × speed to the power %2")
               .arg(formatNumber(source.coefficient), formatNumber(source.alpha)) +
           u'\n' + tr("Energy %1").arg(formatNumber(index().energy(processor)));
}

void ScheduleChart::veilFuture(Canvas& canvas) const {
    if (!timeCursor())
        return;
    QRectF future = plotRect();
    future.setLeft(std::max(future.left(), timeScale().toPixel(*timeCursor())));
    if (future.width() > 0)
        canvas.fill(future, withAlpha(theme().surface, 0.72));
}

} // namespace rubato::ui
