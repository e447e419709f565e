#include "ui/document/background_solver.h"

#include "engine/base/basics.h"
#include "engine/model/limits.h"
#include "engine/model/tasks.h"
#include "engine/model/validation.h"

#include <new>
#include <utility>

namespace rubato::ui {

namespace {

/// A timetable fails at repetitions, and the document has only their tasks.
void blameTasks(SolveFailure& failure, const Instance& instance) {
    if (!hasTasks(instance) || !validate(instance).empty() ||
        jobCountUntil(instance.jobs, *instance.horizon) > limits::items)
        return;
    const std::vector<int> origins = originsOfJobs(instance);
    for (Fault& fault : failure.faults)
        if (fault.place.part == Part::Job && fault.place.index >= 0)
            fault.place.index = origins[fault.place.index];
    if (!failure.overload)
        return;
    for (int& job : failure.overload->jobs)
        job = origins[job];
    sortUnique(failure.overload->jobs);
}

} // namespace

BackgroundSolver::BackgroundSolver(QObject* parent) : QObject(parent) {
    connect(&worker_, &BackgroundWorker::busyChanged, this, &BackgroundSolver::busyChanged);
}

void BackgroundSolver::solve(SolveRequest request) {
    using Earlier = BackgroundWorker::Earlier;
    const bool hurried = request.guidance.hurry;
    const bool followsHurried = std::exchange(lastWasHurried_, hurried);
    worker_.start([this, request = std::move(request)](const auto& job) { run(request, job); },
                  hurried && followsHurried ? Earlier::LetFinish : Earlier::Drop);
}

// On the worker's thread: `this` is touched only inside the messages.
void BackgroundSolver::run(const SolveRequest& request, const BackgroundWorker::Job& job) {
    const auto resultOf = [&](Solution solution) {
        return SolveResult{request, std::make_shared<const Solution>(std::move(solution))};
    };
    const auto fail = [&](SolveFailure failure) {
        blameTasks(failure, *request.instance);
        job.post([this, failure = std::move(failure)] { emit failed(failure); });
    };

    SolveControl control{.cancel = job.cancel};
    if (!request.guidance.hurry) {
        control.onProgress = [&](const Progress& progress) {
            job.post([this, progress] { emit progressed(progress); });
        };
        control.onSolution = [&](const Solution& solution) {
            job.post([this, result = resultOf(solution)] { emit improved(result); });
        };
    }
    try {
        Solution solution = rubato::solve(*request.instance, request.options, control, request.guidance);
        job.post([this, result = resultOf(std::move(solution))] { emit finished(result); });
    } catch (const TooSlow& error) {
        fail({error.faults(), error.failure() == Failure::Infeasible, error.overload()});
    } catch (const Error& error) {
        fail({error.faults(), error.failure() == Failure::Infeasible});
    } catch (const std::bad_alloc&) {
        fail({.faults = {{.cause = tr("There is not enough memory to solve this instance.").toStdString()}}});
    } catch (const std::exception& error) {
        fail({.faults = {{.cause = error.what()}}});
    }
}

} // namespace rubato::ui
