// How InstanceChart draws a job.
#include "ui/charts/timeline/instance_chart.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"
#include "ui/base/job_terms.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/legend.h"

namespace rubato::ui {
namespace {

constexpr double leastDetailedRow = 7;
constexpr double leastRowForHint = 12;
constexpr int mostJobsWithBodies = 100; ///< In a figure, more rows than this are plain lines.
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
            .selected = isSelected(Part::Job, lane),
            .faulty = isMarked(lane)};
}

std::vector<LegendEntry> InstanceChart::legend() const {
    if (jobCount() == 0)
        return {};
    if (isJobShop())
        return {{tr("Blocks are operations, named by their processor and as wide as their work.")}};
    std::vector<LegendEntry> entries =
        jobLegend([this](int job) { return !scene().instance->jobs[job].group.empty(); });
    entries.push_back({jobCount() <= mostJobsWithBodies
                           ? tr("A job's area is its work.")
                           : tr("Each line runs from a job's release to its deadline.")});
    if (std::ranges::any_of(scene().instance->jobs, [](const Job& job) { return !job.on.empty(); }))
        entries.push_back({tr("* Differs by processor.")});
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
        if (laneRect(job).height() >= leastDetailedRow)
            drawWindow(canvas, job);
    }
}

void InstanceChart::drawJob(Canvas& canvas, int job, const QColor& color, double done) const {
    const QRectF plot = plotRect();
    const QRectF window = windowRect(job).normalized();
    if (window.right() < plot.left() || window.left() > plot.right())
        return;
    const JobTerms terms = shown(job);
    if (terms.forbidden || terms.window.length() <= 0)
        return canvas.hatch(withinWidthOf(window, plot), terms.forbidden ? theme().faint : theme().danger);
    if (laneRect(job).height() < leastDetailedRow)
        return canvas.fill(withinWidthOf(atLeast(spanRect(terms.window, laneRect(job)), 1), plot),
                           isMarked(job) ? theme().danger : color);

    canvas.fill(withinWidthOf(window, plot), withAlpha(color, 0.1));
    QRectF body = withinWidthOf(bodyRect(job), plot);
    if (done > 0) {
        canvas.fill(body, mixed(color, theme().surface, drainedPaleness));
        body.setTop(body.top() + done * body.height());
    }
    if (terms.work > 0 && done < 1 - 1e-9)
        canvas.fill(body, color);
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
        if (drainedUpTo > block.left() + 0.5)
            canvas.roundedBox(
                {block.topLeft(), QPointF(std::min(drainedUpTo, block.right()), block.bottom())}, pale);
        if (isFaulty(Part::Job, job, index) || isSelected(Part::Job, job, index))
            canvas.roundedBox(block, {},
                              QPen(isFaulty(Part::Job, job, index) ? theme().danger : theme().text, 2));
        const bool onPale = recedes || drainedUpTo > block.center().x();
        canvas.label(block, {displayName(operation.processor)}, Theme::textOn(onPale ? pale : color));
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
