#include "engine/routing/hub_routing.h"

namespace rubato::routing {
namespace {

using Arc = NetworkProblem::Arc;

/// A breadth-first tree in which every node knows its arc towards the hub.
class HubTree {
public:
    enum class Direction { FromHub, ToHub };

    HubTree(const NetworkProblem& problem, Direction direction)
        : arcs_(problem.nodeCount()), towardsHub_(problem.nodeCount()), hubOf_(problem.nodeCount(), -1) {
        for (int node = 0; node < problem.nodeCount(); ++node) {
            for (const Arc& arc : problem.arcsFrom(node)) {
                if (direction == Direction::FromHub)
                    arcs_[node].push_back(arc);
                else
                    arcs_[arc.head].push_back({node, arc.edge});
            }
        }
    }

    void grow(int hub) {
        nodes_.assign(1, hub);
        hubOf_[hub] = hub;
        for (int next = 0; next < sizeOf(nodes_); ++next) {
            const int node = nodes_[next];
            for (const Arc& arc : arcs_[node]) {
                if (!contains(arc.head)) {
                    hubOf_[arc.head] = hub;
                    towardsHub_[arc.head] = {node, arc.edge};
                    nodes_.push_back(arc.head);
                }
            }
        }
    }

    const std::vector<int>& nodes() const { return nodes_; }
    int hub() const { return nodes_.front(); }
    bool contains(int node) const { return hubOf_[node] == hub(); }
    const Arc& towardsHub(int node) const { return towardsHub_[node]; }

private:
    std::vector<std::vector<Arc>> arcs_;
    std::vector<Arc> towardsHub_;
    std::vector<int> hubOf_;
    std::vector<int> nodes_;
};

/// Heads for the hub, but turns off on meeting the hub's way to the target. `onWay` is left all false.
std::vector<int> pathVia(const HubTree& toHub, const HubTree& fromHub, const Commodity& ends,
                         std::vector<char>& onWay) {
    const auto markWay = [&](char mark) {
        for (int node = ends.target; node != fromHub.hub(); node = fromHub.towardsHub(node).head)
            onWay[node] = mark;
        onWay[fromHub.hub()] = mark;
    };
    markWay(1);
    std::vector<int> edges;
    int junction = ends.source;
    for (; onWay[junction] == 0; junction = toHub.towardsHub(junction).head)
        edges.push_back(toHub.towardsHub(junction).edge);
    const int firstLeg = sizeOf(edges);
    for (int node = ends.target; node != junction; node = fromHub.towardsHub(node).head)
        edges.push_back(fromHub.towardsHub(node).edge);
    std::reverse(edges.begin() + firstLeg, edges.end());
    markWay(0);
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
    HubTree toHub(problem, HubTree::Direction::ToHub);
    HubTree fromHub(problem, HubTree::Direction::FromHub);
    std::vector<char> onWay(problem.nodeCount());
    const auto serve = [&](int commodity) {
        const Commodity& ends = traffic.commodities()[commodity];
        if (!fromHub.contains(ends.target))
            return false;
        addFlow(routing[commodity], pathVia(toHub, fromHub, ends, onWay), missing[commodity]);
        return true;
    };
    for (int hub = 0; hub < problem.nodeCount(); ++hub) {
        if (waitingAt[hub].empty())
            continue;
        toHub.grow(hub);
        fromHub.grow(hub);
        for (const int source : toHub.nodes())
            std::erase_if(waitingAt[source], serve);
    }
}

} // namespace rubato::routing
