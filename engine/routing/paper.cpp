#include "engine/routing/paper.h"

#include "engine/base/text.h"
#include "engine/graph/shortest_paths.h"
#include "engine/numeric/linear_program.h"
#include "engine/routing/baselines.h"

namespace rubato::routing {
namespace {

using Link = NetworkProblem::Link;
using Term = LinearProgram::Term;

/// Of flow variables, and of conservation rows. The simplex method needs many minutes at this size.
constexpr long long mostVariables = 250'000;
constexpr int mostCutRounds = 200;
constexpr double negligibleShare = 1e-9;
/// An edge that costs this many times a whole routing is as good as closed, and a higher cost upsets GLPK.
constexpr double prohibitiveFactor = 1e6;

double paperCost(const Link& edge, double load) {
    return load > 1 ? edge.cost(load) : load > 0 ? edge.cost(1) * load : 0;
}

double paperValue(const Traffic& traffic, const Flow& flow) {
    double value = 0;
    for (int edge = 0; const double load : traffic.loadsOf(flow))
        value += paperCost(traffic.network().edge(edge++), load);
    return value;
}

int arcsPerEdge(const Traffic& traffic) {
    return traffic.network().directed() ? 1 : 2;
}

void refuseIfTooLarge(const Traffic& traffic) {
    const long long perPair =
        std::max(arcsPerEdge(traffic) * traffic.edgeCount(), traffic.network().nodeCount());
    const long long variables = perPair * traffic.commodityCount();
    if (variables > mostVariables)
        throw Error(
            Failure::BadInput,
            Text::tr("The paper's program would have %1 flow variables, and the limit is %2. This network "
                     "has room for demands between %3 pairs of nodes. The method \"rounding\" has the "
                     "same guarantee and no such limit.",
                     variables, mostVariables, mostVariables / perPair));
}

/// An edge's cost is scale * load, plus an excess that tangents to load^alpha push up.
class ArcProgram {
public:
    /// `ceiling` is the energy of some routing.
    ArcProgram(const Traffic& traffic, double ceiling)
        : traffic_(traffic), ceiling_(ceiling), unit_(ceiling / traffic.edgeCount()) {
        for (int edge = 0; edge < traffic.edgeCount(); ++edge) {
            const int loadRow = program_.addRow(0, 0);
            program_.addColumn(scaleOf(edge), 0, infinity, {{loadRow, 1}});
            program_.addColumn(1, 0, infinity);
        }
        for (const Commodity& commodity : traffic.commodities())
            addCommodity(commodity);
    }

    LinearProgram::Status solve(const Deadline& deadline) {
        return program_.solve([&] { return deadline.passed(); });
    }

    void addTangent(int edge, double load) {
        const Power shape = shapeOf(edge);
        const double alpha = shape.alpha();
        // No optimum has an edge that costs more than the ceiling, and steeper tangents are badly scaled.
        load = std::max(1.0, std::min(load, std::pow(2 * ceiling_ / unit_ / scaleOf(edge), 1 / alpha)));
        const double slope = shape.workPrice(scaleOf(edge), load);
        program_.addRow(slope * load * (1 / alpha - 1), infinity,
                        {{excessColumn(edge), 1}, {loadColumn(edge), scaleOf(edge) - slope}});
    }

    /// Cuts where the cost is underestimated. Returns false if the shortfall is within `gap` in all.
    bool addViolatedTangents(double gap) {
        std::vector<double> shortfalls;
        for (int edge = 0; edge < traffic_.edgeCount(); ++edge) {
            const double load = program_.value(loadColumn(edge));
            const double excess = std::max(0.0, shapeOf(edge).at(std::max(0.0, load)) - load);
            shortfalls.push_back(scaleOf(edge) * excess - program_.value(excessColumn(edge)));
        }
        const double allowed = gap * program_.objective();
        if (sumOf(shortfalls) <= allowed)
            return false;
        for (int edge = 0; edge < traffic_.edgeCount(); ++edge) {
            if (shortfalls[edge] > allowed / traffic_.edgeCount())
                addTangent(edge, program_.value(loadColumn(edge)));
        }
        return true;
    }

    std::vector<double> prices() const {
        return listOf(indicesBelow(traffic_.edgeCount()), [&](int edge) {
            return std::min(EdgeCosts::highestPrice, std::max(0.0, unit_ * program_.dual(edge)));
        });
    }

