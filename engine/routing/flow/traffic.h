// Internal. The routing problem as the solvers see it: equal demands merged, and flows on paths.
#pragma once

#include "engine/base/basics.h"
#include "engine/model/solution.h"
#include "engine/routing/flow/edge_costs.h"

#include <memory>

namespace rubato::routing {

/// Effort is counted in visits to an edge of a known path. Scanning an arc in a search takes longer.
constexpr double effortPerArc = 5;

/// All demands between one pair of nodes. In an undirected network some of them may run backwards.
struct Commodity {
    int source = 0;
    int target = 0;
    int count = 0;
    int firstDemand = 0;
    int demandCount = 0;
};

/// No path visits a node twice.
struct Path {
    std::vector<int> edges;
    double flow = 0;
    bool isIdle() const { return flow <= 0; }
    double price(const std::vector<double>& edgePrices) const {
        return sumOf(edges, [&](int edge) { return edgePrices[edge]; });
    }
};

/// For each commodity, paths whose flows add up to its count. A routing is a flow in whole numbers.
using Flow = std::vector<std::vector<Path>>;

/// Adds to the flow of a path, which is appended if it is new. Returns its index.
int addFlow(std::vector<Path>& paths, const std::vector<int>& edges, double flow);
void addLoads(std::vector<double>& loads, const std::vector<Path>& paths);

class Traffic {
public:
    explicit Traffic(std::shared_ptr<const NetworkProblem> problem);

    const NetworkProblem& network() const { return *problem_; }
    const EdgeCosts& costs() const { return costs_; }
    int edgeCount() const { return problem_->edgeCount(); }

    /// Ordered by source. A demand from a node to itself has a commodity too, whose path is empty.
    const std::vector<Commodity>& commodities() const { return commodities_; }
    int commodityCount() const { return sizeOf(commodities_); }
    int commodityOf(int demand) const { return commodityOf_[demand]; }
    /// About how many arcs it takes to search from every source.
    double searchEffort() const { return 2.0 * sourceCount_ * edgeCount(); }

    /// Turns a path of the demand's commodity into one of the demand, and back.
    std::vector<int> oriented(int demand, std::vector<int> edges) const;
    /// Deals a routing's paths out to the demands.
    std::vector<Route> routesOf(const Flow& routing) const;
    std::vector<double> loadsOf(const Flow& flow) const;
    /// The energy of a routing, and the relaxation's value for any other flow.
    double valueOf(const Flow& flow) const;

private:
    std::shared_ptr<const NetworkProblem> problem_;
    EdgeCosts costs_;
    std::vector<Commodity> commodities_;
    std::vector<int> commodityOf_;
    int sourceCount_ = 0;
};

} // namespace rubato::routing
