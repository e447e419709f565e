#include "engine/solve.h"

#include "engine/model/validation.h"
#include "engine/run/run.h"
#include "engine/solve/methods.h"

namespace rubato {
namespace {

void refuseIfAny(Failure failure, std::vector<Fault> faults) {
    if (!faults.empty())
        throw Error(failure, std::move(faults));
}

bool hasNothingToDo(const Run& run) {
    if (run.network())
        return run.network()->demandCount() == 0;
    return run.schedule()->choiceCount() == 0;
}

} // namespace

Solution solve(const Instance& instance, const SolveOptions& options, const SolveControl& control) {
    return solve(instance, options, control, {});
}

Solution solve(const Instance& instance, const SolveOptions& options, const SolveControl& control,
               const Guidance& guidance) {
    SolveOptions settled = options;
    const Variant variant = options.variant.value_or(defaultVariant(instance.kind));
    settled.variant = variant;
    refuseIfAny(Failure::BadInput, validate(settled));
    refuseIfAny(Failure::BadInput, validate(instance));
    if (const std::string reason = whyNot(instance, variant, options.method); !reason.empty())
        throw Error(Failure::BadInput, reason);
    refuseIfAny(Failure::Infeasible, findImpossible(instance));

    Run run(instance, settled, control, guidance);

    if (!hasNothingToDo(run))
        solverFor(instance, variant, options.method)(run);
    else if (run.network())
        run.offer(std::vector<Route>{});
    else
        run.offer(std::vector<Piece>{});
    if (!run.hasSolution())
        quickSolvers.of(variant)(run);
    return run.finish();
}

} // namespace rubato
