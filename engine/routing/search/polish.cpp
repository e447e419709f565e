#include "engine/routing/search/search.h"

#include "engine/base/parallel.h"
#include "engine/routing/rounding/expectation.h"
#include "engine/routing/search/dive.h"
#include "engine/run/run.h"

#include <array>

namespace rubato::routing {
namespace {

struct Budget {
    double effort = 0;
    int roundsWithoutGain = 0;
};

constexpr Budget fullBudget{6e8, 40};
constexpr Budget hurriedBudget{1.5e6, 8};
/// Up to this search effort, a first dive is too cheap to skip even when the gap is already met.
constexpr double smallNetwork = 1e5;
constexpr int tighteningRounds = 30;
constexpr double tightShareOfEpsilon = 0.01;
constexpr int reroutingPasses = 8;
constexpr double mostNoise = 0.6;
constexpr int attemptsPerFreshDive = 4;
constexpr double leastKept = 0.4;
constexpr double mostKept = 0.8;

struct Attempt {
    Flow routing;
    double effort = 0;
};

/// Pins a random part of the commodities to the routing, so that gains elsewhere can add to its own.
void keepPartOf(const Flow& routing, Equilibrium& state, Random& random) {
    const double share = random.between(leastKept, mostKept);
    for (int commodity = 0; commodity < sizeOf(routing); ++commodity) {
        if (random.unit() >= share)
            continue;
        for (const Path& path : routing[commodity])
            state.pin(commodity, path.edges, static_cast<int>(path.flow));
    }
    state.balance();
    state.improve(0);
}

/// Attempt 0 is a quick dive and attempt 1 only reroutes the best routing. The rest are careful dives in a
/// varied order, most of which keep a part of the best routing.
Attempt attempt(int number, const Run& run, const Traffic& traffic, const Equilibrium& relaxed,
                const Flow& best) {
    Attempt result;
    if (number == 1) {
        result.routing = best;
    } else {
        Random random(~run.options().seed, number); // Apart from the streams of the draws.
        Equilibrium state = relaxed;
        if (number % attemptsPerFreshDive != 0)
            keepPartOf(best, state, random);
        const DiveStyle careful{.noise = random.between(0, mostNoise), .instalmentsPerSearch = 1};
        result.routing = dive(traffic, state, random, number == 0 ? DiveStyle{} : careful);
        result.effort = state.effort() - relaxed.effort();
    }
    result.effort += reroute(traffic, result.routing, reroutingPasses, run.deadline());
    return result;
}

} // namespace

void polish(Run& run, const Traffic& traffic, Equilibrium& relaxed, Incumbent& incumbent) {
    if (run.stopped())
        return;
    if (std::optional<Flow> routing = drawBelowMean(traffic, relaxed.flow(), run.deadline()))
        incumbent.offer(std::move(*routing));
    const bool isSmall = traffic.searchEffort() <= smallNetwork;
    if (run.guidance().hurry && !isSmall)
        return;
    if (!isSmall && run.withinGap()) {
        Flow routing = incumbent.routing();
        reroute(traffic, routing, 1, run.deadline());
        incumbent.offer(std::move(routing));
        return;
    }
    Budget left = run.guidance().hurry ? hurriedBudget : fullBudget;
    const int patience = left.roundsWithoutGain;
    for (int round = 0; left.effort > 0 && left.roundsWithoutGain-- > 0 && !run.stopped(); ++round) {
        // What the relaxation left of the gap was no loss while the rounding had room to spare.
        if (round == 1 && !run.withinGap() && !run.guidance().hurry)
            relaxed.tighten(run, tightShareOfEpsilon * run.options().epsilon, tighteningRounds);
        if (round > 0 && run.withinGap())
            return;
        std::array<Attempt, 2> attempts;
        parallelFor(sizeOf(attempts), run.threads(), [&](int piece) {
            attempts[piece] =
                attempt(sizeOf(attempts) * round + piece, run, traffic, relaxed, incumbent.routing());
        });
        for (Attempt& each : attempts) {
            left.effort -= each.effort;
            if (incumbent.offer(std::move(each.routing)))
                left.roundsWithoutGain = patience;
        }
    }
}

} // namespace rubato::routing
