#include "engine/routing/baselines.h"

namespace rubato::routing {
namespace {

constexpr int batchesPerDemand = 1024;

/// A routing under construction, with what one more demand would add on each edge.
class Builder {
public:
    enum class Prices { Alone, Marginal };

    Builder(const Traffic& traffic, Prices prices)
        : traffic_(traffic), rule_(prices), search_(traffic.network()), routing_(traffic.commodityCount()),
          missing_(listOf(traffic.commodities(), &Commodity::count)), loads_(traffic.edgeCount()) {
        for (int edge = 0; edge < traffic.edgeCount(); ++edge)
            prices_.push_back(traffic.costs().step(edge, 0));
    }

    void add(int commodity, const std::vector<int>& edges, int count) {
        count = std::min(count, missing_[commodity]);
        if (count <= 0)
            return;
        missing_[commodity] -= count;
        addFlow(routing_[commodity], edges, count);
        if (rule_ == Prices::Marginal) {
            for (const int edge : edges)
                prices_[edge] = traffic_.costs().step(edge, loads_[edge] += count);
        }
    }

    void addCheapest(int commodity, int count) {
        const Commodity& ends = traffic_.commodities()[commodity];
        search_.search(ends.source, {&ends.target, 1}, prices_);
        add(commodity, search_.pathTo(ends.target), count);
    }

    Flow finish(const Deadline& deadline) {
        const std::vector<Commodity>& all = traffic_.commodities();
        for (int first = 0, end = 0; first < sizeOf(all) && !deadline.passed(); first = end) {
            std::vector<int> targets;
            for (; end < sizeOf(all) && all[end].source == all[first].source; ++end)
                targets.push_back(all[end].target);
            if (std::all_of(missing_.begin() + first, missing_.begin() + end, std::logical_not()))
                continue;
            search_.search(all[first].source, targets, prices_);
            for (int commodity = first; commodity < end; ++commodity)
                add(commodity, search_.pathTo(targets[commodity - first]), missing_[commodity]);
        }
        routeThroughHubs(traffic_, missing_, routing_);
        return std::move(routing_);
    }

private:
    const Traffic& traffic_;
    Prices rule_;
    ShortestPaths search_;
    Flow routing_;
    std::vector<int> missing_;
    std::vector<int> loads_;
    std::vector<double> prices_;
};

} // namespace

Flow shortestPathRouting(const Traffic& traffic, const Deadline& deadline) {
    return Builder(traffic, Builder::Prices::Alone).finish(deadline);
}

Flow greedyRouting(const Traffic& traffic, const Deadline& deadline) {
    Builder builder(traffic, Builder::Prices::Marginal);
    for (int demand = 0; demand < traffic.network().demandCount(); ++demand) {
        const int count = traffic.network().demand(demand).count;
        const int batch = 1 + (count - 1) / batchesPerDemand;
        for (int left = count; left > 0 && !deadline.passed(); left -= batch)
            builder.addCheapest(traffic.commodityOf(demand), std::min(batch, left));
    }
    return builder.finish(deadline);
}

Flow startingRouting(const Traffic& traffic, const std::vector<Route>& hint, const Deadline& deadline) {
    Builder builder(traffic, Builder::Prices::Marginal);
    for (const Route& route : hint) {
        if (route.demand >= 0 && route.demand < traffic.network().demandCount() &&
            traffic.network().isPath(route.demand, route.edges))
            builder.add(traffic.commodityOf(route.demand), traffic.oriented(route.demand, route.edges),
                        route.count);
    }
    return builder.finish(deadline);
}

std::unique_ptr<EdgePriceBound> simpleBound(const Traffic& traffic, const Flow& routing,
                                            const Deadline& deadline) {
    const auto searchedAt = [&](const std::vector<double>& loads) {
        const auto stepOf = [&](int edge) {
            return traffic.costs().step(edge, static_cast<int>(loads[edge]));
        };
        auto bound =
            std::make_unique<EdgePriceBound>(traffic.network(), listOf(indicesBelow(sizeOf(loads)), stepOf));
        bound->searchAll(deadline);
        return bound;
    };
    auto alone = searchedAt(std::vector<double>(traffic.edgeCount(), 0));
    auto marginal = searchedAt(traffic.loadsOf(routing));

    constexpr double shrink = 0.8;
    constexpr double smallestFactor = 1e-6;
    const double paid = marginal->paid();
    double best = alone->paid();
    double bestFactor = 0;
    for (double factor = 1; factor > smallestFactor && factor * paid > best && !deadline.passed();
         factor *= shrink) {
        if (const double bound = factor * paid - marginal->refund(factor);
            std::isfinite(bound) && bound > best) {
            best = bound;
            bestFactor = factor;
        }
    }
    marginal->scale(bestFactor);
    return std::move(bestFactor > 0 ? marginal : alone);
}

} // namespace rubato::routing
