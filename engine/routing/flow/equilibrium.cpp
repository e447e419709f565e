#include "engine/routing/flow/equilibrium.h"

#include "engine/base/random.h"
#include "engine/graph/shortest_paths.h"

#include <utility>

namespace rubato::routing {
namespace {

constexpr double priceNoise = 1e-13;
constexpr int mostNewtonSteps = 60;
constexpr int bundlesBetweenPolls = 256;
constexpr int sweepsPerAnchor = 2;
/// The share of a price difference that a shift may leave.
constexpr double savingLeft = 0.3;

constexpr double lowestGapRatio = 1;
constexpr double highestGapRatio = 5;
constexpr double firmnessFactor = 1.3;
constexpr double leastFirmness = 1e-3;
constexpr double mostFirmness = 100;

} // namespace

Equilibrium::Equilibrium(const Traffic& traffic, Flow start, const Deadline& deadline)
    : traffic_(&traffic), deadline_(&deadline), marked_(traffic.edgeCount()) {
    for (int edge = 0; const double load : traffic.loadsOf(start))
        edges_.emplace_back(traffic.costs(), edge++, load, traffic.network().totalCount());
    for (int commodity = 0; commodity < traffic.commodityCount(); ++commodity)
        bundles_.push_back({commodity, traffic.commodities()[commodity].count, std::move(start[commodity])});
}

bool Equilibrium::improve(double gap, int threads) {
    recountLoads();
    const double refund = sumOf(edges_, &SmoothedEdge::profit);
    std::erase_if(bundles_, [](const Bundle& bundle) { return bundle.count == 0; });
    auto proof = std::make_shared<EdgePriceBound>(traffic_->network(), listOf(edges_, &SmoothedEdge::price));
    const auto [paid, arcsScanned] = addCheapestPaths(*traffic_, bundles_, *proof, threads, *deadline_);
    effort_ += effortPerArc * arcsScanned;
    if (pinned_.empty()) {
        if (std::isfinite(paid - refund) && paid - refund > bound_) {
            bound_ = paid - refund;
            proof_ = std::move(proof);
        }
        if (value() <= bound_ * (1 + gap))
            return true;
        adaptFirmness(paid);
    }
    // At first the known paths are too few to be worth balancing well.
    balance(std::min(sweepsPerRound, 2 + ++rounds_));
    return false;
}

void Equilibrium::balance(int sweeps) {
    std::vector<int> split;
    for (int bundle = 0; bundle < sizeOf(bundles_); ++bundle) {
        if (bundles_[bundle].paths.size() > 1)
            split.push_back(bundle);
    }
    Random random(static_cast<std::uint64_t>(effort_));
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        if (sweep % sweepsPerAnchor == 0) {
            for (SmoothedEdge& edge : edges_)
                edge.anchor(firmness_);
            effort_ += sizeOf(edges_);
        }
        random.shuffle(split);
        for (int done = 0; const int bundle : split) {
            if (done++ % bundlesBetweenPolls == 0 && deadline_->passed())
                return;
            balanceBundle(bundles_[bundle]);
        }
    }
}

void Equilibrium::prove(Run& run) const {
    if (proof_)
        run.prove(*proof_);
}

void Equilibrium::tighten(Run& run, double gap, int rounds) {
    while (rounds > 0 && !stopped() && !improve(gap, run.threads()))
        --rounds;
    prove(run);
}

Flow Equilibrium::flow() const {
    Flow flow = pinned_;
    flow.resize(traffic_->commodityCount());
    for (const Bundle& bundle : bundles_) {
        for (const Path& path : bundle.paths) {
            if (!path.isIdle())
                addFlow(flow[bundle.commodity], path.edges, path.flow);
        }
    }
    return flow;
}

void Equilibrium::pin(int index, const std::vector<int>& edges, int count) {
    Bundle& bundle = bundles_[index];
    Path& path = bundle.paths[addFlow(bundle.paths, edges, 0)];
    pinned_.resize(traffic_->commodityCount());
    addFlow(pinned_[bundle.commodity], path.edges, count);
    if (path.flow < count) {
        const double kept = (bundle.count - count) / (bundle.count - path.flow);
        for (Path& other : bundle.paths)
            setFlow(other, &other == &path ? count : other.flow * kept);
    }
    path.flow -= count;
    bundle.count -= count;
    if (bundle.count == 0)
        bundle.paths.clear();
}

