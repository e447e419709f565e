#include "engine/formats/network/drawn_demands.h"

#include "engine/base/random.h"
#include "engine/graph/breadth_first.h"
#include "engine/model/id_index.h"

#include <algorithm>
#include <map>

namespace rubato {
namespace {

/// Edges followed by all searches together. Beyond it, targets are drawn from nearer their sources.
constexpr std::size_t searchBudget = 20'000'000;

using Neighbours = std::vector<std::vector<int>>;

Neighbours neighboursOf(const Instance& network) {
    const IdIndex nodes(network.nodes);
    Neighbours neighbours(network.nodes.size());
    for (const Edge& edge : network.edges) {
        neighbours[nodes[edge.from]].push_back(nodes[edge.to]);
        if (!network.directed)
            neighbours[nodes[edge.to]].push_back(nodes[edge.from]);
    }
    for (std::vector<int>& heads : neighbours)
        std::ranges::sort(heads);
    return neighbours;
}

/// Looks at no more arcs than the budget allows.
std::vector<int> reachedFrom(int source, const Neighbours& neighbours, std::size_t budget,
                             BreadthFirst& tree) {
    const std::vector<int>& reached = tree.search(source, [&](int node) {
        for (auto head = neighbours[node].begin(); head != neighbours[node].end() && budget > 0;
             ++head, --budget)
            tree.reach(*head);
    });
    return {reached.begin() + 1, reached.end()};
}

} // namespace

std::vector<Demand> drawDemands(const Instance& network, int count, std::uint64_t seed) {
    const Neighbours neighbours = neighboursOf(network);
    std::vector<int> sources;
    for (int node = 0; node < std::ssize(neighbours); ++node)
        if (!neighbours[node].empty())
            sources.push_back(node);
    if (sources.empty())
        return {};

    Random random(seed);
    std::map<int, std::vector<int>> demandsFrom;
    for (int demand = 0; demand < count; ++demand)
        demandsFrom[random.pick(sources)].push_back(demand);

    std::vector<Demand> demands(count);
    BreadthFirst tree(sizeOf(neighbours));
    for (const auto& [source, ofSource] : demandsFrom) {
        const std::vector<int> targets =
            reachedFrom(source, neighbours, searchBudget / demandsFrom.size(), tree);
        for (const int demand : ofSource)
            demands[demand] = {'d' + std::to_string(demand + 1), network.nodes[source].id,
                               network.nodes[random.pick(targets)].id};
    }
    return demands;
}

} // namespace rubato
