#include "ui/base/scene.h"

#include "engine/base/basics.h"
#include "engine/model/tasks.h"
#include "engine/model/validation.h"
#include "engine/solve/race.h"

namespace rubato::ui {
namespace {

const Plan nothing;
const std::vector<Fault> noFaults;
const std::vector<Step> noSteps;

/// A faulty plan may leave tasks out.
std::vector<Piece> runByEdf(const Instance& timetable, const Repetitions& repetitions) {
    const ScheduleProblem problem(timetable);
    std::vector<int> coreOf(repetitions.tasks->jobs.size(), -1);
    for (int core = 0; core < problem.processorCount(); ++core)
        for (const int task : repetitions.account.cores[core].tasks)
            coreOf[task] = core;
    std::vector<Piece> pieces;
    for (int job = 0; job < problem.jobCount(); ++job)
        if (const int core = coreOf[repetitions.origins[job]]; core >= 0 && problem.choice(job, core))
            pieces.push_back(
                {.job = job, .processor = core, .speed = repetitions.account.cores[core].level->speed});
    return runAtOnce(problem, std::move(pieces), true);
}

} // namespace

Scene sceneOf(std::shared_ptr<const Instance> instance, std::shared_ptr<const Solution> solution,
              int mostJobs) {
    if (!hasTasks(*instance) || (!solution && !validate(*instance).empty()))
        return {std::move(instance), std::move(solution)};
    const bool isPlan = solution && solution->variant == Variant::Partitioned;
    Instance tasks = *instance;
    const auto areTooMany = [&] {
        return (isPlan || !solution) &&
               jobCountUntil(tasks.jobs, *tasks.horizon) > std::max(mostJobs, sizeOf(tasks.jobs));
    };
    // It closes in on the first release, which may lie before time 0.
    const double start = leastOf(tasks.jobs, &Job::release);
    for (double length = *tasks.horizon - start; areTooMany(); tasks.horizon = start + length)
        length /= 2;

    const auto timetable = std::make_shared<const Instance>(unrolled(tasks));
    const auto repetitions = std::make_shared<Repetitions>(instance, originsOfJobs(tasks), *tasks.horizon);
    if (isPlan) {
        repetitions->account = repetitions->problem.emplace(*instance).accountOf(solution->placements);
        repetitions->pieces = runByEdf(*timetable, *repetitions);
    }
    return {.instance = timetable, .solution = std::move(solution), .repetitions = repetitions};
}

const std::vector<Piece>& Scene::pieces() const {
    if (isPartitioned() && !step)
        return repetitions->pieces;
    return step ? step->plan.pieces : solution ? solution->pieces : nothing.pieces;
}

const std::vector<Route>& Scene::routes() const {
    return step ? step->plan.routes : solution ? solution->routes : nothing.routes;
}

const std::vector<Step>& Scene::steps() const {
    return solution && solution->insight ? solution->insight->steps : noSteps;
}

const std::vector<Fault>& Scene::faults() const {
    return solutionFaults ? *solutionFaults : noFaults;
}

Scene Scene::withStep(Step shown) const {
    return {instance,  solution, std::make_shared<const Step>(std::move(shown)),
            isForeign, nullptr,  repetitions};
}

bool Scene::canRedraw() const {
    return solution && solution->rounding && solution->insight && solution->insight->redraw;
}

Scene Scene::withDraw(const Sample& sample, bool merged) const {
    Step shown{.plan = merged ? sample.merged : sample.drawn};
    for (const Collision& collision : sample.collisions)
        if (collision.edge >= 0)
            shown.markedEdges.push_back(collision.edge);
        else
            shown.highlights.push_back(collision.span);
    return withStep(std::move(shown));
}

} // namespace rubato::ui
