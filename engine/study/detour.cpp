#include "engine/study/detour.h"

#include "engine/base/basics.h"

#include <algorithm>

namespace rubato {
namespace {

int otherEnd(const NetworkProblem& network, int edge, int node) {
    const NetworkProblem::Link& link = network.edge(edge);
    return link.from == node ? link.to : link.from;
}

/// Breadth first, entering none of the nodes to avoid.
std::optional<HandPath> search(const NetworkProblem& network, int from, int to,
                               const std::vector<int>& avoid) {
    constexpr int unseen = -1;
    constexpr int barred = -2;
    std::vector<int> reachedBy(network.nodeCount(), unseen);
    for (const int node : avoid)
        reachedBy[node] = barred;
    if (reachedBy[from] == barred || reachedBy[to] == barred)
        return std::nullopt;
    reachedBy[from] = barred;
    std::vector<int> queue{from};
    for (int next = 0; next < sizeOf(queue) && reachedBy[to] == unseen; ++next) {
        for (const NetworkProblem::Arc& arc : network.arcsFrom(queue[next])) {
            if (reachedBy[arc.head] == unseen) {
                reachedBy[arc.head] = arc.edge;
                queue.push_back(arc.head);
            }
        }
    }
    if (reachedBy[to] == unseen)
        return std::nullopt;
    HandPath path;
    for (int node = to; node != from; node = otherEnd(network, reachedBy[node], node))
        path.push_back(reachedBy[node]);
    std::ranges::reverse(path);
    return path;
}

/// Goes on from the end of `start` over the edge to the target.
std::optional<HandPath> complete(const NetworkProblem& network, int demand, HandPath start, int edge) {
    const std::vector<int> visited = nodesAlong(network, demand, start);
    const auto rest =
        search(network, otherEnd(network, edge, visited.back()), network.demand(demand).target, visited);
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

    const std::vector<int> nodes = nodesAlong(network, demand, path);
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
            search(network, trip.source, tail, {otherEnd(network, edge, tail), trip.target});
        auto detour = approach ? complete(network, demand, *approach, edge) : std::nullopt;
        if (detour && (!best || detour->size() < best->size()))
            best = std::move(detour);
    }
    return best;
}

std::vector<int> nodesAlong(const NetworkProblem& network, int demand, const HandPath& path) {
    std::vector<int> nodes{network.demand(demand).source};
    for (const int edge : path)
        nodes.push_back(otherEnd(network, edge, nodes.back()));
    return nodes;
}

} // namespace rubato
