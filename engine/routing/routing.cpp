#include "engine/routing/routing.h"

#include "engine/base/text.h"
#include "engine/routing/baselines.h"
#include "engine/routing/paper.h"
#include "engine/routing/rounding/path_lottery.h"
#include "engine/routing/search/dive.h"
#include "engine/routing/search/search.h"

#include <bit>

namespace rubato::routing {
namespace {

/// The relaxation aims below epsilon, to leave most of the gap to the rounding, for as long as that is easy.
constexpr double shareOfEpsilon = 0.25;
constexpr unsigned easyRounds = 100;
constexpr unsigned mostRounds = 100'000;
constexpr double relaxationEffort = 2e10;
constexpr double hurriedRelaxationEffort = 2e6;
constexpr unsigned firstReportedRound = 4;
constexpr int baselineRounds = 8;
constexpr double baselineProofEffort = 2e7;

/// A few dozen copies of every path: the known ones, in the relaxation and in the dives.
double bytesToRelax(const Flow& start) {
    constexpr double copies = 40;
    return copies * sumOf(start, [](const std::vector<Path>& paths) {
               return static_cast<double>(2 * sizeof(Path) + paths.front().edges.size() * sizeof(int));
           });
}

void offerBaseline(Run& run, Flow (*build)(const Traffic&, const Deadline&)) {
    const Traffic traffic(run.network());
    const Flow routing = build(traffic, run.deadline());
    run.offer(traffic.routesOf(routing));
    if (run.stopped())
        return;
    if (baselineRounds * effortPerArc * traffic.searchEffort() > baselineProofEffort) {
        run.prove(*simpleBound(traffic, routing, run.deadline()));
        return;
    }
    // A baseline's gap should show how poor the baseline is, not how poor the bound is.
    Equilibrium state(traffic, routing, run.deadline());
    state.tighten(run, shareOfEpsilon * run.options().epsilon, baselineRounds);
}

/// An incumbent, if given, gets rough roundings on the way.
void relax(Run& run, const Traffic& traffic, Equilibrium& state, Incumbent* incumbent) {

    const double epsilon = run.options().epsilon;
    const double effort = run.guidance().hurry ? hurriedRelaxationEffort : relaxationEffort;
    bool converged = false;
    for (unsigned round = 1; round <= mostRounds && state.effort() < effort && !run.stopped(); ++round) {
        converged = state.improve(epsilon * (round <= easyRounds ? shareOfEpsilon : 1 - shareOfEpsilon),
                                  run.threads());
        if (converged || (round > easyRounds && !std::isfinite(state.value())))
            break;
        if (round >= firstReportedRound && std::has_single_bit(round) && !run.stopped()) {
            if (incumbent != nullptr)
                incumbent->offer(nearestRouting(traffic, state.flow()));
            state.prove(run);
        }
    }
    state.prove(run);
    if (!converged && !run.stopped() && !run.guidance().hurry &&
        state.value() > state.bound() * (1 + epsilon))
        run.note(
            Text::tr("The relaxation did not get within epsilon of its bound. The bound is still proven."));
}

/// With no search, it ends after the draws.
void relaxAndRound(Run& run, std::optional<Effort> exactSearch) {
    const auto traffic = std::make_shared<const Traffic>(run.network());
    const bool polishes = exactSearch.has_value();
    const std::shared_ptr<const Solution>& hint = run.guidance().warmStart;
    const std::vector<Route> noRoutes;
    Flow start = startingRouting(*traffic, hint ? hint->routes : noRoutes, run.deadline());
    if (run.stopped() || !run.fitsInMemory(bytesToRelax(start))) {
        run.creditTo(Method::Greedy);
        run.offer(traffic->routesOf(start));
        run.prove(*simpleBound(*traffic, start, run.deadline()));
        return;
    }
    Incumbent incumbent(run, *traffic);
    if (polishes)
        incumbent.offer(start);

    Equilibrium state(*traffic, std::move(start), run.deadline());
    relax(run, *traffic, state, polishes ? &incumbent : nullptr);
    const auto lottery = std::make_shared<const PathLottery>(traffic, state.flow());
    run.setRelaxation(traffic->valueOf(lottery->flow()));
    const Flow cheapestDraw = roundFlow(run, lottery);
    incumbent.offer(cheapestDraw);
    if (!polishes)
        return;

    polish(run, *traffic, state, incumbent);
    branchAndBound(run, *traffic, state, incumbent, *exactSearch);
    if (run.recordsSteps())
        recordPolishStep(run, traffic->valueOf(cheapestDraw));
}

} // namespace

void solveAsInPaper(Run& run) {
    const auto traffic = std::make_shared<const Traffic>(run.network());
    if (std::optional<Flow> flow = relaxAsInPaper(run, *traffic))
        run.offer(traffic->routesOf(
            roundFlow(run, std::make_shared<const PathLottery>(traffic, std::move(*flow)))));
}

void solveWell(Run& run, Effort exactSearch) {
    relaxAndRound(run, exactSearch);
}

void solveByRounding(Run& run) {
    relaxAndRound(run, std::nullopt);
}

void solveGreedily(Run& run) {
    offerBaseline(run, greedyRouting);
}

void solveByShortestPaths(Run& run) {
    offerBaseline(run, shortestPathRouting);
}

} // namespace rubato::routing
