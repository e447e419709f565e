#include "engine/routing/search/dive.h"

namespace rubato::routing {
namespace {

constexpr double nearlyWhole = 0.05;
constexpr double sharePinned = 0.15;
constexpr int mostInstalments = 100;
constexpr int sweepsPerInstalment = 6;

struct Candidate {
    double certainty = 0;
    int bundle = 0;
    int path = 0;
};

double remainderOf(const Path& path) {
    return path.flow - std::floor(path.flow);
}

/// The most nearly whole path of each bundle that is still split, best first.
std::vector<Candidate> candidatesOf(const Equilibrium& state, Random& random, double noise) {
    std::vector<Candidate> candidates;
    for (int bundle = 0; bundle < sizeOf(state.bundles()); ++bundle) {
        const std::vector<Path>& paths = state.bundles()[bundle].paths;
        Candidate best{.bundle = bundle};
        for (int path = 0; path < sizeOf(paths); ++path) {
            const double remainder = remainderOf(paths[path]);
            if (remainder < nearlyWhole || remainder > 1 - nearlyWhole)
                continue;
            if (const double certainty = remainder + noise * random.unit(); certainty > best.certainty)
                best = {certainty, bundle, path};
        }
        if (best.certainty > 0)
            candidates.push_back(best);
    }
    std::ranges::stable_sort(candidates, std::greater(), &Candidate::certainty);
    return candidates;
}

} // namespace

Flow nearestRouting(const Traffic& traffic, Flow flow) {
    for (int commodity = 0; commodity < traffic.commodityCount(); ++commodity) {
        std::vector<Path>& paths = flow[commodity];
        std::ranges::stable_sort(paths, std::greater(), remainderOf);
        double leftOver = traffic.commodities()[commodity].count;
        for (Path& path : paths) {
            path.flow = std::floor(path.flow);
            leftOver -= path.flow;
        }
        for (int path = 0; path < leftOver; ++path)
            ++paths[path % sizeOf(paths)].flow;
    }
    return flow;
}

Flow dive(const Traffic& traffic, Equilibrium& state, Random& random, const DiveStyle& style) {
    for (int instalment = 1; instalment <= mostInstalments && !state.stopped(); ++instalment) {
        std::vector<Candidate> candidates = candidatesOf(state, random, style.noise);
        if (candidates.empty())
            break;
        candidates.resize(static_cast<std::size_t>(std::ceil(sharePinned * sizeOf(candidates))));
        for (const Candidate& chosen : candidates) {
            const Path& path = state.bundles()[chosen.bundle].paths[chosen.path];
            state.pin(chosen.bundle, path.edges, static_cast<int>(std::ceil(path.flow)));
        }
        state.balance(sweepsPerInstalment);
        if (instalment % style.instalmentsPerSearch == 0)
            state.improve(0);
    }
    return nearestRouting(traffic, state.flow());
}

} // namespace rubato::routing
