// Internal. The relaxation's solver: every demand drifts to its cheapest paths while the prices follow the
// loads.
#pragma once

#include "engine/routing/flow/bundle.h"
#include "engine/routing/flow/smoothed_edge.h"
#include "engine/run/run.h"

namespace rubato::routing {

/// Path-based equilibration inside an augmented Lagrangian (see SmoothedEdge). A copy is an independent
/// state.
class Equilibrium {
public:
    Equilibrium(const Traffic& traffic, Flow start, const Deadline& deadline);

    /// One search from each source adds the cheapest paths and gives a bound; then flow moves among the known
    /// paths. Returns whether the value before the move was within `gap` of the best bound.
    bool improve(double gap, int threads = 1);
    /// Only moves flow, which is much cheaper than a search.
    void balance(int sweeps = sweepsPerRound);

    /// Of the present flow.
    double value() const { return sumOf(edges_, &SmoothedEdge::cost); }
    /// The best so far, for steering. Infinite if a bundle has no open path.
    double bound() const { return bound_; }
    /// Hands the prices of that bound to the run.
    void prove(Run& run) const;
    /// Improves until the gap is met or the rounds are spent, and then proves.
    void tighten(Run& run, double gap, int rounds);
    /// Counts visits to edges.
    double effort() const { return effort_; }
    bool stopped() const { return deadline_->passed(); }

    /// Without idle paths, and with what has been pinned.
    Flow flow() const;
    const std::vector<Bundle>& bundles() const { return bundles_; }
    const std::vector<SmoothedEdge>& edges() const { return edges_; }

    // Restrictions, for diving and branching. The bound then holds only for routings that obey them.
    void restrictLoad(int edge, int least, int most) { edges_[edge].restrict(least, most); }
    /// Sends `count` of a bundle's demands along a path for good. It ends all bounds.
    void pin(int index, const std::vector<int>& edges, int count);
    /// Closes exits to `count` of a bundle's demands, which become a bundle of their own.
    void close(int index, int count, const std::vector<Exit>& exits);

private:
    static constexpr int sweepsPerRound = 10;

    double priceOf(const Path& path) const;
    void recountLoads();
    void setFlow(Path& path, double flow);
    void balanceBundle(Bundle& bundle);
    void shift(Path& from, Path& to, double saving);
    void adaptFirmness(double paid);

    const Traffic* traffic_;
    const Deadline* deadline_;
    std::vector<Bundle> bundles_;
    std::vector<SmoothedEdge> edges_;
    Flow pinned_;
    double firmness_ = 1;
    double bound_ = 0;
    std::shared_ptr<const EdgePriceBound> proof_;
    double effort_ = 0;
    int rounds_ = 0;
    // Scratch space.
    std::vector<char> marked_;
    std::vector<int> losing_;
    std::vector<int> gaining_;
};

} // namespace rubato::routing
