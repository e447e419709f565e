#include "engine/proof/edge_price_bound.h"

#include "engine/graph/shortest_paths.h"
#include "engine/proof/bounds.h"

#include <algorithm>

namespace rubato {
namespace {

/// The profit is concave, so the best whole load is next to the one where the marginal cost meets the price.
double bestProfit(const NetworkProblem::Link& edge, double price, double mostLoad) {
    if (price <= edge.cost(1))
        return 0;
    const double ideal = edge.power.mostProfitableSpeed(1, price);
    const auto profit = [&](double load) { return price * load - edge.cost(load); };
    const double below = std::floor(std::min(ideal, mostLoad));
    if (!std::isfinite(price * below))
        return infinity;
    return std::max({0.0, profit(below), profit(std::min(below + 1, mostLoad))});
}

} // namespace

double paidForPaths(const NetworkProblem& problem, const std::vector<double>& prices,
                    const std::function<bool()>& shouldStop) {
    std::vector<std::vector<int>> demandsFrom(problem.nodeCount());
    for (int demand = 0; demand < problem.demandCount(); ++demand)
        demandsFrom[problem.demand(demand).source].push_back(demand);
    ShortestPaths paths(problem);
    std::vector<int> targets;
    double paid = 0;
    for (int source = 0; source < problem.nodeCount(); ++source) {
        if (demandsFrom[source].empty())
            continue;
        if (shouldStop && shouldStop())
            break;
        targets.clear();
        for (const int demand : demandsFrom[source])
            targets.push_back(problem.demand(demand).target);
        paths.search(source, targets, prices);
        for (const int demand : demandsFrom[source])
            paid += problem.demand(demand).count * paths.distance(problem.demand(demand).target);
    }
    return paid;
}

double edgeRefund(const NetworkProblem& problem, const std::vector<double>& prices) {
    double refund = 0;
    for (int edge = 0; edge < problem.edgeCount(); ++edge)
        refund += bestProfit(problem.edge(edge), prices[edge], problem.totalCount());
    return refund;
}

double edgePriceBound(const NetworkProblem& problem, std::span<const EdgePrice> prices) {
    if (prices.empty())
        return 0;
    std::vector<double> priceOf(problem.edgeCount());
    for (const EdgePrice& entry : prices)
        priceOf[entry.edge] = entry.price;
    const double bound = paidForPaths(problem, priceOf) - edgeRefund(problem, priceOf);
    return std::isfinite(bound) ? bound : 0; // Prices that overflow prove nothing.
}

} // namespace rubato
