#include "engine/scheduling/single/single.h"

#include "engine/base/basics.h"
#include "engine/scheduling/common/speed_prices.h"
#include "engine/scheduling/common/yds.h"
#include "engine/scheduling/single/yds_steps.h"

namespace rubato::single {
namespace {

std::vector<Window> windowsOf(const ScheduleProblem& problem) {
    std::vector<Window> windows;
    windows.reserve(problem.jobCount());
    for (int job = 0; job < problem.jobCount(); ++job)
        if (!problem.isFree(job))
            windows.push_back(Window::of(job, *problem.choice(job, 0)));
    return windows;
}

void proveOptimum(Run& run, std::span<const Piece> optimum) {
    const ScheduleProblem& problem = *run.schedule();
    run.prove(run.variant() == Variant::Migratory
                  ? marginalWorkPrices(problem, optimum)
                  : Certificate{.timePrices = marginalTimePrices(problem, optimum)});
}

} // namespace

void solveOnline(Run& run, const OnlineRule& rule) {
    const std::vector<Window> windows = windowsOf(*run.schedule());
    proveOptimum(run, ydsPieces(*run.schedule(), 0, windows));
    followRule(run, rule, windows);
}

void solveByYds(Run& run) {
    const std::vector<Piece> pieces = ydsPieces(*run.schedule(), 0, windowsOf(*run.schedule()));
    if (run.offer(pieces) == infinity || run.stopped())
        return;
    proveOptimum(run, pieces);
    if (run.recordsSteps())
        recordYdsSteps(run, pieces);
}

void solveAsRelaxation(Run& run) {
    solveByYds(run);
    if (run.variant() != Variant::Migratory && run.hasSolution())
        run.setRelaxation(run.energy());
}

} // namespace rubato::single
