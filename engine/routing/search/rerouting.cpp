#include "engine/routing/search/search.h"

#include "engine/graph/shortest_paths.h"
#include "engine/run/move_audit.h"

namespace rubato::routing {
namespace {

constexpr double tieTolerance = 1e-12;

class Rerouter {
public:
    Rerouter(const Traffic& traffic, Flow& routing)
        : traffic_(traffic), routing_(routing), search_(traffic.network()) {
        for (int edge = 0; const double load : traffic.loadsOf(routing)) {
            loads_.push_back(static_cast<int>(load));
            prices_.push_back(traffic.costs().step(edge++, loads_.back()));
        }
        audit(0);
    }

    /// Returns whether a demand moved.
    bool pass(const Deadline& deadline) {
        bool hasMoved = false;
        for (int commodity = 0; commodity < traffic_.commodityCount(); ++commodity) {
            for (int path = 0; path < sizeOf(routing_[commodity]); ++path) {
                if (deadline.passed())
                    return false;
                if (!routing_[commodity][path].isIdle() && moveOne(commodity, path))
                    hasMoved = true;
            }
        }
        return hasMoved;
    }

    double effort() const { return effortPerArc * static_cast<double>(search_.arcsScanned()); }

private:
    void add(Path& path, int count) {
        path.flow += count;
        for (const int edge : path.edges)
            prices_[edge] = traffic_.costs().step(edge, loads_[edge] += count);
    }

    bool moveOne(int commodity, int from) {
        const Commodity& ends = traffic_.commodities()[commodity];
        std::vector<Path>& paths = routing_[commodity];
        add(paths[from], -1);
        search_.search(ends.source, {&ends.target, 1}, prices_,
                       paths[from].price(prices_) * (1 - tieTolerance));
        const bool hasCheaper = search_.distance(ends.target) < infinity;
        const int to = hasCheaper ? addFlow(paths, search_.pathTo(ends.target), 0) : from;
        const double change = paths[to].price(prices_) - paths[from].price(prices_);
        add(paths[to], 1);
        if (hasCheaper)
            audit(change);
        return to != from;
    }

    void audit(double change) {
        audit_.confirm(change,
                       [&](MoveAudit::Measure& measure) { measure.energy = traffic_.valueOf(routing_); });
    }

    const Traffic& traffic_;
    Flow& routing_;
    std::vector<int> loads_;
    std::vector<double> prices_; ///< What one more demand adds.
    ShortestPaths search_;
    MoveAudit audit_;
};

} // namespace

double reroute(const Traffic& traffic, Flow& routing, int passes, const Deadline& deadline) {
    Rerouter rerouter(traffic, routing);
    while (passes > 0 && rerouter.pass(deadline))
        --passes;
    return rerouter.effort();
}

} // namespace rubato::routing
