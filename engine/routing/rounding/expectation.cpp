#include "engine/routing/rounding/expectation.h"

#include "engine/routing/rounding/binomial.h"

#include <array>
#include <map>

namespace rubato::routing {
namespace {

/// From this mean load on, the series below is exact to rounding, and far cheaper than a convolution.
constexpr double heavyLoad = 500;
/// The series ends by itself for every whole alpha up to this.
constexpr int seriesOrder = 10;
constexpr double mostTableEntries = 2e7;

struct Flips {
    int count = 0;
    double chance = 0;
};

/// For the edges that the paths use, their flow as a share of `total`.
std::map<int, double> edgeChances(const std::vector<Path>& paths, double total) {
    std::map<int, double> chances;
    for (const Path& path : paths) {
        for (const int edge : path.edges)
            chances[edge] += path.flow / total;
    }
    return chances;
}

using Series = std::array<double, seriesOrder + 1>;

/// The n-th moment less the n-th cumulant, from those of lower order.
double momentLessCumulant(int order, const Series& cumulants, const Series& moments) {
    double sum = 0;
    double ways = 1;
    for (int lower = 1; lower < order; ++lower) {
        sum += ways * cumulants[lower] * moments[order - lower];
        ways = ways * (order - lower) / lower;
    }
    return sum;
}

/// The mean cost, as a binomial series in the central moments. Cumulants add up over flips.
double meanCostOfHeavyLoad(const std::vector<Flips>& crossings, double meanLoad, const Power& power) {
    Series cumulants{};
    for (const Flips& flips : crossings) {
        Series moments;
        moments.fill(flips.chance);
        Series ofOneFlip{0, flips.chance};
        for (int order = 2; order <= seriesOrder; ++order) {
            ofOneFlip[order] = flips.chance - momentLessCumulant(order, ofOneFlip, moments);
            cumulants[order] += flips.count * ofOneFlip[order];
        }
    }
    Series central{1};
    double sum = 1;
    double factor = 1;
    for (int order = 1; order <= seriesOrder; ++order) {
        central[order] = cumulants[order] + momentLessCumulant(order, cumulants, central);
        factor *= (power.alpha() - order + 1) / order / meanLoad;
        sum += factor * central[order];
    }
    return sum * power.at(meanLoad);
}

template <class Function>
double meanOver(const Distribution& distribution, const Function& function) {
    double mean = 0;
    for (int load = distribution.least; const double chance : distribution.chances)
        mean += chance * function(load++);
    return mean;
}

/// Demands that still have to choose, each with the same chances.
struct Undecided {
    int commodity = 0;
    int count = 0;
    std::vector<Path> shares; ///< Their flows add up to the count.
};

/// Leaves the whole part of each path's flow in `routing`. Fixing it lowers the mean: by Hoeffding's theorem,
/// of all sums of n flips with one mean, the binomial has the largest mean cost.
std::vector<Undecided> splitOffFractions(const Traffic& traffic, Flow& routing) {
    std::vector<Undecided> all;
    for (int commodity = 0; commodity < traffic.commodityCount(); ++commodity) {
        Undecided rest{commodity, traffic.commodities()[commodity].count};
        for (Path& path : routing[commodity]) {
            const double whole = std::floor(path.flow);
            if (path.flow > whole)
                rest.shares.push_back({path.edges, path.flow - whole});
            rest.count -= static_cast<int>(whole);
            path.flow = whole;
        }
        if (rest.count > 0)
            all.push_back(std::move(rest));
    }
    return all;
}

} // namespace

std::optional<double> meanEnergy(const Traffic& traffic, const Flow& flow, const Deadline& deadline) {
    std::vector<std::vector<Flips>> crossings(traffic.edgeCount());
    for (int commodity = 0; commodity < traffic.commodityCount(); ++commodity) {
        if (deadline.passed())
            return std::nullopt;
        const int count = traffic.commodities()[commodity].count;
        for (const auto& [edge, chance] : edgeChances(flow[commodity], count))
            crossings[edge].push_back({count, std::min(1.0, chance)});
    }
    const std::vector<double> meanLoads = traffic.loadsOf(flow);
    double mean = 0;
    for (int edge = 0; edge < traffic.edgeCount(); ++edge) {
        if (deadline.passed())
            return std::nullopt;
        if (meanLoads[edge] >= heavyLoad) {
            mean += meanCostOfHeavyLoad(crossings[edge], meanLoads[edge], traffic.network().edge(edge).power);
            continue;
        }
        Distribution load;
        for (const Flips& flips : crossings[edge]) {
            if (flips.chance == 1)
                load.least += flips.count;
            else
                load = convolve(load, binomialDistribution(flips.count, flips.chance));
        }
        mean += meanOver(load, [&](int whole) { return traffic.costs().at(edge, whole); });
    }
    return mean;
}

std::optional<Flow> drawBelowMean(const Traffic& traffic, const Flow& flow, const Deadline& deadline) {
    Flow routing = flow;
    std::vector<Undecided> undecided = splitOffFractions(traffic, routing);
    std::vector<double> decidedLoads = traffic.loadsOf(routing);

    // For each edge, its undecided load after each demand that may cross it. They decide in reverse order.
    std::vector<std::vector<Distribution>> stacks(traffic.edgeCount(), {Distribution{}});
    double entries = 0;
    for (const Undecided& demands : undecided) {
        for (const auto& [edge, chance] : edgeChances(demands.shares, demands.count)) {
            const Distribution flip = binomialDistribution(1, chance);
            for (int copy = 0; copy < demands.count; ++copy) {
                stacks[edge].push_back(convolve(stacks[edge].back(), flip));
                entries += sizeOf(stacks[edge].back().chances);
            }
            if (entries > mostTableEntries || deadline.passed())
                return std::nullopt;
        }
    }
    std::vector<double> meanSteps(traffic.edgeCount());
    const auto meanPriceOf = [&](const Path& path) { return path.price(meanSteps); };
    for (; !undecided.empty(); undecided.pop_back()) {
        const Undecided& demands = undecided.back();
        const std::map<int, double> crossed = edgeChances(demands.shares, demands.count);
        for (int copy = 0; copy < demands.count; ++copy) {
            if (deadline.passed())
                return std::nullopt;
            for (const auto& crossing : crossed) {
                const int edge = crossing.first;
                stacks[edge].pop_back();
                meanSteps[edge] = meanOver(stacks[edge].back(), [&](int load) {
                    return traffic.costs().step(edge, static_cast<int>(decidedLoads[edge]) + load);
                });
            }
            const Path& best = *std::ranges::min_element(demands.shares, {}, meanPriceOf);
            addFlow(routing[demands.commodity], best.edges, 1);
            for (const int edge : best.edges)
                ++decidedLoads[edge];
        }
    }
    return routing;
}

} // namespace rubato::routing
