// Geometry, hit tests and numbers. The drawing is in instance_chart_rows.cpp, and job shops are in
// instance_chart_shop.cpp.
#include "ui/charts/timeline/instance_chart.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/excerpt.h"
#include "ui/charts/core/scene_tables.h"
#include "ui/charts/core/schedule_index.h"

#include <cmath>
#include <numeric>

namespace rubato::ui {
namespace {

constexpr double headroom = 1.1;
constexpr double thinnestBody = 2;
constexpr int mostOverridesToList = 8;
constexpr int mostSubRows = 28; ///< They fill a page.
constexpr double subRowHeight = 31;
constexpr int mostJobsWithTallChains = 30;

} // namespace

Zone InstanceChart::endAt(const QRectF& window, double x) {
    const double inward = std::min(Chart::grabSize / 2, std::abs(window.width()) / 2 - Chart::grabSize / 2);
    // Generous, since a near miss would draw a new job.
    const double outward = Chart::grabSize - std::min(inward, 0.0);
    const double forward = window.width() < 0 ? -1 : 1;
    if (Range{-outward, inward}.contains((x - window.left()) * forward))
        return Zone::Release;
    return Range{-inward, outward}.contains((x - window.right()) * forward) ? Zone::Deadline : Zone::None;
}

InstanceChart::InstanceChart(QWidget* parent) : TimeChart(tr("Jobs and their windows"), parent) {}

void InstanceChart::setProcessor(int processor) {
    processor_ = processor;
    if (!isHeld())
        chooseScales();
    redraw();
}

void InstanceChart::forgetScale() {
    heldSpeed_ = 0;
    chooseScales();
    redraw();
}

void InstanceChart::setSpareRow(const QString& hint) {
    spareRowHint_ = hint;
    redraw();
}

std::unique_ptr<Chart> InstanceChart::twin() const {
    auto twin = std::make_unique<InstanceChart>();
    twin->processor_ = processor_;
    twin->setTimeCursor(timeCursor());
    return twin;
}

int InstanceChart::jobCount() const {
    return scene().instance ? sizeOf(scene().instance->jobs) : 0;
}

bool InstanceChart::isJobShop() const {
    return scene().instance && scene().instance->kind == Kind::JobShop;
}

int InstanceChart::laneCount() const {
    return jobCount() + (spareRowHint_.isEmpty() ? 0 : 1);
}

TimeChart::LaneHeights InstanceChart::laneHeights() const {
    const int rows = rowCount();
    const double natural = !choices_.empty()           ? subRowHeight
                           : rows > mostJobsWithBodies ? 300.0 / rows
                           : rows > 30                 ? std::min(14.0, 640.0 / rows)
                           : rows > 12                 ? 18
                                                       : 36;
    const bool fitsLabels = isJobShop() && jobCount() <= mostJobsWithTallChains;
    const bool isTall = fitsLabels && chains_.within(chainRoom(plotRect().width()), theme()).needsTwoLines;
    return {.least = isTall ? 32.0 : fitsLabels ? 24.0 : 19.0, .natural = natural, .most = 56};
}

int InstanceChart::naturalHeight(int width) const {
    const int usual = TimeChart::naturalHeight(width);
    if (!isJobShop() || rowCount() > mostJobsWithTallChains)
        return usual;
    const double lacking = shopRowHeight(width - naturalGutter(Details::FirstPart)) - laneHeights().natural;
    return usual + theme().px(rowCount() * std::max(0.0, lacking));
}

void InstanceChart::showExcerpt(const Excerpt& excerpt) {
    TimeChart::showExcerpt(excerpt);
    std::vector<int> jobs = shownLanes();
    std::erase_if(jobs, [&](int job) { return !excerpt.showsJob(*scene().instance, job); });
    showOnly(std::move(jobs));
    chooseScales();
}

JobTerms InstanceChart::shown(int job) const {
    const Instance& instance = *scene().instance;
    const bool onOne = processor_ >= 0 && processor_ < sizeOf(instance.processors);
    return onOne ? termsOn(instance.jobs[job], instance.processors[processor_].id)
                 : ownTerms(instance.jobs[job]);
}

double InstanceChart::periodOf(int job) const {
    const double period = scene().instance->jobs[job].period.value_or(0);
    return period > 0 && std::isfinite(period) ? period : 0;
}

void InstanceChart::sceneChanged() {
    TimeChart::sceneChanged();
    if (!isHeld())
        chooseScales();
}

void InstanceChart::holdView(bool held) {
    TimeChart::holdView(held);
    heldSpeed_ = referenceSpeed_;
    if (!held)
        chooseScales();
}

void InstanceChart::chooseSubRows() {
    choices_.clear();
    std::vector<int> subRows;
    const std::vector<int> jobs = rowCount() <= mostSubRows ? shownLanes() : std::vector<int>();
    const auto differs = [this](int job) { return !scene().instance->jobs[job].on.empty(); };
    if (isFigure() && processor_ < 0 && std::ranges::any_of(jobs, differs))
        for (const int job : jobs) {
            choices_[job] = choicesOf(*scene().instance, scene().instance->jobs[job]);
            subRows.push_back(std::max(1, sizeOf(choices_[job])));
        }
    if (std::reduce(subRows.begin(), subRows.end()) > mostSubRows)
        choices_.clear();
    splitRows(choices_.empty() ? std::vector<int>() : subRows);
}

void InstanceChart::chooseScales() {
    std::vector<int> jobs = shownLanes();
    std::erase(jobs, jobCount()); // The spare row.
    if (isJobShop())
        chains_ = OperationChains(*scene().instance, jobs);
    chooseSubRows();
    constexpr int mostNamesToMeasure = 100;
    longestName_ = 0;
    for (int job = 0; job < std::min(jobCount(), mostNamesToMeasure) && periodOf(job) > 0; ++job)
        longestName_ = std::max(longestName_,
                                textWidth(displayName(scene().instance->jobs[job].id), theme(), Type::Body));
    std::vector<std::pair<double, double>> densities;
    densities.reserve(jobs.size());
    for (const int job : jobs) {
        double density = std::max(ownTerms(scene().instance->jobs[job]).density(), shown(job).density());
        if (const auto split = choices_.find(job); split != choices_.end()) {
            density = 0;
            for (const JobChoice& choice : split->second)
                density = std::max(density, choice.terms.forbidden ? 0 : choice.terms.density());
        }
        densities.emplace_back(density, 0);
    }
    const double densest = scaleTop(densities);
    const auto suits = [densest](double speed) { return densest <= speed && densest >= speed / 3; };
    if (suits(heldSpeed_) && heldSpeed_ > 0)
        referenceSpeed_ = heldSpeed_;
    else if (densest == 0)
        referenceSpeed_ = isJobShop() ? 1 : 2;
    else
        referenceSpeed_ = isJobShop() && suits(1) ? 1 : densest * headroom;
    ownSpeeds_.clear();
    for (int row = 0; row < sizeOf(jobs); ++row)
        if (densities[row].first > referenceSpeed_)
            ownSpeeds_[jobs[row]] = densities[row].first * headroom;
}

double InstanceChart::referenceSpeed(int job) const {
    const auto own = ownSpeeds_.find(job);
    return own == ownSpeeds_.end() ? referenceSpeed_ : own->second;
}

QRectF InstanceChart::windowRect(int job) const {
    const QRectF row = laneRect(job);
    const double margin = std::min(row.height() * 0.12, 5.0);
    const QRectF band = isJobShop() ? bandsOf(job).window : row.adjusted(0, margin, 0, -margin);
    return job >= 0 && job < jobCount() ? spanRect(shown(job).window, band) : band;
}

QRectF InstanceChart::bodyRect(int job) const {
    if (job < 0 || job >= jobCount())
        return windowRect(job).normalized();
    if (!isJobShop())
        return bodyIn(windowRect(job).normalized(), job, shown(job));
    const std::vector<QRectF> all = blocks(job);
    return all.empty() ? bandsOf(job).blocks : all.front().united(all.back());
}

QRectF InstanceChart::periodRect(int job) const {
    const double x = std::clamp(timeScale().toPixel(shown(job).window.from + periodOf(job)), -farthestPixel,
                                farthestPixel);
    const QRectF row = laneRect(job);
    return {x - grabSize / 2, row.top(), grabSize, std::min(grabSize, row.height() * 0.4)};
}

QRectF InstanceChart::bodyIn(const QRectF& window, int job, const JobTerms& terms) const {
    const double wanted = std::min(window.height() * terms.density() / referenceSpeed(job), farthestPixel);
    QRectF body = window;
    body.setTop(body.bottom() - std::max(wanted, std::min(thinnestBody, body.height())));
    return body;
}

double InstanceChart::workAtHeight(int job, double y) const {
    const QRectF window = windowRect(job);
    const double speed = referenceSpeed(job) * (window.bottom() - y) / window.height();
    return std::max(0.0, speed * std::abs(shown(job).window.length()));
}

Hit InstanceChart::hitTest(QPointF position) const {
    if (position.y() > plotRect().bottom())
        return {};
    const int row = laneAt(position.y());
    if (position.x() < plotRect().left() - grabSize / 2)
        return row >= 0 && row < jobCount() ? Hit{{Part::Job, row}, Zone::Label} : Hit{};
    for (const double reach : {0.0, -grabSize / 4, grabSize / 4, -grabSize / 2, grabSize / 2}) {
        const int job = laneAt(position.y() + reach);
        if (job < 0 || job >= jobCount())
            continue;
        const bool near = job == row || atLeast(laneRect(job), grabSize).contains(position);
        if (const Hit hit = isJobShop() ? hitShopJob(job, position) : hitJob(job, position);
            hit && (near || hit.zone == Zone::Work))
            return hit;
    }
    return {};
}

Hit InstanceChart::hitJob(int job, QPointF position) const {
    const Place place{Part::Job, job};
    if (choices_.contains(job))
        return {place, Zone::Body};
    if (periodOf(job) > 0 && periodRect(job).adjusted(-1, 0, 1, 0).contains(position))
        return {place, Zone::Period};
    if (const Zone end = endAt(windowRect(job), position.x()); end != Zone::None)
        return {place, end};
    if (periodOf(job) > 0 && position.x() > std::max(periodRect(job).left(), windowRect(job).right()))
        return {place, Zone::Period};
    const QRectF body = bodyRect(job);
    const QRectF across = atLeast(body, grabSize);
    if (!Range{across.left(), across.right()}.contains(position.x()))
        return {};
    // The handle of a low body lies above it, so that the body can still be grabbed.
    const double inward = std::min(grabSize / 2, body.height() / 4);
    const bool onTop = Range{inward - grabSize, inward}.contains(position.y() - body.top());
    return {place, onTop && laneRect(job).height() >= 1.5 * grabSize ? Zone::Work : Zone::Body};
}

std::vector<Place> InstanceChart::itemsIn(const QRectF& band) const {
    const QRectF area = atLeast(band.normalized(), 1);
    std::vector<Place> items;
    for (int job = std::max(0, laneAt(area.top())); job <= std::min(jobCount() - 1, laneAt(area.bottom()));
         ++job)
        if (atLeast(windowRect(job).normalized(), 1).intersects(area) ||
            (isJobShop() && bodyRect(job).intersects(area)))
            items.push_back({Part::Job, job});
    return items;
}

QString InstanceChart::message() const {
    return laneCount() == 0 ? tr("There are no jobs.") : QString();
}

QString InstanceChart::describe(QPointF position) const {
    const Hit hit = hitTest(position);
    if (!hit)
        return {};
    const Job& job = scene().instance->jobs[hit.place.index];
    QString title = displayName(job.id);
    JobTerms terms = shown(hit.place.index);
    if (hit.place.operation >= 0) {
        const Operation& operation = job.operations[hit.place.operation];
        title = tr("%1, operation %2 on %3")
                    .arg(title, QString::number(hit.place.operation + 1), displayName(operation.processor));
        terms = termsOf(job, operation);
    }
    return title + u'\n' +
           tr("Window %1 to %2, work %3")
               .arg(formatTime(terms.window.from), formatTime(terms.window.to), formatNumber(terms.work)) +
           (job.period ? u'\n' + tr("Period %1, load %2")
                                     .arg(formatTime(*job.period), formatPercent(terms.work / *job.period))
                       : QString()) +
           describeOverrides(job);
}

QString InstanceChart::describeOverrides(const Job& job) const {
    QString lines;
    for (int listed = 0; const Override& own : job.on) {
        if (++listed > mostOverridesToList)
            return lines + QStringLiteral("\n…");
        const JobTerms terms = termsOn(job, own);
        const QString processor = displayName(own.processor);
        lines += u'\n' + (own.forbidden ? tr("On %1: forbidden").arg(processor)
                                        : tr("On %1: window %2 to %3, work %4")
                                              .arg(processor, formatTime(terms.window.from),
                                                   formatTime(terms.window.to), formatNumber(terms.work)));
    }
    return lines;
}

Table InstanceChart::table() const {
    std::vector<int> jobs = shownLanes();
    std::erase(jobs, jobCount()); // The spare row.
    return scene().instance ? SceneTables::jobs(*scene().instance, jobs) : Table{};
}

} // namespace rubato::ui
