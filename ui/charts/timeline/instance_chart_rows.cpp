// How InstanceChart draws a job.
#include "ui/charts/timeline/instance_chart.h"

#include "engine/base/basics.h"
#include "engine/model/tasks.h"
#include "ui/base/geometry.h"
#include "ui/base/job_terms.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/legend.h"
#include "ui/charts/timeline/thin_lanes.h"

namespace rubato::ui {
namespace {

constexpr double leastDetailedRow = 7;
constexpr double leastRowForTwoLines = 32;
constexpr double roomForLoad = 116; ///< With the swatch and the name of the axis.
constexpr double leastRowForHint = 12;
constexpr double thinnestLine = 1;
constexpr double thinnestChosenLine = 3;
constexpr double drainedPaleness = 0.8;
constexpr double repetitionPaleness = 0.65;
constexpr double leastStride = 5; ///< Closer repetitions are drawn as one band.
constexpr double choiceLabelHeight = 13;

QRectF withinWidthOf(const QRectF& rect, const QRectF& plot) {
    return clampedTo(rect, plot.adjusted(0, -plot.height(), 0, plot.height()));
}

} // namespace

QString InstanceChart::laneAxisName() const {
    return scene().instance && hasTasks(*scene().instance) ? tr("Task") : tr("Job");
}

bool InstanceChart::isMarked(int job) const {
    return isFaulty(Part::Job, job) || (overload() && std::ranges::binary_search(overload()->jobs, job));
}

TimeChart::LaneLabel InstanceChart::laneLabel(int lane) const {
    if (lane >= jobCount())
        return {};
    const Job& job = scene().instance->jobs[lane];
    LaneLabel label{.name = displayName(job.id), .swatch = colorOf(lane), .faulty = isMarked(lane)};
    if (choices_.contains(lane))
        return label;
    const JobTerms terms = shown(lane);
    if (terms.overridden || (processor_ < 0 && !job.on.empty()))
        label.name += QStringLiteral(" *");
    label.detail = terms.forbidden      ? tr("forbidden")
                   : periodOf(lane) > 0 ? tr("load %1").arg(formatPercent(terms.work / periodOf(lane)))
                                        : tr("work %1").arg(formatNumber(terms.work));
    // A load after only the shortest names would look like an accident.
    if (periodOf(lane) > 0 && !isFigure() && laneHeight() < theme().px(leastRowForTwoLines) &&
        longestName_ + theme().px(roomForLoad) > plotRect().left())
        label.detail.clear();
    return label;
}

std::vector<LegendEntry> InstanceChart::legend() const {
    if (jobCount() == 0)
        return {};
    const std::vector<Job>& jobs = scene().instance->jobs;
    std::vector<LegendEntry> entries =
        jobLegend([&](int job) { return showsLane(job) && !jobs[job].group.empty(); });
    entries.push_back(
        {laneHeight() < leastDetailedRow
             ? tr("Each of the %L1 jobs is a line from its release to its deadline.").arg(rowCount())
         : isJobShop()
             ? tr("Arrows are a job's operations in order, each with its processor and its work; they "
                  "are not on the time axis. The line below them is the job's window.")
         : hasTasks(*scene().instance) ? tr("A task's area is its work. Its later repetitions are faint.")
                                       : tr("A job's area is its work.")});
    const auto differs = [&jobs](int job) { return job < sizeOf(jobs) && !jobs[job].on.empty(); };
    if (!choices_.empty())
        entries.push_back({tr("A job has a row for each window and work that it has on some processors.")});
    else if (std::ranges::any_of(shownLanes(), differs))
        entries.push_back(
            {processor_ >= 0 && processor_ < sizeOf(scene().instance->processors)
                 ? tr("Jobs are drawn as they are on %1; a * marks one that differs from its default there.")
                       .arg(displayName(scene().instance->processors[processor_].id))
                 : tr("A job with a * has another window or work on some processors, or may not run there. "
                      "There is room to draw only its default.")});
    return entries;
}

std::vector<double> InstanceChart::sharesDone() const {
    if (!timeCursor())
        return {};
    const Instance& instance = *scene().instance;
    std::vector<double> done(instance.jobs.size());
    for (const Piece& piece : scene().pieces()) {
        const double work = termsOn(instance.jobs[piece.job], instance.processors[piece.processor].id).work;
        if (work > 0 && piece.start < *timeCursor())
            done[piece.job] += piece.speed * (std::min(piece.end, *timeCursor()) - piece.start) / work;
    }
    return done;
}

void InstanceChart::drawLanes(Canvas& canvas, const std::vector<int>& lanes) const {
    const std::vector<double> done = sharesDone();
    const std::vector<int> focus = scene().step ? emphasised(Part::Job) : std::vector<int>();
    if (laneHeight() < leastDetailedRow) {
        std::vector<int> jobs = lanes;
        std::erase(jobs, jobCount());
        drawLines(canvas, jobs, thinnestLine, [&](int job) {
            // On paper a pale hairline is lost, and its colour says nothing unless the job chose it.
            const Job& source = scene().instance->jobs[job];
            const bool isPlain = isFigure() && focus.empty() && source.group.empty() && source.color.empty();
            return isPlain ? theme().mutedText : theme().inkOf(fillOf(job, focus));
        });
        std::erase_if(jobs, [this](int job) { return !isMarked(job) && !isSelected(Part::Job, job); });
        return drawLines(canvas, jobs, thinnestChosenLine,
                         [this](int job) { return isMarked(job) ? theme().danger : theme().text; });
    }
    for (const int job : lanes) {
        if (job >= jobCount()) {
            const QRectF room = laneRect(job).intersected(plotRect());
            if (room.height() >= theme().px(leastRowForHint))
                canvas.text(room, spareRowHint_, Type::Small, theme().mutedText, Qt::AlignHCenter);
            continue;
        }
        const double share = done.empty() ? 0 : std::min(done[job], 1.0);
        if (isJobShop()) {
            drawChain(canvas, job, fillOf(job, focus), share);
            drawShopTimes(canvas, job, windowPen(job));
            if (job == 0)
                explainChain(canvas, job);
        } else if (!choices_.empty()) {
            drawChoices(canvas, job, fillOf(job, focus), share);
        } else {
            drawJob(canvas, job, fillOf(job, focus), share);
            drawOwnScale(canvas, job);
        }
    }
}

void InstanceChart::drawLines(Canvas& canvas, const std::vector<int>& jobs, double thickness,
                              const std::function<QColor(int)>& inkOf) const {
    ThinLanes lines(laneRect(0), timeScale(), thickness);
    for (const int job : jobs)
        if (const std::optional<QRectF> box = lines.boxFor(rowOf(job), shown(job).window))
            canvas.fill(*box, inkOf(job));
}

void InstanceChart::drawOwnScale(Canvas& canvas, int job) const {
    const double factor = referenceSpeed(job) / referenceSpeed_;
    const QRectF window = windowRect(job).normalized();
    const QRectF plot = plotRect();
    if (factor == 1 || window.right() < plot.left() || window.left() > plot.right())
        return;
    const QString note = u'×' + formatNumber(factor, 2);
    const double needed = canvas.widthOf(note);
    const double after = window.right() + theme().px(4);
    const double left = after + needed <= plot.right()
                            ? after
                            : std::max(plot.left() + theme().px(6), window.left() - theme().px(4) - needed);
    canvas.tag({left - 1, window.center().y() - theme().px(6), needed + 2, 12 * theme().scale}, note);
    canvas.remark([] { return tr("A job marked × has so many times the work that it shows."); });
}

void InstanceChart::drawBracket(Canvas& canvas, const QRectF& window, double baseline,
                                const QPen& pen) const {
    const QRectF plot = plotRect();
    const QRectF seen = clampedTo(window, plot);
    if (seen.width() != 0)
        canvas.line({seen.left(), baseline}, {seen.right(), baseline}, pen);
    for (const double x : {window.left(), window.right()})
        if (Range{plot.left(), plot.right()}.contains(x))
            canvas.line({x, window.top()}, {x, window.bottom()}, pen);
}

QPen InstanceChart::windowPen(int job) const {
    const bool faulty = isMarked(job);
    const bool chosen = isSelected(Part::Job, job);
    return {faulty   ? theme().danger
            : chosen ? theme().text
                     : theme().mutedText,
            faulty || chosen ? 2.0 : 1.0, Qt::SolidLine, Qt::SquareCap};
}

void InstanceChart::drawBody(Canvas& canvas, const QRectF& window, int job, const JobTerms& terms,
                             const QColor& color, double done) const {
    const QRectF plot = plotRect();
    if (window.right() < plot.left() || window.left() > plot.right())
        return;
    if (terms.forbidden || terms.window.length() <= 0)
        return canvas.hatch(withinWidthOf(window, plot), terms.forbidden ? theme().faint : theme().danger);

    canvas.fill(withinWidthOf(window, plot), withAlpha(color, 0.1));
    const QRectF whole = withinWidthOf(bodyIn(window, job, terms), plot);
    QRectF body = whole;
    if (done > 0) {
        canvas.fill(body, mixed(color, theme().surface, drainedPaleness));
        body.setTop(body.top() + done * body.height());
    }
    if (terms.work > 0 && done < 1 - 1e-9) {
        canvas.fill(body, color);
        canvas.texture(body, color);
    }
    if (isSelected(Part::Job, job) && !timeCursor()) {
        const QRectF grip = atLeast({whole.center().x(), whole.top(), 0, 0}, 3);
        const double reach = std::min(10.0, whole.width() / 4);
        canvas.fill(grip.adjusted(-reach, 0, reach, 0), theme().text);
    }
}

void InstanceChart::drawRepetitions(Canvas& canvas, int job, const QColor& color) const {
    const QRectF plot = plotRect();
    const QRectF first = windowRect(job);
    const double stride = periodOf(job) / timeScale().valuePerPixel();
    if (stride <= 0 || first.width() <= 0 || shown(job).forbidden || std::abs(first.left()) >= farthestPixel)
        return;
    const QColor pale = mixed(color, theme().surface, repetitionPaleness);
    const QRectF body = bodyIn(first, job, shown(job));
    if (const double from = std::max(first.left() + stride, plot.left());
        stride < leastStride && from < plot.right())
        canvas.fill({QPointF(from, body.top()), QPointF(plot.right(), body.bottom())}, pale);
    const double skipped = std::max(1.0, std::ceil((plot.left() - first.right()) / stride));
    for (int later = 0; stride >= leastStride && first.left() + (skipped + later) * stride < plot.right();
         ++later) {
        const QRectF window = first.translated((skipped + later) * stride, 0);
        canvas.fill(
            withinWidthOf(body.translated(window.left() - first.left(), 0).adjusted(1, 0, -1, 0), plot),
            pale);
        drawBracket(canvas, window.adjusted(0, window.height() / 2, 0, 0), window.bottom(), QPen(pale));
    }
    if (const QRectF mark = periodRect(job);
        !isFigure() && Range{plot.left(), plot.right()}.contains(mark.center().x()))
        canvas.polygon(QPolygonF({mark.topLeft(), mark.topRight(), {mark.center().x(), mark.bottom() - 1}}),
                       windowPen(job).color());
}

void InstanceChart::drawJob(Canvas& canvas, int job, const QColor& color, double done) const {
    drawRepetitions(canvas, job, color);
    const QRectF window = windowRect(job);
    const JobTerms terms = shown(job);
    drawBody(canvas, window.normalized(), job, terms, color, done);
    if (terms.overridden) {
        const QRectF own = spanRect(ownTerms(scene().instance->jobs[job]).window, window);
        drawBracket(canvas, own, own.bottom(), QPen(theme().faint, 1, Qt::DashLine));
    }
    drawBracket(canvas, window, window.bottom(), windowPen(job));
}

QString InstanceChart::labelOf(const JobChoice& choice) const {
    const std::vector<Processor>& processors = scene().instance->processors;
    const QString work = formatNumber(choice.terms.work);
    const auto worded = [&](const QString& where) {
        return choice.terms.forbidden ? tr("not on %1").arg(where) : tr("%1: work %2").arg(where, work);
    };
    if (choice.processors.size() == processors.size() && processors.size() > 1)
        return worded(tr("any processor"));
    QStringList names;
    for (const int processor : choice.processors)
        names << displayName(processors[processor].id);
    const QString list = names.join(QStringLiteral(", "));
    const double room = plotRect().width() - 2 - textWidth(worded({}), theme());
    if (textWidth(list, theme()) <= room)
        return worded(list);
    if (names.size() == 1)
        return worded(elided(list, room, theme()));
    const bool isTheRest = 2 * choice.processors.size() > processors.size();
    return worded(
        (isTheRest ? tr("the other %L1 processors") : tr("%L1 of the processors")).arg(names.size()));
}

void InstanceChart::drawChoices(Canvas& canvas, int job, const QColor& color, double done) const {
    const QRectF plot = plotRect();
    const double labelHeight = std::min<double>(theme().px(choiceLabelHeight), laneHeight() / 2);
    const double margin = laneHeight() / 14;
    for (double top = laneRect(job).top(); const JobChoice& choice : choices_.at(job)) {
        const QString label = labelOf(choice);
        QRectF tag(plot.left(), top + margin, std::min(plot.width(), canvas.widthOf(label) + 2), labelHeight);
        if (choice.terms.forbidden) {
            const QPointF middle(plot.center().x(), top + laneHeight() / 2);
            canvas.line({plot.left(), middle.y()}, {plot.right(), middle.y()},
                        QPen(theme().faint, 1, Qt::DotLine));
            tag.moveCenter(middle);
        } else {
            const QRectF window = spanRect(
                choice.terms.window, {tag.bottomLeft(), QPointF(plot.right(), top + laneHeight() - margin)});
            drawBody(canvas, window.normalized(), job, choice.terms, color, done);
            drawBracket(canvas, window, window.bottom(), windowPen(job));
            tag.moveLeft(
                std::max(plot.left(), std::min(window.normalized().left(), plot.right() - tag.width())));
        }
        canvas.tag(tag, label);
        top += laneHeight();
    }
    const QRectF lane = laneRect(job);
    canvas.line({labelRect(job).left(), lane.bottom()}, lane.bottomRight(), QPen(theme().border));
    if (referenceSpeed(job) != referenceSpeed_)
        canvas.remark([] { return tr("A very dense job is drawn lower than its work says."); });
}

} // namespace rubato::ui
