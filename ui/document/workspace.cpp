#include "ui/document/workspace.h"

#include "engine/base/digits.h"
#include "engine/model/validation.h"
#include "engine/solve/methods.h"
#include "ui/document/edits/edit_lists.h"

#include <QUndoStack>

#include <algorithm>

namespace rubato::ui {
namespace {

/// A hurried solve counts its effort. This only keeps the charts moving on very large instances.
constexpr double longestHurriedSeconds = 0.25;
constexpr double widestViewOfOverload = 20; ///< In lengths of its span.

/// Wrong ones, which no control could show, are left to its problems.
SolveOptions optionsOf(const Instance& instance) {
    SolveOptions stored = withStored({}, instance.solve);
    stored.variant = variantOf(instance, stored);
    return withFittingVariant(validate(stored).empty() ? stored : SolveOptions{}, instance);
}

} // namespace

Workspace::Workspace(QObject* parent)
    : QObject(parent), opened_(document_.snapshot()), scene_{document_.snapshot()} {
    sinceAsked_.start();
    readDocument();
    connect(&document_, &Document::replaced, this, [this] { replacing_ = true; });
    connect(&document_, &Document::changed, this, &Workspace::onChanged);
    connect(&document_, &Document::gestureFinished, this, [this] {
        adjusting_ = false;
        completeHurriedSolve();
    });
    connect(&solver_, &BackgroundSolver::progressed, this, [this](const Progress& progress) {
        convergence_.push_back(progress);
        emit statusChanged();
    });
    connect(&solver_, &BackgroundSolver::improved, this, [this](const auto& found) { take(found, false); });
    connect(&solver_, &BackgroundSolver::finished, this, &Workspace::onFinished);
    connect(&solver_, &BackgroundSolver::failed, this, &Workspace::onFailed);
    connect(&solver_, &BackgroundSolver::busyChanged, this, [this] {
        completeHurriedSolve();
        emit statusChanged();
    });
    connect(this, &Workspace::statusChanged, this, [this] {
        if (!isSettled())
            yardstick_.giveWay();
        else if (scene_.faults().empty())
            yardstick_.seek(shown_, scene_.source());
    });
    connect(&yardstick_, &Yardstick::improved, this, [this] {
        if (!failure_)
            show(shown_, scene_.source());
    });
}

bool Workspace::open(Instance instance, const SolveOptions& options) {
    if (!mayDiscard())
        return false;
    replace(std::move(instance), options);
    return true;
}

void Workspace::replace(Instance instance, const SolveOptions& options, const std::vector<Result>& stored) {
    document_.abortGesture();
    if (options != SolveOptions{})
        storeOptions(instance, options);
    foreign_.reset();
    saved_ = SavedResults(stored);
    known_.clear();
    for (const Result& result : stored)
        known_.add(result);
    document_.replace(std::move(instance));
}

bool Workspace::hasChangedOnlyInOptions() const {
    Instance alike = *opened_;
    alike.solve = document_.instance().solve;
    return document_.undoStack()->cleanIndex() == 0 && alike == document_.instance();
}

void Workspace::setTheme(const Theme& theme) {
    if (std::exchange(theme_, theme) != theme)
        emit themeChanged();
}

void Workspace::setOptions(const SolveOptions& options) {
    const auto change = [&](Instance& edited) { storeOptions(edited, options); };
    if (adjusting_)
        document_.preview(change);
    else
        document_.edit(optionsLabel(), change);
}

void Workspace::setAdjusting(bool adjusting) {
    if (adjusting == adjusting_)
        return;
    adjusting ? document_.beginGesture(optionsLabel()) : document_.endGesture();
    adjusting_ = adjusting;
}

QString Workspace::optionsLabel() {
    return tr("Change Solve Options");
}

void Workspace::setLive(bool live) {
    if (std::exchange(live_, live) == live)
        return;
    emit liveChanged(live);
    if (live && isStale())
        solveInFull();
}

void Workspace::solve() {
    closeForeign();
    solveInFull();
}

void Workspace::stop() {
    owesFullSolve_ = false;
    solver_.stop();
    emit statusChanged();
}

bool Workspace::isStale() const {
    return !scene_.solution || shown_.question != question_;
}

bool Workspace::isSettled() const {
    return !isSolving() && !owesFullSolve_ && !isStale();
}

void Workspace::showForeign(Solution solution, std::vector<Fault> faults) {
    foreign_ = {question_, std::make_shared<const Solution>(std::move(solution)), true,
                Result::Source::Foreign};
    foreignFaults_ = std::make_shared<const std::vector<Fault>>(std::move(faults));
    dropSolve();
    show(*foreign_);
}

void Workspace::closeForeign() {
    foreign_.reset();
    if (!scene_.isForeign || isStale())
        return;
    shown_.question = {};
    if (!recall())
        solveInFull();
}

std::optional<double> Workspace::lowerKnownEnergy() const {
    return shown_.solution ? yardstick_.lowerEnergyThan(shown_) : std::nullopt;
}

std::vector<Result> Workspace::resultsToSave() const {
    const Question running = isSolving() && !owesFullSolve_ ? asked_ : Question();
    return SavedResults::worthSaving(known_, question_, running,
                                     static_cast<double>(sinceAsked_.elapsed()) / 1000);
}

void Workspace::markSaved(const std::vector<Result>& results) {
    saved_.add(results);
    emit unsavedResultChanged();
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

void Workspace::readDocument() {
    const Problems& problems = document_.problems();
    const bool isValid = problems.faults.empty() || problems.impossible;
    options_ = optionsOf(document_.instance());
    question_ = {isValid ? digestOfProblem(document_.instance()) : QByteArray(), options_};
}

void Workspace::onChanged() {
    const SolveOptions optionsBefore = options_;
    const Question before = question_;
    readDocument();
    if (std::exchange(replacing_, false)) {
        startAfresh();
        return;
    }
    // A failure is worded with the names, and may be due to the time limit.
    if (question_ != before || question_.problem.isEmpty() || failure_)
        followEdit(question_.problem == before.problem);
    else if (!isStale())
        show(shown_);
    if (options_ != optionsBefore)
        emit optionsChanged();
    emit statusChanged();
}

void Workspace::followEdit(bool isSameProblem) {
    if (recall())
        return;
    if (live_ && (!isSameProblem || document_.inGesture()))
        return solveInHurry();
    failure_ = {};
    if (live_)
        solveInFull();
}

void Workspace::startAfresh() {
    opened_ = document_.snapshot();
    const Result* stored = known_.find(question_);
    shown_ = stored ? *stored : Result{};
    scene_ = stored ? sceneOf(document_.snapshot(), yardstick_.measure(shown_, known_))
                    : Scene{document_.snapshot()};
    failure_ = {};
    stored ? dropSolve() : solveInFull();
    timeView_.fit();
    emit optionsChanged();
    emit sceneChanged();
    emit replaced();
    emit statusChanged();
}

bool Workspace::recall() {
    const bool isForeign = foreign_ && foreign_->question == question_;
    const bool isRunning = !isForeign && isSolving() && asked_ == question_;
    const Result* known = isForeign ? &*foreign_ : known_.find(question_);
    if (!known)
        return isRunning && !failure_ && !question_.problem.isEmpty();
    if (!isRunning)
        dropSolve();
    show(*known);
    return shown_.isFinal || isRunning;
}

void Workspace::dropSolve() {
    owesFullSolve_ = false;
    convergence_.clear();
    solver_.drop();
}

void Workspace::ask(const SolveOptions& options, const Guidance& guidance) {
    owesFullSolve_ = guidance.hurry;
    convergence_.clear();
    asked_ = question_;
    sinceAsked_.start();
    solver_.solve({document_.snapshot(), options, guidance, question_.problem});
}

// It starts cold, so that the window and the command line give the same answer.
void Workspace::solveInFull() {
    failure_ = {};
    ask(options_, {});
    emit statusChanged();
}

void Workspace::solveInHurry() {
    SolveOptions hurried = options_;
    hurried.timeLimit = std::min(hurried.timeLimit, longestHurriedSeconds);
    const bool isOwn = scene_.solution && !scene_.isForeign && scene_.solution->variant == variant() &&
                       scene_.solution->method == options_.method;
    ask(hurried, {.warmStart = isOwn ? scene_.solution : nullptr, .hurry = true});
}

void Workspace::completeHurriedSolve() {
    if (owesFullSolve_ && !isSolving() && !document_.inGesture())
        solveInFull();
}

void Workspace::onFinished(const SolveResult& found) {
    const Solution& solution = *found.solution;
    const bool isFull = !found.request.guidance.hurry;
    if (isFull)
        convergence_.push_back({solution.seconds, solution.energy, solution.bestBound()});
    take(found, isFull);
    if (isFull)
        emit unsavedResultChanged();
}

// A hurried answer depends on the edits before it. So it is not remembered, and stands only until a solve
// comes to its own end, unless it is proven optimal.
void Workspace::take(const SolveResult& found, bool isFinal) {
    Result result{{found.request.problem, found.request.options}, found.solution, isFinal};
    result = found.request.guidance.hurry ? known_.improved(result) : known_.add(result);
    if (result.question == shown_.question && shown_.source != Result::Source::Foreign &&
        shown_.beats(result) && (!result.isRepeatable() || scene_.solution->gap() <= millionth)) {
        result = result.improvedBy(shown_);
        if (isFinal)
            known_.add(result);
    }
    if (result.question == question_)
        show(result);
    else if (isStale())
        show(result, found.request.instance);
}

// To miss the deadlines is the worst of all answers.
void Workspace::onFailed(const SolveFailure& failure) {
    const Result* earlier = isStale() ? known_.findAlike(question_) : &shown_;
    if (earlier && failure.overload && !failure.isProven && asked_ == question_ && !owesFullSolve_) {
        show(known_.add({question_, earlier->solution, true, Result::Source::Earlier}));
        return;
    }
    failure_ = failure;
    emit statusChanged();
}

void Workspace::show(const Result& result, const Snapshot& instance) {
    shown_ = result;
    const bool isForeign = result.source == Result::Source::Foreign;
    scene_ =
        sceneOf(instance ? instance : document_.snapshot(),
                isForeign && !foreignFaults_->empty() ? shown_.solution : yardstick_.measure(shown_, known_));
    scene_.isForeign = isForeign;
    scene_.solutionFaults = isForeign ? foreignFaults_ : nullptr;
    failure_ = {};
    emit sceneChanged();
    emit statusChanged();
}

} // namespace rubato::ui
