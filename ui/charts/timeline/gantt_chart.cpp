#include "ui/charts/timeline/gantt_chart.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"
#include "ui/base/job_terms.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/scene_tables.h"

namespace rubato::ui {
namespace {

constexpr double farthestBar = 1e6;
constexpr int mostJobsToTrace = 12; ///< With more selected, windows and arrows would hide the bars.
constexpr int mostArrowsOfAJob = 200;
constexpr double mostBarsInView = 20'000; ///< Beyond it, bars get wider and fewer.
constexpr double leastGappedBar = 4;
constexpr double leastSliver = 2;
constexpr int mostSlivers = 12;

} // namespace

GanttChart::GanttChart(QWidget* parent) : ScheduleChart(tr("Gantt chart of the schedule"), parent) {}

void GanttChart::setHeightFromSpeed(bool on) {
    heightFromSpeed_ = on;
    redraw();
}

void GanttChart::setAllArrows(bool on) {
    allArrows_ = on;
    redraw();
}

std::unique_ptr<Chart> GanttChart::twin() const {
    auto twin = std::make_unique<GanttChart>();
    twin->heightFromSpeed_ = heightFromSpeed_;
    twin->allArrows_ = allArrows_;
    twin->setTimeCursor(timeCursor());
    return twin;
}

TimeChart::LaneHeights GanttChart::laneHeights() const {
    const int tracks =
        scene().hasAnswer() && (scene().step || !scene().faults().empty()) ? index().mostTracks() : 1;
    const double natural = rowCount() > 24    ? 16
                           : isBand()         ? (rowCount() > 8 ? 17 : 21)
                           : rowCount() > 8   ? 33
                           : heightFromSpeed_ ? 60
                           : allArrows_       ? 52
                                              : 44;
    return {.least = 16,
            .natural = tracks > 1 ? std::max(natural, 20.0 * std::min(tracks, 8)) : natural,
            .most = scene().step ? 120.0 : 72.0};
}

QString GanttChart::laneAxisName() const {
    return tr("Processor");
}

Peaks GanttChart::ownPeaks() const {
    return {scene().hasAnswer() ? index().topSpeed() : 0};
}

QRectF GanttChart::bandOf(int lane) const {
    const QRectF row = laneRect(lane);
    const double margin = row.height() < 4
                              ? 0
                              : std::min(row.height() * (allArrows_                              ? 0.2
                                                         : row.height() < (isFigure() ? 36 : 22) ? 0.07
                                                                                                 : 0.14),
                                         10 * theme().scale);
    return row.adjusted(0, margin, 0, -margin);
}

QRectF GanttChart::barIn(const QRectF& band, const Scale& time, int piece, double fullSpeed) const {
    const Piece& run = scene().pieces()[piece];
    const ScheduleIndex::Track track = index().track(piece);
    const double room = band.height() / track.count;
    const double bottom = band.bottom() - room * track.position;
    const double share = heightFromSpeed_ && fullSpeed > 0 ? std::min(run.speed / fullSpeed, 1.0) : 1;
    const double tall = std::max(std::min(room, 2.0), share * room - (track.count > 1 ? 1 : 0));
    return {QPointF(std::clamp(time.toPixel(run.start), -farthestBar, farthestBar), bottom - tall),
            QPointF(std::clamp(time.toPixel(run.end), -farthestBar, farthestBar), bottom)};
}

QRectF GanttChart::pieceRect(int piece) const {
    return barIn(bandOf(scene().pieces()[piece].processor), timeScale(), piece, peaks().size);
}

void GanttChart::drawLanes(Canvas& canvas, const std::vector<int>& lanes) const {
    if (drawIfThin(canvas, lanes))
        return;
    const std::vector<int> emphasis = emphasised(Part::Job);
    const bool traces =
        sizeOf(emphasis) <= mostJobsToTrace && !(scene().step && !scene().step->focus.empty());
    if (traces)
        for (const int job : emphasis)
            drawWindows(canvas, job, lanes);

    double inView = 0;
    for (const int lane : lanes)
        inView += sizeOf(index().during(lane, timeView().range()));
    // So many arrows pass behind the bars, to leave their names clear.
    if (allArrows_ && inView <= mostBarsInView / 10)
        for (int job = 0; job < sizeOf(scene().instance->jobs); ++job)
            drawArrows(canvas, job, false);
    const double thinnest = inView > mostBarsInView
                                ? std::max(1.0, plotRect().width() * sizeOf(lanes) / mostBarsInView)
                                : canvas.finest();
    if (heightFromSpeed_)
        canvas.remark([&] {
            return tr("Bars are as high as their speed, up to %1.").arg(formatNumber(peaks().size, 3));
        });
    for (const int lane : lanes)
        drawBars(canvas, lane, emphasis, std::min(thinnest, 12.0));

    if (traces)
        for (const int job : emphasis)
            drawArrows(canvas, job, true);
    veilFuture(canvas);
}

void GanttChart::drawBars(Canvas& canvas, int lane, const std::vector<int>& emphasis, double thinnest) const {
    const QRectF band = bandOf(lane);
    const QRectF bounds = band.adjusted(0, -1, 0, 1);
    const Scale time = timeScale();
    const double fullSpeed = peaks().size;
    const std::vector<Piece>& pieces = scene().pieces();
    bool merges = false;
    std::vector<std::pair<int, QRectF>> slivers;
    double covered = -infinity; // Up to this time, bars too thin to tell apart have been drawn as one.
    for (const int piece : index().during(lane, time.values)) {
        const Piece& run = pieces[piece];
        const bool isFault = isFaulty(Part::Job, run.job, run.operation);
        if (run.end <= covered && index().track(piece).count == 1 && !isFault) {
            merges = true;
            continue;
        }
        QRectF bar = clampedTo(barIn(band, time, piece, fullSpeed), bounds);
        if (bar.width() < thinnest) {
            covered = run.start + thinnest * time.valuePerPixel();
            bar.setRight(std::min(bar.left() + 2 * thinnest, time.toPixel(std::max(run.end, covered))));
        }
        drawBar(canvas, piece, bar, fillOf(run.job, emphasis));
        if (bar.width() < leastSliver / 2 && sizeOf(slivers) <= mostSlivers)
            slivers.emplace_back(piece, bar);
    }
    // A few would be lost between their neighbours. Of many, each would hide others.
    if (!merges && sizeOf(slivers) <= mostSlivers)
        for (const auto& [piece, bar] : slivers) {
            canvas.roundedBox({bar.center().x() - leastSliver / 2, bar.top(), leastSliver, bar.height()},
                              fillOf(pieces[piece].job, emphasis), QPen(theme().surface, 0.5));
            canvas.remark([] { return tr("The shortest pieces are drawn wider than they are."); });
        }
    if (merges)
        canvas.remark([] { return tr("Pieces too short to tell apart are drawn as one."); });
    for (const Range collision : index().collisions(lane)) {
        const QRectF clash = clampedTo(spanRect(collision, band), band);
        if (clash.width() <= 0)
            continue;
        canvas.roundedBox(clash.adjusted(-1, -1.5, 0, 1.5), {}, QPen(theme().danger, 1.5 * theme().scale));
        canvas.remark([] { return tr("Pieces that overlap share their lane, inside a frame."); });
    }
}

void GanttChart::drawBar(Canvas& canvas, int piece, QRectF bar, const QColor& fill) const {
    if (bar.width() >= leastGappedBar)
        bar.setWidth(bar.width() - std::min(1.0, 2 * canvas.finest()));
    const double chance = index().chance(piece);
    if (chance < 1 - 1e-6) {
        const QColor pale = mixed(fill, theme().surface, 0.85 - 0.6 * chance);
        canvas.roundedBox(bar, pale, QPen(fill, 1, Qt::DashLine));
        return drawBarLabel(canvas, piece, bar, pale);
    }
    const Piece& run = scene().pieces()[piece];
    // Round corners say that a piece ends there, so one that the view cuts has none.
    if (const Range view = timeView().range(); run.start < view.from || run.end > view.to)
        canvas.fill(bar, fill);
    else
        canvas.roundedBox(bar, fill);
    canvas.texture(bar, fill);
    if (isSelected(Part::Job, run.job) && bar.height() >= leastGappedBar && bar.width() >= 1)
        canvas.roundedBox(bar, {},
                          QPen(theme().text, isSelected(run)                                 ? 3
                                             : isSelected(Part::Job, run.job, run.operation) ? 1.5
                                                                                             : 0.75));
    markIfFaulty(canvas, run, bar);
    if (heightFromSpeed_ && run.speed > peaks().size * (1 + 1e-9)) {
        canvas.arrowHead({bar.center().x(), bar.top() - 5}, {0, -1}, 5, theme().text);
        canvas.remark([] { return tr("An arrowhead marks what runs off the scale."); });
    }
    drawBarLabel(canvas, piece, bar, fill);
}

void GanttChart::drawBarLabel(Canvas& canvas, int piece, const QRectF& bar, const QColor& fill) const {
    if (bar.width() < grabSize || bandOf(0).height() < grabSize)
        return;
    const Piece& run = scene().pieces()[piece];
    QStringList wordings = namesOfJob(run.job);
    if (run.operation >= 0)
        wordings.prepend(wordings.first() + u'·' + QString::number(run.operation + 1));
    // In a plan, the lane has the frequency.
    if (const Level* level = levelAt(scene().instance->processors[run.processor], run.speed);
        level && level->khz && !scene().isPartitioned())
        wordings.prepend(wordings.first() + QStringLiteral(" · ") + nameOfLevel(*level));
    if (const double chance = index().chance(piece); chance < 1 - 1e-6)
        wordings.prepend(wordings.first() + QStringLiteral("  ") + formatPercent(chance));
    // A bar too low for its name has room above it.
    const QRectF above(bar.left(), bar.top() - theme().px(14), bar.width(), theme().px(14));
    if (heightFromSpeed_ && bar.height() < above.height() && index().track(piece).count == 1 &&
        above.top() >= laneRect(run.processor).top())
        canvas.label(above, wordings, theme().surface);
    else
        canvas.label(bar, wordings, fill);
}

void GanttChart::drawWindows(Canvas& canvas, int job, const std::vector<int>& lanes) const {
    const Instance& instance = *scene().instance;
    if (job >= sizeOf(instance.jobs))
        return;
    const Job& source = instance.jobs[job];
    const QColor color = colorOf(job);
    const auto drawOn = [&](int lane, const JobTerms& terms) {
        const QRectF row = laneRect(lane).adjusted(0, 1, 0, -1);
        const QRectF window = spanRect(terms.window, row);
        const QRectF seen = clampedTo(window, row.adjusted(-2, 0, 2, 0).normalized());
        if (terms.forbidden || seen.width() <= 0)
            return;
        canvas.fill(seen, withAlpha(color, 0.13));
        for (const double x : {window.left(), window.right()})
            if (x == seen.left() || x == seen.right())
                canvas.line({x, row.top()}, {x, row.bottom()}, flatPen(color, 2));
    };
    for (const int lane : lanes) {
        if (instance.kind == Kind::Jobs)
            drawOn(lane, termsOn(source, instance.processors[lane].id));
        for (const Operation& operation : source.operations)
            if (operation.processor == instance.processors[lane].id)
                drawOn(lane, termsOf(source, operation));
    }
}

void GanttChart::drawArrows(Canvas& canvas, int job, bool emphasised) const {
    const std::span<const int> order = index().ofJob(job);
    if (index().isFractional() || sizeOf(order) > mostArrowsOfAJob)
        return;
    const QColor color =
        emphasised ? theme().text : mixed(colorOf(job), theme().text, theme().isGrey ? 0.75 : 0.25);
    const double head = (emphasised ? 7 : 5.5) * theme().scale;
    const Range plot{plotRect().left() - (isFigure() ? 0 : width()),
                     plotRect().right() + (isFigure() ? 0 : width())};
    for (int later = 1; later < sizeOf(order); ++later) {
        const Piece& first = scene().pieces()[order[later - 1]];
        const Piece& second = scene().pieces()[order[later]];
        if ((first.processor == second.processor && first.operation == second.operation) ||
            !showsLane(first.processor) || !showsLane(second.processor))
            continue;
        // From corner to corner, which keeps the arrow off the names.
        const QRectF before = pieceRect(order[later - 1]);
        const QRectF after = pieceRect(order[later]);
        const bool down = second.processor > first.processor;
        const bool up = second.processor < first.processor;
        const QPointF from(before.right(), down ? before.bottom() : up ? before.top() : before.center().y());
        const QPointF to(after.left(), down ? after.top() : up ? after.bottom() : after.center().y());
        if (!plot.contains(from.x()) || !plot.contains(to.x()))
            continue;
        canvas.polyline(shortened(QPolygonF({from, to}), head / 2),
                        QPen(color, (emphasised ? 1.4 : 1.1) * theme().scale));
        canvas.arrowHead(to, to - from, head, color);
    }
}

int GanttChart::pieceAt(int lane, QPointF position) const {
    const Scale time = timeScale();
    int nearest = -1;
    double distance = infinity;
    for (const int piece : index().during(
             lane, {time.toValue(position.x() - grabSize / 2), time.toValue(position.x() + grabSize / 2)})) {
        if (const Piece& run = scene().pieces()[piece]; !shownSpan().meets({run.start, run.end}))
            continue;
        const QRectF bar = pieceRect(piece);
        const QRectF grab = atLeast(bar, grabSize);
        const bool inHeight =
            index().track(piece).count == 1 || Range{bar.top(), bar.bottom()}.contains(position.y());
        const double away = std::abs(bar.center().x() - position.x());
        if (inHeight && Range{grab.left(), grab.right()}.contains(position.x()) && away < distance) {
            nearest = piece;
            distance = away;
        }
    }
    return nearest;
}

Table GanttChart::table() const {
    return SceneTables::pieces(scene(), shownPieces());
}

} // namespace rubato::ui
