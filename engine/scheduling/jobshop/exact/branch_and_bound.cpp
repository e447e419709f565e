#include "engine/scheduling/jobshop/exact/branch_and_bound.h"

#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/scheduling/jobshop/exact/disorder.h"
#include "engine/scheduling/jobshop/search/polish.h"
#include "engine/scheduling/jobshop/search/true_times.h"

#include <map>

namespace rubato::jobshop {
namespace {

struct Node {
    HandoverOrder order;
    TimeSharing sharing;
};

/// What branching on one node gives.
struct Expansion {
    std::vector<Node> children; ///< None if all is decided.
    Segments schedule;
    double effort = 0;
};

TimeGrid intervalsOf(const Shop& shop) {
    std::vector<double> times;
    for (const ShopOperation& operation : shop.operations())
        times.insert(times.end(), {operation.release, operation.deadline});
    return TimeGrid(std::move(times));
}

/// A node's times are rough, so a little too much speed may still be mended. Infinite beyond that.
double hopedEnergy(const Shop& shop, const Segments& segments) {
    constexpr double mendable = 0.97;
    double energy = 0;
    for (int index = 0; const double time : shop.times(segments)) {
        const ShopOperation& operation = shop.operation(index++);
        const double least = operation.weight / operation.power.topSpeed();
        energy += time < mendable * least
                      ? infinity
                      : operation.power.energy(operation.weight, std::max({time, least, operation.instant}));
    }
    return energy;
}

/// Always branches on the nodes with the least bounds.
class Tree {
public:
    Tree(const Shop& shop, Run& run, Effort effort)
        : shop_(shop), grid_(intervalsOf(shop)), run_(run), effort_(effort) {}

    void search() {
        constexpr int mostAtATime = 32; // Fixed, so that the thread count changes nothing.
        constexpr double bytesForOpenNodes = 1e9;
        const double nodeBytes = 300.0 + 70 * shop_.operationCount() + 80 * grid_.size();
        Node root{HandoverOrder(shop_, grid_), TimeSharing(grid_)};
        root.sharing.improve(shop_, grid_, root.order, run_.cutoff(), run_.deadline());
        add(std::move(root));
        for (int round = 1;
             hasOpenNode() && !effort_.isOver() && sizeOf(open_) * nodeBytes < bytesForOpenNodes; ++round) {
            std::vector<Node> nodes;
            while (sizeOf(nodes) < std::min(round, mostAtATime) && hasOpenNode())
                nodes.push_back(std::move(open_.extract(open_.begin()).mapped()));
            std::vector<Expansion> expansions(nodes.size());
            parallelFor(sizeOf(nodes), run_.threads(),
                        [&](int index) { expansions[index] = expand(nodes[index]); });
            for (int index = 0; index < sizeOf(nodes); ++index)
                take(std::move(expansions[index]), nodes[index].sharing.bound);
            if (round % mostAtATime == 0)
                run_.proveBySearch(bound());
        }

        run_.proveBySearch(bound());
    }

private:
    bool hasOpenNode() const { return !open_.empty() && open_.begin()->first < run_.cutoff(); }
    double bound() const {
        return std::min({run_.energy(), closedBound_, open_.empty() ? infinity : open_.begin()->first});
    }

    void add(Node node) {
        const double own = node.sharing.bound;
        if (own >= run_.cutoff() || node.sharing.timePrices.empty())
            closedBound_ = std::min(closedBound_, own);
        else
            open_.emplace(own, std::move(node));
    }

    void take(Expansion expansion, double parentBound) {
        effort_.spend(expansion.effort);
        if (!expansion.schedule.empty() &&
            hopedEnergy(shop_, expansion.schedule) <
                (1 - 1e-9) * std::min(run_.energy(), shop_.problem().ceiling()))
            offerAtTrueTimes(shop_,
                             shop_.problem().isPlain()
                                 ? polish(shop_, std::move(expansion.schedule), run_.deadline())
                                 : expansion.schedule,
                             run_);
        if (expansion.children.empty())
            closedBound_ = std::min(closedBound_, parentBound);
        for (Node& child : expansion.children)
            add(std::move(child));
    }

    /// Strong branching: solves both sides of a few precedences, and keeps the pair that gains most.
    Expansion expand(Node& node) const {
        constexpr int candidates = 4;
        constexpr double leastGain = 0.01; // Of the way to the cutoff.
        const double target = run_.cutoff();
        const std::vector<Precedence> branchings = branchingsOf(shop_, node.order, node.sharing, candidates);
        // A leaf is a schedule, so it is solved to well within epsilon.
        for (int pass = 0; branchings.empty() && pass < 8; ++pass)
            node.sharing.improve(shop_, grid_, node.order,
                                 node.sharing.energy * (1 + run_.options().epsilon / 4), run_.deadline());
        Expansion expansion{.schedule = scheduleLike(shop_, grid_, node.order, node.sharing),
                            .effort = 0.15 * shop_.operationCount() * shop_.operationCount()};
        const double way = std::max(target - node.sharing.energy, 1e-9 * target);
        for (double bestScore = 0; const Precedence precedence : branchings) {
            std::vector<Node> children(2, node);
            children[0].order.impose(precedence);
            children[1].order.impose(precedence.reversed());
            double score = 1;
            for (auto& [order, sharing] : children) {
                sharing.improve(shop_, grid_, order, target, run_.deadline());
                expansion.effort += sharing.effort;
                score *= std::clamp((sharing.energy - node.sharing.energy) / way, leastGain, 1.0);
            }
            if (score > bestScore || expansion.children.empty())
                std::tie(bestScore, expansion.children) = std::pair(score, std::move(children));
            if (score == 1)
                break;
        }
        return expansion;
    }

    const Shop& shop_;
    TimeGrid grid_;
    Run& run_;
    Effort effort_;
    std::multimap<double, Node> open_;
    double closedBound_ = infinity; ///< The least bound of a node that was not branched on.
};

} // namespace

void branchAndBound(const Shop& shop, Run& run, Effort effort) {
    if (run.withinGap() || effort.isOver() || !run.hasAnswer())
        return;
    if (shop.operationCount() > largestSet) {
        run.note(Text::tr("Branch and bound takes up to %1 operations.", largestSet));
        run.creditTo(Method::Best);
        return;
    }
    Tree(shop, run, effort).search();
}

} // namespace rubato::jobshop