    /// Flow decomposition: takes a path with flow on all its arcs, removes its bottleneck, and repeats.
    /// What remains at the end are cycles, which only add cost.
    std::vector<Path> pathsOf(int commodity) const {
        const NetworkProblem& problem = traffic_.network();
        const Commodity& ends = traffic_.commodities()[commodity];
        std::vector<double> shares(arcsPerEdge(traffic_) * traffic_.edgeCount());
        for (int arc = 0; arc < sizeOf(shares); ++arc)
            shares[arc] = program_.value(2 * traffic_.edgeCount() + commodity * sizeOf(shares) + arc);
        const auto shareFrom = [&](int node, int edge) -> double& {
            return shares[arcsPerEdge(traffic_) * edge + (problem.edge(edge).from == node ? 0 : 1)];
        };
        ShortestPaths search(problem);
        std::vector<Path> paths;
        double found = 0;
        while (found < 1 - negligibleShare) {
            search.search(ends.source, {&ends.target, 1}, [&](int node, int edge) {
                return shareFrom(node, edge) > negligibleShare ? 1 / shareFrom(node, edge) : infinity;
            });
            if (search.distance(ends.target) == infinity)
                break;
            Path path{search.pathTo(ends.target), 1};
            std::vector<double*> onPath;
            for (int node = ends.source; const int edge : path.edges) {
                onPath.push_back(&shareFrom(node, edge));
                path.flow = std::min(path.flow, *onPath.back());
                node = problem.edge(edge).otherEnd(node);
            }
            for (double* share : onPath)
                *share -= path.flow;
            found += path.flow;
            paths.push_back(std::move(path));
        }
        for (Path& path : paths)
            path.flow *= ends.count / found;
        return paths;
    }

private:
    static int loadColumn(int edge) { return 2 * edge; }
    static int excessColumn(int edge) { return 2 * edge + 1; }

    Power shapeOf(int edge) const { return traffic_.network().edge(edge).power.forWeight(); }
    double scaleOf(int edge) const {
        return std::min(traffic_.network().edge(edge).cost(1) / unit_,
                        prohibitiveFactor * traffic_.edgeCount());
    }

    /// Every node balances its net flow. The paper counts only what leaves the source and what enters the
    /// target, which a cycle at each would satisfy.
    void addCommodity(const Commodity& commodity) {
        const NetworkProblem& problem = traffic_.network();
        const int firstRow = program_.rowCount();
        for (int node = 0; node < problem.nodeCount(); ++node) {
            const double supply = (node == commodity.source ? 1 : 0) - (node == commodity.target ? 1 : 0);
            program_.addRow(supply, supply);
        }
        for (int edge = 0; edge < problem.edgeCount(); ++edge) {
            const int tail = firstRow + problem.edge(edge).from;
            const int head = firstRow + problem.edge(edge).to;
            const Term load{edge, -static_cast<double>(commodity.count)};
            program_.addColumn(0, 0, infinity, {{tail, 1}, {head, -1}, load});
            if (!problem.directed())
                program_.addColumn(0, 0, infinity, {{head, 1}, {tail, -1}, load});
        }
    }

    const Traffic& traffic_;
    double ceiling_;
    double unit_; ///< Of energy, so that an edge costs about 1.
    LinearProgram program_;
};

/// The flow of the last program that was solved, if any.
std::optional<Flow> solveByCuts(Run& run, const Traffic& traffic, const Flow& greedy) {
    const double ceiling = traffic.valueOf(greedy);
    if (ceiling == 0)
        return greedy;
    ArcProgram program(traffic, ceiling);
    for (int edge = 0; const double load : traffic.loadsOf(greedy))
        program.addTangent(edge++, load);
    for (int round = 0; round < mostCutRounds; ++round) {
        if (program.solve(run.deadline()) != LinearProgram::Status::Optimal)
            break;
        EdgePriceBound bound(traffic.network(), program.prices());
        bound.searchAll();
        run.prove(bound);
        if (!program.addViolatedTangents(run.options().epsilon / 2))
            break;
    }
    Flow flow;
    for (int commodity = 0; commodity < traffic.commodityCount(); ++commodity) {
        flow.push_back(program.pathsOf(commodity));
        if (flow.back().empty())
            return std::nullopt;
    }
    return flow;
}

} // namespace

std::optional<Flow> relaxAsInPaper(Run& run, const Traffic& traffic) {
    refuseIfTooLarge(traffic);
    const Flow greedy = greedyRouting(traffic, run.deadline());
    const auto fallback = simpleBound(traffic, greedy, run.deadline());
    std::optional<Flow> flow = run.stopped() ? std::nullopt : solveByCuts(run, traffic, greedy);
    if (flow) {
        run.setRelaxation(paperValue(traffic, *flow));
        return flow;
    }
    run.creditTo(Method::Greedy);
    run.offer(traffic.routesOf(greedy));
    run.prove(*fallback);
    if (!run.stopped())
        run.note(Text::tr("The paper's linear program was not solved."));
    return std::nullopt;
}

} // namespace rubato::routing
