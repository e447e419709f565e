#include "engine/routing/search/search.h"

#include "engine/base/parallel.h"
#include "engine/routing/search/branching.h"
#include "engine/routing/search/dive.h"

#include <map>

namespace rubato::routing {
namespace {

constexpr double clearlyFractional = 0.02;
constexpr double barelyFractional = 1e-7;
constexpr int mostCandidates = 32;
constexpr int candidatesAtATime = 2;
/// Gains are shares of the way to the cutoff, and a pair scores their product.
constexpr double leastGain = 0.01;
constexpr double goodScore = 0.05;
constexpr int roundsPerNode = 20;
/// A node is solved to this share of its distance from being cut off.
constexpr double shareOfGapLeft = 0.1;
constexpr int roundsForAStubbornNode = 2000;
/// Beyond this the search goes depth first, which keeps the number of open nodes from growing.
constexpr double bytesForOpenNodes = 3e8;
constexpr int nodesBetweenReports = 64;

double bytesOf(const Equilibrium& node) {
    constexpr double bytesPerVector = 64;
    double bytes = sizeOf(node.edges()) * static_cast<double>(sizeof(SmoothedEdge) + sizeof(double));
    for (const Bundle& bundle : node.bundles()) {
        bytes += 2 * bytesPerVector;
        for (const Path& path : bundle.paths)
            bytes += bytesPerVector + sizeOf(path.edges) * static_cast<double>(sizeof(int));
    }
    return bytes;
}

class Tree {
public:
    Tree(Run& run, const Traffic& traffic, const Equilibrium& root, Incumbent& incumbent, Effort effort)
        : run_(run), effort_(effort), traffic_(traffic), incumbent_(incumbent), random_(run.options().seed),
          mostOpen_(bytesForOpenNodes / bytesOf(root)) {
        add(root);
    }

    void search() {
        int nodes = 0;
        while (!(byBound_.empty() && stack_.empty()) && !effort_.isOver()) {
            expand(takeNext());
            if (++nodes % nodesBetweenReports == 0)
                run_.proveBySearch(bound());
        }
        run_.proveBySearch(bound());
    }

private:
    double bound() const {
        return std::min({run_.energy(), closedBound_, leastOf(stack_, &Equilibrium::bound),
                         byBound_.empty() ? infinity : byBound_.begin()->first});
    }

    void close(const Equilibrium& node) { closedBound_ = std::min(closedBound_, node.bound()); }

    void add(Equilibrium node) {
        const double nodeBound = node.bound();
        if (nodeBound >= run_.cutoff())
            close(node);
        else if (sizeOf(byBound_) < mostOpen_ && stack_.empty())
            byBound_.emplace(nodeBound, std::move(node));
        else
            stack_.push_back(std::move(node));
    }

    Equilibrium takeNext() {
        if (stack_.empty())
            return std::move(byBound_.extract(byBound_.begin()).mapped());
        Equilibrium node = std::move(stack_.back());
        stack_.pop_back();
        return node;
    }

    void expand(Equilibrium node) {
        if (node.bound() < run_.cutoff())
            tryToRound(node);
        if (node.bound() >= run_.cutoff())
            return close(node);
        std::vector<Branching> branchings = findBranchings(traffic_, node, clearlyFractional, mostCandidates);
        if (branchings.empty()) {
            solve(node, run_.cutoff(), roundsForAStubbornNode);
            incumbent_.offer(nearestRouting(traffic_, node.flow()));
            branchings = findBranchings(traffic_, node, barelyFractional, 1);
        }
        if (branchings.empty() || node.bound() >= run_.cutoff())
            return close(node);
        branch(node, branchings);
    }

    void tryToRound(Equilibrium node) {
        Flow routing = dive(traffic_, node, random_);
        reroute(traffic_, routing, 1, run_.deadline());
        incumbent_.offer(std::move(routing));
    }

    /// Strong branching: solves both sides of a few candidates at a time, until some pair raises the bound
    /// well. A split that gains nothing doubles the tree, which costs more than looking further.
    void branch(const Equilibrium& node, std::span<const Branching> candidates) {
        const double target = run_.cutoff();
        const auto gain = [&](const Equilibrium& child) {
            return std::clamp((child.bound() - node.bound()) / (target - node.bound()), leastGain, 1.0);
        };
        std::vector<Equilibrium> best;
        double bestScore = 0;
        while (!candidates.empty() && (best.empty() || (bestScore < goodScore && !effort_.isOver()))) {
            const int tried = std::min(candidatesAtATime, sizeOf(candidates));
            std::vector<Equilibrium> children(2 * tried, node);
            parallelFor(sizeOf(children), run_.threads(), [&](int child) {
                candidates[child / 2].apply(traffic_, children[child], child % 2 == 1);
                solve(children[child], target, roundsPerNode);
            });
            for (const Equilibrium& child : children)
                effort_.spend(0.03 * (child.effort() - node.effort()) + 20);
            for (auto pair = children.begin(); pair != children.end(); pair += 2) {
                if (const double score = gain(pair[0]) * gain(pair[1]); score > bestScore) {
                    bestScore = score;
                    best.assign(std::move_iterator(pair), std::move_iterator(pair + 2));
                }
            }
            candidates = candidates.subspan(tried);
        }
        for (Equilibrium& child : best)
            add(std::move(child));
    }

    /// Ends when the node is cut off, or is solved well enough to tell that it will not be.
    static void solve(Equilibrium& node, double target, int rounds) {
        if (node.bound() < target)
            node.balance();
        for (int round = 0; round < rounds && node.bound() < target && !node.stopped(); ++round) {
            if (node.improve(shareOfGapLeft * (1 - node.bound() / target)))
                return;
        }
    }

    Run& run_;
    Effort effort_;
    const Traffic& traffic_;
    Incumbent& incumbent_;
    Random random_;
    double mostOpen_;
    std::multimap<double, Equilibrium> byBound_;
    std::vector<Equilibrium> stack_;
    double closedBound_ = infinity; ///< The least bound of a node that was not branched on.
};

} // namespace

void branchAndBound(Run& run, const Traffic& traffic, const Equilibrium& root, Incumbent& incumbent,
                    Effort effort) {
    if (run.hasSolution() && !run.withinGap() && !effort.isOver())
        Tree(run, traffic, root, incumbent, effort).search();
}

} // namespace rubato::routing
