#include "engine/routing/flow/traffic.h"

namespace rubato::routing {
namespace {

/// In an undirected network a demand starts at its busier end, so that fewer searches serve all demands.
std::vector<NetworkProblem::Trip> orientedTrips(const NetworkProblem& problem) {
    std::vector<NetworkProblem::Trip> trips;
    std::vector<int> demandsAt(problem.nodeCount());
    for (int demand = 0; demand < problem.demandCount(); ++demand) {
        trips.push_back(problem.demand(demand));
        ++demandsAt[trips.back().source];
        ++demandsAt[trips.back().target];
    }
    const auto rank = [&](int node) { return std::pair(demandsAt[node], -node); };
    for (NetworkProblem::Trip& trip : trips) {
        if (!problem.directed() && rank(trip.source) < rank(trip.target))
            std::swap(trip.source, trip.target);
    }
    return trips;
}

} // namespace

void addLoads(std::vector<double>& loads, const std::vector<Path>& paths) {
    for (const Path& path : paths)
        for (const int edge : path.edges)
            loads[edge] += path.flow;
}

int addFlow(std::vector<Path>& paths, const std::vector<int>& edges, double flow) {
    const auto index = static_cast<int>(std::ranges::find(paths, edges, &Path::edges) - paths.begin());
    if (index == sizeOf(paths))
        paths.push_back({edges});
    paths[index].flow += flow;
    return index;
}

Traffic::Traffic(std::shared_ptr<const NetworkProblem> problem)
    : problem_(std::move(problem)), costs_(*problem_), commodityOf_(problem_->demandCount()) {
    const std::vector<NetworkProblem::Trip> trips = orientedTrips(*problem_);
    const auto endsOf = [&](int demand) { return std::pair(trips[demand].source, trips[demand].target); };
    for (const int demand : orderBy(sizeOf(trips), endsOf)) {
        const NetworkProblem::Trip& trip = trips[demand];
        const bool newSource = commodities_.empty() || commodities_.back().source != trip.source;
        if (newSource || commodities_.back().target != trip.target)
            commodities_.push_back({.source = trip.source, .target = trip.target, .firstDemand = demand});
        sourceCount_ += newSource ? 1 : 0;
        commodities_.back().count += trip.count;
        ++commodities_.back().demandCount;
        commodityOf_[demand] = commodityCount() - 1;
    }
}

std::vector<int> Traffic::oriented(int demand, std::vector<int> edges) const {
    if (problem_->demand(demand).source != commodities_[commodityOf_[demand]].source)
        std::ranges::reverse(edges);
    return edges;
}

std::vector<Route> Traffic::routesOf(const Flow& routing) const {
    struct Cursor {
        int path = 0;
        int dealt = 0;
    };
    std::vector<Cursor> cursors(commodityCount());
    std::vector<Route> routes;
    for (int demand = 0; demand < problem_->demandCount(); ++demand) {
        const std::vector<Path>& paths = routing[commodityOf_[demand]];
        Cursor& cursor = cursors[commodityOf_[demand]];
        for (int wanted = problem_->demand(demand).count; wanted > 0 && cursor.path < sizeOf(paths);) {
            const Path& path = paths[cursor.path];
            const int taken = std::min(wanted, static_cast<int>(path.flow) - cursor.dealt);
            if (taken > 0)
                routes.push_back({demand, oriented(demand, path.edges), taken});
            wanted -= taken;
            cursor.dealt += taken;
            if (wanted > 0)
                cursor = {.path = cursor.path + 1};
        }
    }
    return routes;
}

std::vector<double> Traffic::loadsOf(const Flow& flow) const {
    std::vector<double> loads(edgeCount());
    for (const std::vector<Path>& paths : flow)
        addLoads(loads, paths);
    return loads;
}

double Traffic::valueOf(const Flow& flow) const {
    double value = 0;
    for (int edge = 0; const double load : loadsOf(flow))
        value += costs_.between(edge++, load);
    return value;
}

} // namespace rubato::routing
