// Geometry, hit tests and numbers. The drawing is in instance_chart_rows.cpp.
#include "ui/charts/timeline/instance_chart.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"
#include "ui/base/job_terms.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/scene_tables.h"
#include "ui/charts/core/schedule_index.h"

#include <cmath>

namespace rubato::ui {
namespace {

constexpr double farthestPixel = 1e7; ///< Qt's painter misplaces what lies much further out.
constexpr double headroom = 1.1;
constexpr double thinnestBody = 2;
constexpr double narrowestBlock = 3;
constexpr double blockShare = 0.8; ///< Of a row's height; below lie the operations' windows.
constexpr int mostOverridesToList = 8;
constexpr int mostJobsAtUnitSpeed = 12; ///< The blocks of a larger shop need all the width of a figure.

/// The end within reach of x. A narrow window keeps its inside for its body.
Zone endAt(const QRectF& window, double x) {
    const double inward = std::min(Chart::grabSize / 2, std::abs(window.width()) / 2 - Chart::grabSize / 2);
    const double outward = Chart::grabSize - inward;
    const double forward = window.width() < 0 ? -1 : 1;
    if (Range{-outward, inward}.contains((x - window.left()) * forward))
        return Zone::Release;
    return Range{-inward, outward}.contains((x - window.right()) * forward) ? Zone::Deadline : Zone::None;
}

} // namespace

InstanceChart::InstanceChart(QWidget* parent) : TimeChart(tr("Jobs and their windows"), parent) {}

void InstanceChart::setProcessor(int processor) {
    processor_ = processor;
    if (!isHeld())
        chooseReferenceSpeed();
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
    const double natural = rows > mostJobsWithBodies ? 300.0 / rows
                           : rows > 30               ? std::min(14.0, 640.0 / rows)
                           : rows > 12               ? 18
                                                     : 36;
    return {.least = 19, .natural = natural, .most = 56};
}

void InstanceChart::showExcerpt(const Excerpt& excerpt) {
    TimeChart::showExcerpt(excerpt);
    std::vector<int> jobs = shownLanes();
    std::erase_if(jobs, [this](int job) { return !shownSpan().meets(shown(job).window); });
    showOnly(std::move(jobs));
    chooseReferenceSpeed();
}

JobTerms InstanceChart::shown(int job) const {
    const Instance& instance = *scene().instance;
    const bool onOne = processor_ >= 0 && processor_ < sizeOf(instance.processors);
    return onOne ? termsOn(instance.jobs[job], instance.processors[processor_].id)
                 : ownTerms(instance.jobs[job]);
}

void InstanceChart::sceneChanged() {
    TimeChart::sceneChanged();
    if (!isHeld())
        chooseReferenceSpeed();
}

void InstanceChart::holdView(bool held) {
    TimeChart::holdView(held);
    heldSpeed_ = referenceSpeed_;
    if (!held)
        chooseReferenceSpeed();
}

void InstanceChart::chooseReferenceSpeed() {
    std::vector<int> jobs = shownLanes();
    std::erase(jobs, jobCount()); // The spare row.
    std::vector<std::pair<double, double>> densities;
    densities.reserve(jobs.size());
    for (const int job : jobs)
        densities.emplace_back(
            std::max(ownTerms(scene().instance->jobs[job]).density(), shown(job).density()), 0);
    const double densest = scaleTop(densities);
    const auto suits = [densest](double speed) { return densest <= speed && densest >= speed / 3; };
    if (suits(heldSpeed_) && heldSpeed_ > 0)
        referenceSpeed_ = heldSpeed_;
    else if (densest == 0)
        referenceSpeed_ = isJobShop() ? 1 : 2;
    else
        referenceSpeed_ = isJobShop() && suits(1) && !(isFigure() && rowCount() > mostJobsAtUnitSpeed)
                              ? 1
                              : densest * headroom;
    ownSpeeds_.clear();
    for (int row = 0; row < sizeOf(jobs); ++row)
        if (densities[row].first > referenceSpeed_)
            ownSpeeds_[jobs[row]] = densities[row].first * headroom;
}

double InstanceChart::referenceSpeed(int job) const {
    const auto own = ownSpeeds_.find(job);
    return own == ownSpeeds_.end() ? referenceSpeed_ : own->second;
}

QRectF InstanceChart::spanRect(Range window, QRectF band) const {
    const Scale time = timeScale();
    band.setLeft(std::clamp(time.toPixel(window.from), -farthestPixel, farthestPixel));
    band.setRight(std::clamp(time.toPixel(window.to), -farthestPixel, farthestPixel));
    return band;
}

QRectF InstanceChart::windowRect(int job) const {
    const QRectF row = laneRect(job);
    const double margin = std::min(row.height() * 0.12, 5.0);
    const QRectF band = row.adjusted(0, margin, 0, -margin);
    return job >= 0 && job < jobCount() ? spanRect(shown(job).window, band) : band;
}

QRectF InstanceChart::bodyRect(int job) const {
    QRectF body = windowRect(job).normalized();
    if (job < 0 || job >= jobCount())
        return body;
    if (isJobShop()) {
        const std::vector<QRectF> all = blocks(job);
        return all.empty() ? body : all.front().united(all.back());
    }
    const double wanted = std::min(body.height() * shown(job).density() / referenceSpeed(job), farthestPixel);
    body.setTop(body.bottom() - std::max(wanted, std::min(thinnestBody, body.height())));
    return body;
}

std::vector<QRectF> InstanceChart::blocks(int job) const {
    const Job& source = scene().instance->jobs[job];
    QRectF block = windowRect(job);
    block.setHeight(block.height() * blockShare);
    block.setWidth(0);
    const double pixelsPerWork = 1 / (referenceSpeed(job) * timeScale().valuePerPixel());
    std::vector<QRectF> all;
    double start = timeScale().toPixel(ownTerms(source).window.from);
    for (const Operation& operation : source.operations) {
        const double work = termsOf(source, operation).work;
        const double end = start + (work > 0 ? work * pixelsPerWork : narrowestBlock);
        block.setLeft(std::clamp(start, -farthestPixel, farthestPixel));
        block.setRight(std::clamp(end, -farthestPixel, farthestPixel));
        all.push_back(block);
        start = end;
    }
    return all;
}

QRectF InstanceChart::operationRect(int job, int operation) const {
    return blocks(job)[operation];
}

QRectF InstanceChart::operationWindowRect(int job, int operation) const {
    const Job& source = scene().instance->jobs[job];
    QRectF band = windowRect(job);
    band.setTop(band.top() + band.height() * blockShare);
    band.setBottom(laneRect(job).bottom());
    return spanRect(termsOf(source, source.operations[operation]).window, band);
}

bool InstanceChart::showsWindow(int job, int operation) const {
    const Job& source = scene().instance->jobs[job];
    return isSelected(Part::Job, job, operation) || termsOf(source, source.operations[operation]).overridden;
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
    if (const Zone end = endAt(windowRect(job), position.x()); end != Zone::None)
        return {place, end};
    const QRectF body = bodyRect(job);
    const QRectF across = atLeast(body, grabSize);
    if (!Range{across.left(), across.right()}.contains(position.x()))
        return {};
    // The handle of a low body lies above it, so that the body can still be grabbed.
    const double inward = std::min(grabSize / 2, body.height() / 4);
    const bool onTop = Range{inward - grabSize, inward}.contains(position.y() - body.top());
    return {place, onTop && laneRect(job).height() >= 1.5 * grabSize ? Zone::Work : Zone::Body};
}

Hit InstanceChart::hitShopJob(int job, QPointF position) const {
    const std::vector<QRectF> all = blocks(job);
    const QRectF window = windowRect(job);
    const double x = position.x();
    if (position.y() > window.top() + window.height() * blockShare) {
        for (const bool wantsSelected : {true, false})
            for (int operation = 0; operation < sizeOf(all); ++operation)
                if (isSelected(Part::Job, job, operation) == wantsSelected && showsWindow(job, operation))
                    if (const Zone end = endAt(operationWindowRect(job, operation), x); end != Zone::None)
                        return {{Part::Job, job, operation}, end};
    } else {
        for (int operation = 0; operation < sizeOf(all); ++operation)
            if (all[operation].width() < grabSize &&
                std::abs(x - all[operation].center().x()) <= grabSize / 2)
                return {{Part::Job, job, operation}, x > all[operation].right() ? Zone::Work : Zone::Body};
        const bool onWindowEnd =
            endAt(window, x) == Zone::Release || (endAt(window, x) != Zone::None && x > window.right());
        for (int operation = 0; operation < sizeOf(all) && !onWindowEnd; ++operation) {
            if (endAt(all[operation], x) == Zone::Deadline)
                return {{Part::Job, job, operation}, Zone::Work};
            if (Range{all[operation].left(), all[operation].right()}.contains(x))
                return {{Part::Job, job, operation}, Zone::Body};
        }
    }
    if (const Zone end = endAt(window, x); end != Zone::None)
        return {{Part::Job, job}, end};
    const QRectF across = atLeast(window.normalized(), grabSize);
    return Range{across.left(), across.right()}.contains(x) ? Hit{{Part::Job, job}, Zone::Body} : Hit{};
}

std::vector<Place> InstanceChart::itemsIn(const QRectF& band) const {
    const QRectF area = atLeast(band.normalized(), 1);
    std::vector<Place> items;
    for (int job = std::max(0, laneAt(area.top())); job <= std::min(jobCount() - 1, laneAt(area.bottom()));
         ++job)
        if (atLeast(windowRect(job).normalized(), 1).intersects(area))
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
    return scene().instance ? SceneTables::jobs(*scene().instance) : Table{};
}

} // namespace rubato::ui
