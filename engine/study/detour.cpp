#include "engine/study/detour.h"

#include "engine/graph/breadth_first.h"

#include <algorithm>

namespace rubato {
namespace {

/// Breadth first, entering none of the nodes to avoid.
std::optional<HandPath> search(const NetworkProblem& network, int from, int to,
                               const std::vector<int>& avoid) {
    std::vector<bool> isBarred(network.nodeCount());
    for (const int node : avoid)
        isBarred[node] = true;
    BreadthFirst tree(network.nodeCount());
    tree.search(from, [&](int node) {
        for (const auto& [head, edge] : network.arcsFrom(node))
            if (!isBarred[head] && !tree.hasReached(to))
                tree.reach(head, edge);
    });
    if (isBarred[from] || isBarred[to] || !tree.hasReached(to))
        return std::nullopt;
    HandPath path = tree.pathBack(to);
    std::ranges::reverse(path);
    return path;
}

/// Goes on from the end of `start` over the edge to the target.
std::optional<HandPath> complete(const NetworkProblem& network, int demand, HandPath start, int edge) {
    const std::vector<int> visited = network.nodesAlong(network.demand(demand).source, start);
    const auto rest =
        search(network, network.edge(edge).otherEnd(visited.back()), network.demand(demand).target, visited);
    if (!rest)
        return std::nullopt;
    start.push_back(edge);
    start.insert(start.end(), rest->begin(), rest->end());
    return start;
}

} // namespace

HandPath fewestHops(const NetworkProblem& network, int demand) {
    const NetworkProblem::Trip& trip = network.demand(demand);
    return search(network, trip.source, trip.target, {}).value();
}

std::optional<HandPath> detourOver(const NetworkProblem& network, int demand, const HandPath& path,
                                   int edge) {
    if (std::ranges::count(path, edge) > 0)
        return path;
    const NetworkProblem::Link& link = network.edge(edge);
    const auto leaves = [&](int node) {
        return node == link.from || (node == link.to && !network.directed());
    };

    const std::vector<int> nodes = network.nodesAlong(network.demand(demand).source, path);
    if (const auto fork = std::ranges::find_if(nodes, leaves); fork != nodes.end()) {
        const HandPath kept(path.begin(), path.begin() + (fork - nodes.begin()));
        if (auto detour = complete(network, demand, kept, edge))
            return detour;
    }

    std::optional<HandPath> best;
    const NetworkProblem::Trip& trip = network.demand(demand);
    for (const int tail : {link.from, link.to}) {
        if (!leaves(tail))
            continue;
        const auto approach =
            search(network, trip.source, tail, {network.edge(edge).otherEnd(tail), trip.target});
        auto detour = approach ? complete(network, demand, *approach, edge) : std::nullopt;
        if (detour && (!best || detour->size() < best->size()))
            best = std::move(detour);
    }
    return best;
}

} // namespace rubato
