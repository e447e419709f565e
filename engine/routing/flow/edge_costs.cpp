#include "engine/routing/flow/edge_costs.h"

#include "engine/base/basics.h"

#include <map>

namespace rubato::routing {
namespace {

constexpr int tabulatedPowers = 1 << 18;

} // namespace

EdgeCosts::EdgeCosts(const NetworkProblem& problem) {
    std::map<Power, int> tableOf;
    for (int edge = 0; edge < problem.edgeCount(); ++edge)
        tableOf[problem.edge(edge).power.forWeight()] = 0;
    tableSize_ = std::min(problem.totalCount() + 2, tabulatedPowers / std::max(1, sizeOf(tableOf)));
    for (auto& [shape, table] : tableOf) {
        table = sizeOf(powers_);
        for (int load = 0; load < tableSize_; ++load)
            powers_.push_back(shape.at(load));
    }
    for (int edge = 0; edge < problem.edgeCount(); ++edge) {
        const NetworkProblem::Link& link = problem.edge(edge);
        curves_.push_back({link.cost(1), link.power.forWeight(), tableOf[link.power.forWeight()]});
    }
}

double EdgeCosts::energy(const std::vector<int>& loads) const {
    double total = 0;
    for (int edge = 0; edge < sizeOf(loads); ++edge)
        total += at(edge, loads[edge]);
    return total;
}

} // namespace rubato::routing
