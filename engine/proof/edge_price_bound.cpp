#include "engine/proof/edge_price_bound.h"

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

std::pair<int, int> EdgePriceBound::endsOf(int source, int target) const {
    return problem_.directed() || source < target ? std::pair(source, target) : std::pair(target, source);
}

void EdgePriceBound::search(ShortestPaths& paths, int source, std::span<const int> targets) {
    paths.search(source, targets, prices_);
    const std::scoped_lock lock(mutex_);
    for (const int target : targets)
        distances_.emplace_back(endsOf(source, target), paths.distance(target));
}

void EdgePriceBound::searchAll(const Deadline& deadline) {
    std::vector<std::vector<int>> targetsFrom(problem_.nodeCount());
    for (int demand = 0; demand < problem_.demandCount(); ++demand)
        targetsFrom[problem_.demand(demand).source].push_back(problem_.demand(demand).target);
    ShortestPaths paths(problem_);
    for (int source = 0; source < problem_.nodeCount() && !deadline.passed(); ++source)
        if (!targetsFrom[source].empty())
            search(paths, source, targetsFrom[source]);
}

void EdgePriceBound::scale(double factor) {
    for (double& price : prices_)
        price *= factor;
    for (auto& [ends, distance] : distances_)
        distance *= factor;
}

double EdgePriceBound::paid() const {
    std::vector<Distance> sorted = distances_;
    std::ranges::sort(sorted);
    double paid = 0;
    for (int demand = 0; demand < problem_.demandCount(); ++demand) {
        const auto [source, target, count] = problem_.demand(demand);
        const auto found = std::ranges::equal_range(sorted, endsOf(source, target), {}, &Distance::first);
        paid += found.empty() ? 0 : count * found.front().second;
    }
    return paid;
}

double EdgePriceBound::refund(double factor) const {
    double refund = 0;
    for (int edge = 0; edge < problem_.edgeCount(); ++edge)
        refund += bestProfit(problem_.edge(edge), factor * prices_[edge], problem_.totalCount());
    return refund;
}

} // namespace rubato
