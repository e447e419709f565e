#include "engine/base/text.h"
#include "engine/model/validation.h"
#include "engine/proof/checker.h"

#include <algorithm>

namespace rubato {
namespace {

/// Why the edges do not lead from the demand's source to its target; empty if they do.
std::string whyNoPath(const Instance& instance, const NetworkProblem& problem, const Route& route) {
    const std::vector<int> nodes = problem.nodesAlong(problem.demand(route.demand).source, route.edges);
    const int node = nodes.back();
    if (nodes.size() <= route.edges.size())
        return Text::tr("its route cannot take edge \"%1\" from node \"%2\"",
                        instance.edges[route.edges[nodes.size() - 1]].id, instance.nodes[node].id);
    if (node != problem.demand(route.demand).target)
        return Text::tr("its route ends at node \"%1\", not at its target", instance.nodes[node].id);
    return {};
}

} // namespace

Checked checkRoutes(const Instance& instance, const NetworkProblem& problem, std::span<const Route> routes) {
    Checked result;
    const auto fail = [&](int demand, std::string cause) {
        result.faults.push_back(faultAt(instance, {Part::Demand, demand}, std::move(cause)));
    };
    const auto isEdge = [&](int edge) { return edge >= 0 && edge < problem.edgeCount(); };
    std::vector<double> loads(problem.edgeCount(), 0);
    std::vector<std::int64_t> routed(problem.demandCount(), 0);
    for (const Route& route : routes) {
        if (route.demand < 0 || route.demand >= problem.demandCount() ||
            !std::ranges::all_of(route.edges, isEdge)) {
            result.faults.push_back({.cause = Text::tr("a route names an unknown demand or edge")});
            continue;
        }
        if (route.count <= 0)
            fail(route.demand, Text::tr("a route's count must be positive, not %1", route.count));
        if (std::string cause = whyNoPath(instance, problem, route); !cause.empty())
            fail(route.demand, std::move(cause));
        routed[route.demand] += route.count;
        for (const int edge : route.edges)
            loads[edge] += route.count;
    }
    for (int demand = 0; demand < problem.demandCount(); ++demand)
        if (routed[demand] != problem.demand(demand).count)
            fail(demand, Text::tr("its routes add up to a count of %1, not %2", routed[demand],
                                  problem.demand(demand).count));
    for (int edge = 0; edge < problem.edgeCount(); ++edge)
        result.value += problem.edge(edge).cost(loads[edge]);
    return result;
}

} // namespace rubato
