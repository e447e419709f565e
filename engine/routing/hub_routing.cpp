#include "engine/routing/baselines.h"

#include "engine/graph/breadth_first.h"

namespace rubato::routing {
namespace {

using Arcs = std::vector<std::vector<NetworkProblem::Arc>>;

const std::vector<int>& grow(BreadthFirst& tree, int hub, const Arcs& arcs) {
    return tree.search(hub, [&](int node) {
        for (const auto& [head, edge] : arcs[node])
            tree.reach(head, edge);
    });
}

/// Heads for the hub, but turns off on meeting the hub's way to the target. `onWay` is left all false.
std::vector<int> pathVia(const BreadthFirst& toHub, const BreadthFirst& fromHub, const Commodity& ends,
                         std::vector<char>& onWay) {
    const auto markWay = [&](char mark) {
        for (int node = ends.target; node >= 0; node = fromHub[node].parent)
            onWay[node] = mark;
    };
    markWay(1);
    int junction = ends.source;
    while (onWay[junction] == 0)
        junction = toHub[junction].parent;
    markWay(0);
    std::vector<int> edges = toHub.pathBack(ends.source, junction);
    const std::vector<int> secondLeg = fromHub.pathBack(ends.target, junction);
    edges.insert(edges.end(), secondLeg.rbegin(), secondLeg.rend());
    return edges;
}

} // namespace

void routeThroughHubs(const Traffic& traffic, const std::vector<int>& missing, Flow& routing) {
    if (std::ranges::all_of(missing, std::logical_not()))
        return;
    const NetworkProblem& problem = traffic.network();
    std::vector<std::vector<int>> waitingAt(problem.nodeCount());
    for (int commodity = 0; commodity < traffic.commodityCount(); ++commodity) {
        if (missing[commodity] > 0)
            waitingAt[traffic.commodities()[commodity].source].push_back(commodity);
    }
    Arcs forward(problem.nodeCount());
    Arcs backward(problem.nodeCount());
    for (int node = 0; node < problem.nodeCount(); ++node) {
        for (const NetworkProblem::Arc& arc : problem.arcsFrom(node)) {
            forward[node].push_back(arc);
            backward[arc.head].push_back({node, arc.edge});
        }
    }
    BreadthFirst toHub(problem.nodeCount());
    BreadthFirst fromHub(problem.nodeCount());
    std::vector<char> onWay(problem.nodeCount());
    const auto serve = [&](int commodity) {
        const Commodity& ends = traffic.commodities()[commodity];
        if (!fromHub.hasReached(ends.target))
            return false;
        addFlow(routing[commodity], pathVia(toHub, fromHub, ends, onWay), missing[commodity]);
        return true;
    };
    for (int hub = 0; hub < problem.nodeCount(); ++hub) {
        if (waitingAt[hub].empty())
            continue;
        grow(fromHub, hub, forward);
        for (const int source : grow(toHub, hub, backward))
            std::erase_if(waitingAt[source], serve);
    }
}

} // namespace rubato::routing
