#include "engine/routing/search/branching.h"

namespace rubato::routing {
namespace {

double distanceFromWhole(double number) {
    return std::abs(number - std::round(number));
}

std::vector<Branching> onLoads(const Traffic& traffic, const Equilibrium& state, double tolerance) {
    std::vector<Branching> branchings;
    for (int edge = 0; edge < traffic.edgeCount(); ++edge) {
        const SmoothedEdge& smoothed = state.edges()[edge];
        const double load = std::clamp<double>(smoothed.load(), smoothed.least(), smoothed.most());
        if (distanceFromWhole(load) <= tolerance)
            continue;
        const int above = static_cast<int>(std::ceil(load));
        const double promise = distanceFromWhole(load) * smoothed.price() / above;
        branchings.push_back({.exit = {.edge = edge}, .count = above, .promise = promise});
    }
    return branchings;
}

/// Where `path` first leaves `other`, which has the same ends.
Exit forkOf(const Traffic& traffic, int source, const Path& path, const Path& other) {
    const auto fork = std::ranges::mismatch(path.edges, other.edges).in1;
    return {traffic.network().nodesAlong(source, {path.edges.begin(), fork}).back(), *fork};
}

bool takes(const Traffic& traffic, int source, const Path& path, const Exit& exit) {
    for (int node = source; const int edge : path.edges) {
        if (edge == exit.edge)
            return node == exit.node;
        node = traffic.network().edge(edge).otherEnd(node);
    }
    return false;
}

std::vector<Branching> onForks(const Traffic& traffic, const Equilibrium& state, double tolerance) {
    std::vector<Branching> branchings;
    for (int index = 0; index < sizeOf(state.bundles()); ++index) {
        const Bundle& bundle = state.bundles()[index];
        std::vector<Path> paths = bundle.paths;
        std::ranges::stable_sort(paths, std::greater(),
                                 [](const Path& path) { return distanceFromWhole(path.flow); });
        if (paths.size() < 2 || distanceFromWhole(paths.front().flow) <= tolerance)
            continue;
        const int source = traffic.commodities()[bundle.commodity].source;
        const Exit exit = forkOf(traffic, source, paths[0], paths[1]);
        const double flow = sumOf(
            paths, [&](const Path& path) { return takes(traffic, source, path, exit) ? path.flow : 0; });
        const int count = std::clamp(static_cast<int>(std::ceil(flow)), 1, bundle.count);
        branchings.push_back({index, exit, count, distanceFromWhole(paths.front().flow)});
    }
    return branchings;
}

} // namespace

void Branching::apply(const Traffic& traffic, Equilibrium& state, bool atLeast) const {
    if (bundle < 0) {
        const SmoothedEdge& edge = state.edges()[exit.edge];
        state.restrictLoad(exit.edge, atLeast ? count : edge.least(), atLeast ? edge.most() : count - 1);
    } else if (atLeast) {
        // A path leaves a node once, so a demand that takes this exit takes no other from its node.
        std::vector<Exit> others;
        for (const NetworkProblem::Arc& arc : traffic.network().arcsFrom(exit.node)) {
            if (arc.edge != exit.edge)
                others.push_back({exit.node, arc.edge});
        }
        state.close(bundle, count, others);
    } else {
        state.close(bundle, state.bundles()[bundle].count - count + 1, {exit});
    }
}

std::vector<Branching> findBranchings(const Traffic& traffic, const Equilibrium& state, double tolerance,
                                      int wanted) {
    std::vector<Branching> branchings = onLoads(traffic, state, tolerance);
    std::vector<Branching> forks = onForks(traffic, state, tolerance);
    std::ranges::stable_sort(branchings, std::greater(), &Branching::promise);
    std::ranges::stable_sort(forks, std::greater(), &Branching::promise);
    branchings.insert(branchings.end(), forks.begin(), forks.end());
    branchings.resize(std::min(wanted, sizeOf(branchings)));
    return branchings;
}

} // namespace rubato::routing
