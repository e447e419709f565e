// Internal.
#pragma once

#include "engine/base/deadline.h"
#include "engine/graph/shortest_paths.h"

#include <mutex>

namespace rubato {

/// What edge prices prove: what the demands pay on their cheapest paths, less what the edges can earn.
///
/// The searches can take minutes, and a solver needs the same ones. So it makes them through this class,
/// which notes the distances itself: nothing is searched twice, and nothing is taken on trust. A demand
/// that no search has served pays nothing, so the bound is true at any moment.
class EdgePriceBound {
public:
    /// One price for each edge. The problem outlives the bound.
    EdgePriceBound(const NetworkProblem& problem, std::vector<double> prices)
        : problem_(problem), prices_(std::move(prices)) {}

    const std::vector<double>& prices() const { return prices_; }
    /// Leaves the cheapest paths in `paths`, which belongs to the same problem. Safe on several threads.
    void search(ShortestPaths& paths, int source, std::span<const int> targets);
    void searchAll(const Deadline& deadline = {});
    /// Multiplies all prices, which leaves the cheapest paths as they are.
    void scale(double factor);

    double paid() const;
    /// The sum over edges of the largest factor * price * k - cost(k), for whole k up to all demands.
    double refund(double factor = 1) const;

private:
    using Distance = std::pair<std::pair<int, int>, double>;
    std::pair<int, int> endsOf(int source, int target) const;

    const NetworkProblem& problem_;
    std::vector<double> prices_;
    std::vector<Distance> distances_;
    std::mutex mutex_;
};

} // namespace rubato
