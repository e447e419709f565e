#include "engine/model/network_problem.h"

#include "engine/model/id_index.h"

#include <algorithm>

namespace rubato {

NetworkProblem::NetworkProblem(const Instance& instance) : directed_(instance.directed) {
    const IdIndex nodeIndex(instance.nodes);
    std::vector<std::vector<Arc>> leaving(instance.nodes.size());
    for (const Edge& edge : instance.edges) {
        const int from = nodeIndex[edge.from];
        const int to = nodeIndex[edge.to];
        if (from != to) {
            leaving[from].push_back({to, edgeCount()});
            if (!directed_)
                leaving[to].push_back({from, edgeCount()});
        }
        edges_.push_back({from, to, Power(edge, instance.bandwidth)});
    }
    firstArc_.push_back(0);
    for (const std::vector<Arc>& arcs : leaving) {
        arcs_.insert(arcs_.end(), arcs.begin(), arcs.end());
        firstArc_.push_back(static_cast<int>(arcs_.size()));
    }
    for (const Demand& demand : instance.demands) {
        demands_.push_back({nodeIndex[demand.from], nodeIndex[demand.to], static_cast<int>(demand.count)});
        totalCount_ += demands_.back().count;
    }
}

double NetworkProblem::largestAlpha() const {
    double largest = 1;
    for (const Link& link : edges_)
        largest = std::max(largest, link.power.alpha());
    return largest;
}

std::vector<int> NetworkProblem::nodesAlong(int source, std::span<const int> edges) const {
    std::vector<int> nodes;
    nodes.reserve(edges.size() + 1);
    nodes.push_back(source);
    for (const int edge : edges) {
        if (edge < 0 || edge >= edgeCount() ||
            (edges_[edge].from != nodes.back() && (directed_ || edges_[edge].to != nodes.back())))
            break;
        nodes.push_back(edges_[edge].otherEnd(nodes.back()));
    }
    return nodes;
}

bool NetworkProblem::isPath(int demand, std::span<const int> edges) const {
    std::vector<int> nodes = nodesAlong(demands_[demand].source, edges);
    const bool arrives = nodes.back() == demands_[demand].target;
    sortUnique(nodes);
    return arrives && nodes.size() > edges.size();
}

} // namespace rubato