void Equilibrium::close(int index, int count, const std::vector<Exit>& exits) {
    Bundle part = bundles_[index];
    Bundle& rest = bundles_[index];
    const Commodity& ends = traffic_->commodities()[part.commodity];
    part.count = count;
    part.closed.insert(part.closed.end(), exits.begin(), exits.end());
    ShortestPaths search(traffic_->network());
    search.search(ends.source, {&ends.target, 1}, [&](int node, int edge) {
        return part.isOpen({node, edge}) ? edges_[edge].price() : infinity;
    });
    if (search.distance(ends.target) == infinity) {
        bound_ = infinity;
        return;
    }
    part.paths = {{search.pathTo(ends.target)}};
    setFlow(part.paths.front(), count);
    for (Path& path : rest.paths)
        setFlow(path, path.flow * (rest.count - count) / rest.count);
    rest.count -= count;
    if (rest.count == 0)
        rest = std::move(part);
    else
        bundles_.push_back(std::move(part));
}

double Equilibrium::priceOf(const Path& path) const {
    return sumOf(path.edges, [&](int edge) { return edges_[edge].price(); });
}

/// Rounding errors would otherwise leave a trace of load on edges whose price dwarfs the optimum.
void Equilibrium::recountLoads() {
    std::vector<double> loads = traffic_->loadsOf(pinned_);
    for (const Bundle& bundle : bundles_)
        addLoads(loads, bundle.paths);
    for (int edge = 0; edge < sizeOf(edges_); ++edge)
        edges_[edge].setLoad(loads[edge]);
}

void Equilibrium::setFlow(Path& path, double flow) {
    for (const int edge : path.edges)
        edges_[edge].add(flow - path.flow);
    path.flow = flow;
}

void Equilibrium::balanceBundle(Bundle& bundle) {
    Path* cheapest = &bundle.paths.front();
    double lowest = infinity;
    for (Path& path : bundle.paths) {
        effort_ += sizeOf(path.edges);
        if (const double price = priceOf(path); price < lowest) {
            lowest = price;
            cheapest = &path;
        }
    }
    for (Path& path : bundle.paths) {
        if (&path == cheapest || path.isIdle())
            continue;
        if (const double saving = priceOf(path) - priceOf(*cheapest); saving > priceNoise * lowest)
            shift(path, *cheapest, saving);
    }
}

/// Moves flow until the two paths cost about the same: Newton's method, kept inside a bracket.
void Equilibrium::shift(Path& from, Path& to, double saving) {
    losing_.clear();
    gaining_.clear();
    for (const int edge : from.edges)
        marked_[edge] = 1;
    for (const int edge : to.edges) {
        if (std::exchange(marked_[edge], 0) == 0)
            gaining_.push_back(edge);
    }
    for (const int edge : from.edges) {
        if (std::exchange(marked_[edge], 0) == 1)
            losing_.push_back(edge);
    }
    double curvature = 0;
    for (const int edge : losing_)
        curvature += edges_[edge].curvature();
    for (const int edge : gaining_)
        curvature += edges_[edge].curvature();

    const double goodEnough = savingLeft * saving;
    double moved = 0;
    double tooLittle = 0;
    double tooMuch = infinity;
    for (int step = 0; step < mostNewtonSteps; ++step) {
        double next = std::min(from.flow, moved + saving / curvature);
        if (!(tooLittle < next && next < tooMuch))
            next = (tooLittle + std::min(tooMuch, from.flow)) / 2;
        saving = curvature = 0;
        for (const int edge : losing_) {
            edges_[edge].add(moved - next);
            saving += edges_[edge].price();
            curvature += edges_[edge].curvature();
        }
        for (const int edge : gaining_) {
            edges_[edge].add(next - moved);
            saving -= edges_[edge].price();
            curvature += edges_[edge].curvature();
        }
        moved = next;
        effort_ += 4 * (sizeOf(losing_) + sizeOf(gaining_));
        if (std::abs(saving) <= goodEnough || (saving > 0 && moved == from.flow))
            break;
        (saving > 0 ? tooLittle : tooMuch) = moved;
    }
    from.flow -= moved;
    to.flow += moved;
}

/// The gap has two parts: loads away from where their prices belong, and flow on paths that are not cheapest.
/// Steeper ramps mend the first and slow the second, so keep them alike.
void Equilibrium::adaptFirmness(double paid) {
    double loadGap = 0;
    double pathGap = -paid;
    for (const SmoothedEdge& edge : edges_) {
        loadGap += edge.cost() + edge.profit() - edge.price() * edge.load();
        pathGap += edge.price() * edge.load();
    }
    if (loadGap > highestGapRatio * pathGap)
        firmness_ *= firmnessFactor;
    else if (loadGap < lowestGapRatio * pathGap)
        firmness_ /= firmnessFactor;
    firmness_ = std::clamp(firmness_, leastFirmness, mostFirmness);
}

} // namespace rubato::routing
