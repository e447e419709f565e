#include "engine/solve.h"

#include "engine/base/text.h"
#include "engine/model/validation.h"
#include "engine/run/run.h"
#include "engine/solve/methods.h"
#include "engine/solve/too_slow.h"

namespace rubato {

Solution solve(const Instance& instance, const SolveOptions& options, const SolveControl& control) {
    return solve(instance, options, control, {});
}

Solution solve(const Instance& instance, const SolveOptions& options, const SolveControl& control,
               const Guidance& guidance) {
    SolveOptions settled = options;
    const Variant variant = options.variant.value_or(defaultVariant(instance.kind));
    settled.variant = variant;
    refuseFaults(validate(settled));
    refuseFaults(validate(instance));
    if (const std::string reason = whyNot(instance, variant, options.method); !reason.empty())
        throw Error(Failure::BadInput, reason);
    refuseFaults(findImpossible(instance), Failure::Infeasible);

    Run run(instance, settled, control, guidance);

    if (run.schedule() && run.schedule()->hasTopSpeed())
        refuseIfTooSlow(run);
    if (run.network() ? run.network()->demandCount() > 0 : run.schedule()->choiceCount() > 0)
        solverFor(instance, variant, options.method)(run);
    else if (run.network())
        run.offer(std::vector<Route>{});
    else
        run.offer(std::vector<Piece>{});
    if (!run.hasPlan()) // Greedy answers at once, even when the run has stopped.
        solverFor(instance, variant, Method::Greedy)(run);
    const Solver searching = solverFor(instance, variant, Method::Best);
    if (options.method == Method::Rounding && run.nearestMiss() && !run.hasSolution() &&
        !run.isImpossible() && searching != solverFor(instance, variant, options.method)) {
        run.note(Text::tr("No draw fits under the top speeds, so this is the answer of \"best\"."));
        searching(run);
    }
    if (run.nearestMiss() && !run.hasSolution() && !run.hasCoarseTimes())
        explainMiss(run);
    return run.finish();
}

} // namespace rubato
