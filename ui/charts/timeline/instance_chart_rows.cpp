// How InstanceChart draws a job.
#include "ui/charts/timeline/instance_chart.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"
#include "ui/base/job_terms.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/legend.h"
#include "ui/charts/timeline/thin_lanes.h"

namespace rubato::ui {
namespace {

constexpr double leastDetailedRow = 7;
constexpr double leastRowForHint = 12;
constexpr double thinnestLine = 1;
constexpr double thinnestChosenLine = 3;
constexpr double drainedPaleness = 0.8;

/// A baseline with an upright at each end that is in view.
void drawBracket(Canvas& canvas, const QRectF& window, double baseline, const QRectF& plot, const QPen& pen) {
    const QRectF seen = clampedTo(window, plot);
    if (seen.width() != 0)
        canvas.line({seen.left(), baseline}, {seen.right(), baseline}, pen);
    for (const double x : {window.left(), window.right()})
        if (Range{plot.left(), plot.right()}.contains(x))
            canvas.line({x, window.top()}, {x, window.bottom()}, pen);
}

QRectF withinWidthOf(const QRectF& rect, const QRectF& plot) {
    return clampedTo(rect, plot.adjusted(0, -plot.height(), 0, plot.height()));
}

} // namespace

QString InstanceChart::laneAxisName() const {
    return tr("Job");
}

bool InstanceChart::isMarked(int job) const {
    return isFaulty(Part::Job, job) || (overload() && std::ranges::binary_search(overload()->jobs, job));
}

TimeChart::LaneLabel InstanceChart::laneLabel(int lane) const {
    if (lane >= jobCount())
        return {};
    const Job& job = scene().instance->jobs[lane];
    const JobTerms terms = shown(lane);
    const bool differs = terms.overridden || (processor_ < 0 && !job.on.empty());
    const QString work = tr("work %1").arg(formatNumber(terms.work));
    return {.name = displayName(job.id) + (differs ? QStringLiteral(" *") : QString()),
            .detail = terms.forbidden ? tr("forbidden") : work,
            .swatch = colorOf(lane),
            .faulty = isMarked(lane)};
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
         : isJobShop() ? tr("Blocks are operations, as wide as their work, and named by their processor if "
                            "there is room.")
                       : tr("A job's area is its work.")});
    if (std::ranges::any_of(shownLanes(), [&jobs](int job) { return !jobs[job].on.empty(); }))
        entries.push_back({tr("A job with a * differs by processor.")});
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
        if (isJobShop())
            drawShopJob(canvas, job, fillOf(job, focus), share);
        else
            drawJob(canvas, job, fillOf(job, focus), share);
        drawWindow(canvas, job);
        drawOwnScale(canvas, job);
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
    const double needed = canvas.widthOf(note, Type::Small);
    const double after = window.right() + theme().px(4);
    const double left = after + needed <= plot.right()
                            ? after
                            : std::max(plot.left() + theme().px(6), window.left() - theme().px(4) - needed);
    canvas.tag({left - 1, window.center().y() - theme().px(6), needed + 2, 12 * theme().scale}, note);
    canvas.remark(tr("A job marked × has so many times the work that it shows."));
}

void InstanceChart::drawJob(Canvas& canvas, int job, const QColor& color, double done) const {
    const QRectF plot = plotRect();
    const QRectF window = windowRect(job).normalized();
    if (window.right() < plot.left() || window.left() > plot.right())
        return;
    const JobTerms terms = shown(job);
    if (terms.forbidden || terms.window.length() <= 0)
        return canvas.hatch(withinWidthOf(window, plot), terms.forbidden ? theme().faint : theme().danger);

    canvas.fill(withinWidthOf(window, plot), withAlpha(color, 0.1));
    QRectF body = withinWidthOf(bodyRect(job), plot);
    if (done > 0) {
        canvas.fill(body, mixed(color, theme().surface, drainedPaleness));
        body.setTop(body.top() + done * body.height());
    }
    if (terms.work > 0 && done < 1 - 1e-9) {
        canvas.fill(body, color);
        canvas.texture(body, color);
    }
    if (isSelected(Part::Job, job) && !timeCursor()) {
        const QRectF grip = atLeast({body.center().x(), bodyRect(job).top(), 0, 0}, 3);
        const double reach = std::min(10.0, body.width() / 4);
        canvas.fill(grip.adjusted(-reach, 0, reach, 0), theme().text);
    }
}

void InstanceChart::drawShopJob(Canvas& canvas, int job, const QColor& color, double done) const {
    const Instance& instance = *scene().instance;
    const QRectF plot = plotRect();
    const std::vector<QRectF> all = blocks(job);
    const double drainedUpTo = all.empty() ? 0 : all.front().left() + done * bodyRect(job).width();
    const bool onOne = processor_ >= 0 && processor_ < sizeOf(instance.processors);
    const QColor pale = mixed(color, theme().surface, drainedPaleness);
    for (int index = 0; index < sizeOf(all); ++index) {
        const Operation& operation = instance.jobs[job].operations[index];
        if (showsWindow(job, index)) {
            const QRectF window = operationWindowRect(job, index).adjusted(0, 1, 0, -1);
            drawBracket(canvas, window, window.center().y(), plot,
                        QPen(isSelected(Part::Job, job, index) ? theme().accent : color, 1.5));
        }
        if (all[index].right() < plot.left() || all[index].left() > plot.right())
            continue;
        const QRectF block =
            withinWidthOf(all[index].adjusted(0, 0, all[index].width() > 2 ? -1 : 0, 0), plot);
        const bool recedes = onOne && operation.processor != instance.processors[processor_].id;
        canvas.roundedBox(block, recedes ? pale : color);
        canvas.texture(block, recedes ? pale : color);
        if (drainedUpTo > block.left() + 0.5)
            canvas.roundedBox(
                {block.topLeft(), QPointF(std::min(drainedUpTo, block.right()), block.bottom())}, pale);
        if (isFaulty(Part::Job, job, index) || isSelected(Part::Job, job, index))
            canvas.roundedBox(block, {},
                              QPen(isFaulty(Part::Job, job, index) ? theme().danger : theme().text, 2));
        const bool onPale = recedes || drainedUpTo > block.center().x();
        canvas.label(block, {displayName(operation.processor)}, onPale ? pale : color);
    }
}

void InstanceChart::drawWindow(Canvas& canvas, int job) const {
    const bool faulty = isMarked(job);
    const bool chosen = isSelected(Part::Job, job);
    const QColor color = faulty ? theme().danger : chosen ? theme().text : theme().mutedText;
    const QRectF plot = plotRect();
    const QRectF window = windowRect(job);
    const QPen pen(color, faulty || chosen ? 2 : 1, Qt::SolidLine, Qt::SquareCap);
    if (isJobShop()) {
        const QRectF body = bodyRect(job);
        const QRectF slack = clampedTo({body.topRight(), window.bottomRight()}, plot);
        if (slack.width() > 0)
            canvas.line({slack.left(), body.center().y()}, {slack.right(), body.center().y()},
                        QPen(theme().faint, 1, Qt::DotLine));
        for (const double x : {window.left(), window.right()})
            drawBracket(canvas, {x, window.top(), 0, window.height()}, 0, plot, pen);
        return;
    }
    if (const JobTerms terms = shown(job); terms.overridden) {
        const QRectF own = spanRect(ownTerms(scene().instance->jobs[job]).window, window);
        drawBracket(canvas, own, own.bottom(), plot, QPen(theme().faint, 1, Qt::DashLine));
    }
    drawBracket(canvas, window, window.bottom(), plot, pen);
}

} // namespace rubato::ui
