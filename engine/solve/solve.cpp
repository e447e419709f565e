#include "engine/solve.h"

#include "engine/base/text.h"
#include "engine/model/validation.h"
#include "engine/run/run.h"
#include "engine/solve/methods.h"
#include "engine/solve/plans.h"
#include "engine/solve/too_slow.h"

namespace rubato {
namespace {

/// What the run holds stays whole when memory runs out, since only checked results are moved into it.
void answerBy(Method method, Run& run) {
    run.creditTo(method);
    try {
        runMethod(run, method);
    } catch (const std::bad_alloc&) {
        if (method == Method::Greedy && !run.hasSolution())
            throw;
        run.noteLackOfMemory();
    }
}

/// No draw fits under the top speeds, or there was nothing to draw from.
bool hasDrawnInVain(const Run& run) {
    const auto solverOf = [&](Method method) { return solverFor(run.instance(), run.variant(), method); };
    return run.options().method == Method::Rounding && !run.hasSolution() && !run.isImpossible() &&
           (run.nearestMiss() || !(run.stopped() || run.lacksMemory())) &&
           solverOf(Method::Best) != solverOf(Method::Rounding);
}

Solution solveTimetable(const Instance& instance, const SolveOptions& options, const SolveControl& control,
                        const Guidance& guidance) {
    refuseLongRunOverload(instance, options, control);
    try {
        return solve(unrolled(instance), options, control, guidance);
    } catch (const TooSlow& refusal) {
        Overload ofTasks = refusal.overload();
        ofTasks.jobs =
            listOf(ofTasks.jobs, [origins = originsOfJobs(instance)](int job) { return origins[job]; });
        sortUnique(ofTasks.jobs);
        throw TooSlow(refusal.failure(), refusal.what(), std::move(ofTasks));
    }
}

} // namespace

Solution solve(const Instance& instance, const SolveOptions& options, const SolveControl& control) {
    return solve(instance, options, control, {});
}

Solution solve(const Instance& instance, const SolveOptions& options, const SolveControl& control,
               const Guidance& guidance) {
    SolveOptions settled = options;
    const Variant variant = variantOf(instance, options);
    settled.variant = variant;
    refuseFaults(validate(settled));
    refuseFaults(validateForSolving(instance));
    if (const std::string reason = whyNot(instance, variant, options.method); !reason.empty())
        throw Error(Failure::BadInput, reason);
    refuseFaults(findImpossible(instance), Failure::Infeasible);

    if (isTimetable(instance, variant))
        return solveTimetable(instance, settled, control, guidance);

    Run run(instance, settled, control, guidance);
    if (run.tasks()) {
        proveForAnyScheduler(run);
        answerBy(options.method, run);
        if (!run.hasSolution())
            explainLackOfPlan(run);
        return run.finish();
    }

    const bool hasSoughtOverload = run.schedule() && run.schedule()->hasTopSpeed() && refuseIfTooSlow(run);
    if (run.network() ? run.network()->demandCount() > 0 : run.schedule()->choiceCount() > 0)
        answerBy(options.method, run);
    else if (run.network())
        run.offer(std::vector<Route>{});
    else
        run.offer(std::vector<Piece>{});
    if (!run.hasAnswer() && !hasDrawnInVain(run)) // Greedy answers at once, even when the run has stopped.
        answerBy(Method::Greedy, run);
    if (hasDrawnInVain(run)) {
        if (run.nearestMiss())
            run.note(Text::tr("No draw fits under the top speeds."));
        answerBy(Method::Best, run);
    }
    if (run.nearestMiss() && !run.hasSolution() && !run.hasCoarseTimes())
        explainMiss(run, hasSoughtOverload);
    return run.finish();
}

} // namespace rubato
