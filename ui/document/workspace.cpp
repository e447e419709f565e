#include "ui/document/workspace.h"

#include "engine/model/names.h"
#include "engine/model/validation.h"
#include "ui/document/edits/edit_lists.h"

#include <algorithm>

namespace rubato::ui {
namespace {

/// A hurried solve counts its effort. This only keeps the charts moving on very large instances.
constexpr double longestHurriedSeconds = 0.25;
constexpr double widestViewOfOverload = 20; ///< In lengths of its span.

} // namespace

SolveOptions openingOptions(const Instance& instance) {
    const SolveOptions stored = withStored({}, instance.solve);
    return validate(stored).empty() ? stored : SolveOptions{};
}

Workspace::Workspace(QObject* parent) : QObject(parent), scene_{document_.snapshot()} {
    adopt(options_);
    connect(&document_, &Document::replaced, this, [this] { replacing_ = true; });
    connect(&document_, &Document::changed, this, &Workspace::onChanged);
    connect(&document_, &Document::gestureFinished, this, &Workspace::completeHurriedSolve);
    connect(&solver_, &BackgroundSolver::progressed, this, &Workspace::onProgress);
    connect(&solver_, &BackgroundSolver::improved, this, &Workspace::onImproved);
    connect(&solver_, &BackgroundSolver::finished, this, &Workspace::onFinished);
    connect(&solver_, &BackgroundSolver::failed, this, &Workspace::onFailed);
    connect(&solver_, &BackgroundSolver::busyChanged, this, [this] {
        completeHurriedSolve();
        emit statusChanged();
    });
}

bool Workspace::open(Instance instance, const SolveOptions& options) {
    if (!mayDiscard())
        return false;
    replace(std::move(instance), options);
    return true;
}

void Workspace::replace(Instance instance, const SolveOptions& options) {
    document_.abortGesture();
    options_ = options;
    document_.replace(std::move(instance));
}

void Workspace::setTheme(const Theme& theme) {
    if (std::exchange(theme_, theme) != theme)
        emit themeChanged();
}

void Workspace::setOptions(const SolveOptions& options) {
    const SolveOptions before = options_;
    adopt(options);
    if (options_ == before)
        return;
    failure_ = {};
    emit optionsChanged();
    if (live_)
        solve();
    else
        emit statusChanged();
}

void Workspace::setLive(bool live) {
    if (std::exchange(live_, live) == live)
        return;
    emit liveChanged(live);
    if (live && isStale())
        solve();
}

void Workspace::solve() {
    owesFullSolve_ = false;
    convergence_.clear();
    failure_ = {};
    solver_.solve({document_.snapshot(), options_});
    emit statusChanged();
}

void Workspace::stop() {
    owesFullSolve_ = false;
    solver_.stop();
    emit statusChanged();
}

bool Workspace::isStale() const {
    return !scene_.solution || sceneOptions_ != options_ ||
           (scene_.instance != document_.snapshot() && *scene_.instance != document_.instance());
}

bool Workspace::isSettled() const {
    return !isSolving() && !owesFullSolve_ && !isStale();
}

void Workspace::revealFailure() {
    if (!failure_.overload) {
        if (failure_)
            document_.reveal(failure_.faults.front().place);
        return;
    }
    const Overload overload = *failure_.overload;
    std::vector<Item> jobs;
    for (const int job : overload.jobs)
        if (exists(document_.instance(), {Part::Job, job}))
            jobs.push_back({Part::Job, job});
    document_.reveal(jobs.empty() ? Place() : Place{Part::Job, jobs.front().index});
    selection().set(std::move(jobs));
    const Range view = timeView_.range();
    if (const Range span{overload.start, overload.end};
        view.length() > widestViewOfOverload * span.length() || !view.contains(span.from) ||
        !view.contains(span.to))
        timeView_.setRange(span.padded(0.5));
}

void Workspace::onChanged() {
    if (std::exchange(replacing_, false)) {
        startAfresh();
        return;
    }
    if (live_)
        solveInHurry();
    else
        failure_ = {};
    emit statusChanged();
}

void Workspace::startAfresh() {
    adopt(options_);
    scene_ = {document_.snapshot()};
    solve();
    timeView_.fit();
    emit optionsChanged();
    emit sceneChanged();
    emit replaced();
}

void Workspace::solveInHurry() {
    SolveOptions hurried = options_;
    hurried.timeLimit = std::min(hurried.timeLimit, longestHurriedSeconds);
    const bool sameVariant = scene_.solution && scene_.solution->variant == variant();
    owesFullSolve_ = true;
    convergence_.clear();
    solver_.solve({document_.snapshot(),
                   hurried,
                   {.warmStart = sameVariant ? scene_.solution : nullptr, .hurry = true}});
}

// It starts cold, so that the window and the command line give the same answer.
void Workspace::completeHurriedSolve() {
    if (owesFullSolve_ && !isSolving() && !document_.inGesture())
        solve();
}

void Workspace::onProgress(const Progress& progress) {
    convergence_.push_back(progress);
    emit statusChanged();
}

// The first steps of a full solve must not displace a better hurried answer.
void Workspace::onImproved(const SolveResult& result) {
    const bool sameQuestion = scene_.solution && scene_.instance == result.request.instance &&
                              sceneOptions_ == result.request.options;
    if (!sameQuestion || result.solution->energy < scene_.solution->energy)
        show(result);
}

void Workspace::onFinished(const SolveResult& result) {
    const Solution& solution = *result.solution;
    if (!result.request.guidance.hurry)
        convergence_.push_back({solution.seconds, solution.energy, solution.bestBound()});
    if (solution.stop == Stop::Cancelled && !isStale() && scene_.solution->energy < solution.energy)
        return;
    show(result);
}

void Workspace::onFailed(const SolveFailure& failure) {
    failure_ = failure;
    emit statusChanged();
}

void Workspace::show(const SolveResult& result) {
    scene_ = {result.request.instance, result.solution};
    sceneOptions_ = result.request.options;
    if (result.request.guidance.hurry)
        sceneOptions_.timeLimit = options_.timeLimit;
    failure_ = {};
    emit sceneChanged();
    emit statusChanged();
}

void Workspace::adopt(const SolveOptions& options) {
    const Kind kind = document_.instance().kind;
    options_ = options;
    if (!options_.variant || kindOf(*options_.variant) != kind)
        options_.variant = defaultVariant(kind);
}

} // namespace rubato::ui
