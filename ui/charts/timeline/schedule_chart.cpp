#include "ui/charts/timeline/schedule_chart.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/legend.h"
#include "ui/charts/timeline/thin_lanes.h"

namespace rubato::ui {

void ScheduleChart::sceneChanged() {
    index_.reset();
    TimeChart::sceneChanged();
}

const ScheduleIndex& ScheduleChart::index() const {
    if (!index_)
        index_.emplace(scene());
    return *index_;
}

QString ScheduleChart::message() const {
    if (!scene().hasAnswer() || scene().instance->kind == Kind::Network)
        return tr("There is no schedule yet.");
    if (scene().isPartitioned() && scene().pieces().empty())
        return tr("No task runs before the horizon.");
    if (laneCount() == 0 || (!scene().step && scene().pieces().empty()))
        return tr("There is no work to do, so the schedule is empty and costs nothing.");
    return {};
}

std::vector<Piece> ScheduleChart::shownPieces() const {
    std::vector<Piece> pieces;
    const Range span = shownSpan();
    for (Piece piece : scene().pieces())
        if (showsLane(piece.processor) && span.meets({piece.start, piece.end})) {
            piece.start = std::max(piece.start, span.from);
            piece.end = std::min(piece.end, span.to);
            pieces.push_back(piece);
        }
    return pieces;
}

std::vector<LegendEntry> ScheduleChart::legend() const {
    if (!message().isEmpty())
        return {};
    std::vector<bool> runs(scene().instance->jobs.size());
    for (const Piece& piece : shownPieces())
        runs[piece.job] = true;
    return jobLegend([&runs](int job) { return runs[job]; });
}

int ScheduleChart::laneCount() const {
    return scene().hasAnswer() ? sizeOf(scene().instance->processors) : 0;
}

QString ScheduleChart::settingOf(int lane) const {
    const PlanAccount::Core& core = scene().repetitions->account.cores[lane];
    return core.level ? tr("%1 · load %2").arg(nameOfLevel(*core.level), formatPercent(core.load))
                      : tr("off");
}

TimeChart::LaneLabel ScheduleChart::laneLabel(int lane) const {
    const Processor& processor = scene().instance->processors[lane];
    if (scene().isPartitioned())
        return {.name = displayName(processor.id),
                .detail = settingOf(lane),
                .faulty = isFaulty(Part::Processor, lane)};
    const Unit unit = energyUnit(*scene().instance, index().energy(lane));
    QString energy = unit.format(index().energy(lane));
    if (index().on(lane).empty())
        energy = tr("idle");
    else if (unit.name.isEmpty())
        energy = tr("energy %1").arg(energy);
    // The energy would mislead beside a part of the schedule, or pieces that are none.
    const bool isPartial = isBand() || std::isfinite(shownSpan().length()) || !scene().faults().empty() ||
                           index().isFractional() || !index().collisions(lane).empty();
    return {.name = displayName(processor.id),
            .detail = isPartial ? lawOf(processor) : lawOf(processor) + QStringLiteral(" · ") + energy,
            .faulty = isFaulty(Part::Processor, lane)};
}

Hit ScheduleChart::hitTest(QPointF position) const {
    const int lane = laneAt(position.y());
    if (lane < 0 || lane >= laneCount())
        return {};
    if (position.x() < plotRect().left())
        return {{Part::Processor, lane}, Zone::Label};
    const int piece = plotRect().contains(position) ? pieceAt(lane, position) : -1;
    if (piece < 0)
        return {};
    const Piece& run = scene().pieces()[piece];
    return {{Part::Job, run.job, run.operation}, Zone::Body, run};
}

QString ScheduleChart::describe(QPointF position) const {
    const int lane = laneAt(position.y());
    if (lane < 0 || lane >= laneCount())
        return {};
    if (position.x() >= plotRect().left())
        return plotRect().contains(position) ? describeAt(lane, position) : QString();
    const Processor& source = scene().instance->processors[lane];
    return displayName(source.id) + u'\n' + describeLaw(*scene().instance, source) + u'\n' +
           (scene().isPartitioned()
                ? settingOf(lane)
                : tr("Energy %1").arg(formatEnergy(*scene().instance, index().energy(lane))));
}

QString ScheduleChart::describeAt(int lane, QPointF position) const {
    const int piece = pieceAt(lane, position);
    if (piece < 0)
        return {};
    const Piece& run = scene().pieces()[piece];
    const Instance& instance = *scene().instance;
    const Processor& processor = instance.processors[run.processor];
    const QString job = displayName(instance.jobs[run.job].id);
    const double power = Power(processor).drawnOrMixedAt(run.speed);
    QString speed = formatNumber(run.speed);
    if (const Level* level = levelAt(processor, run.speed); level && (level->khz || !level->label.empty()))
        speed += QStringLiteral(" (%1)").arg(nameOfLevel(*level));
    const double resolution = std::min(timeView().range().length() / 1000, (run.end - run.start) / 10);
    QStringList lines{
        run.operation < 0 ? tr("%1 on %2").arg(job, displayName(processor.id))
                          : tr("%1, operation %2 on %3")
                                .arg(job, QString::number(run.operation + 1), displayName(processor.id)),
        tr("From %1 to %2")
            .arg(formatToResolution(run.start, resolution),
                 timeUnit(instance).after(formatToResolution(run.end, resolution))),
        tr("Speed %1, work %2").arg(speed, formatNumber(run.speed * (run.end - run.start))),
        tr("Power %1, energy %2")
            .arg(powerUnit(instance).format(power), formatEnergy(instance, power * (run.end - run.start)))};
    if (index().isFractional())
        lines << tr("Chance %1").arg(formatPercent(index().chance(piece)));
    return lines.join(u'\n');
}

void ScheduleChart::markIfFaulty(Canvas& canvas, const Piece& piece, const QRectF& box) const {
    if (!isFaulty(Part::Job, piece.job, piece.operation))
        return;
    canvas.roundedBox(atLeast(box, 3), {}, QPen(theme().danger, 2 * theme().scale));
    canvas.remark([] { return tr("A heavy outline marks a fault."); });
}

bool ScheduleChart::drawIfThin(Canvas& canvas, const std::vector<int>& lanes) const {
    if (laneHeight() >= canvas.finest())
        return false;
    const std::vector<int> emphasis = emphasised(Part::Job);
    const std::vector<Piece>& pieces = scene().pieces();
    const Scale time = timeScale();
    ThinLanes lines(laneRect(0), time, canvas.finest());
    for (const int lane : lanes)
        for (const int piece : index().during(lane, time.values))
            if (const std::optional<QRectF> box =
                    lines.boxFor(rowOf(lane), {pieces[piece].start, pieces[piece].end}))
                canvas.fill(*box, fillOf(pieces[piece].job, emphasis));
    canvas.remark(
        [] { return tr("Several processors share a line, which shows only when one of them is busy."); });
    veilFuture(canvas);
    return true;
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
