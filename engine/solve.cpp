#include "engine/solve.h"

#include "engine/jobshop/job_shop.h"
#include "engine/migratory/migratory.h"
#include "engine/model/names.h"
#include "engine/model/validation.h"
#include "engine/nonmigratory/non_migratory.h"
#include "engine/nonpreemptive/non_preemptive.h"
#include "engine/routing/routing.h"
#include "engine/run/run.h"

namespace rubato {
namespace {

struct Solver {
    void (*solve)(Run&);
    void (*offerQuick)(Run&);
};

/// In the order of Variant.
constexpr auto solvers = std::to_array<Solver>({
    {solveNonMigratory, offerQuickAssignment},
    {solveMigratory, offerQuickAssignment},
    {solveNonPreemptive, offerQuickNonPreemptive},
    {solveJobShop, offerQuickJobShop},
    {solveRouting, offerQuickRouting},
});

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
    const Solver& solver = solvers[static_cast<std::size_t>(variant)];
    if (!hasNothingToDo(run))
        solver.solve(run);
    else if (run.network())
        run.offer(std::vector<Route>{});
    else
        run.offer(std::vector<Piece>{});
    if (!run.hasSolution())
        solver.offerQuick(run);
    return run.finish();
}

} // namespace rubato
