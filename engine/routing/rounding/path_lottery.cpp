#include "engine/routing/rounding/path_lottery.h"

#include "engine/rounding/draws.h"
#include "engine/routing/rounding/binomial.h"
#include "engine/routing/rounding/expectation.h"

#include <atomic>

namespace rubato::routing {
namespace {

constexpr double negligibleFlow = 1e-10;
/// No chart shows more, and listing them would delay a stop.
constexpr int mostChances = 200'000;

void tidy(std::vector<Path>& paths, int count) {
    std::erase_if(paths, [](const Path& path) { return path.flow < negligibleFlow; });
    std::ranges::stable_sort(paths, std::greater(), &Path::flow);
    double rest = count;
    for (const Path& path : std::span(paths).subspan(1))
        rest -= path.flow;
    paths.front().flow = rest;
}

std::vector<Chance> chancesOf(const PathLottery& lottery, const std::vector<std::atomic<long long>>& taken,
                              int draws) {
    const Traffic& traffic = lottery.traffic();
    std::vector<int> firstInDraw(traffic.commodityCount(), -1);
    for (int position = 0; const int commodity : lottery.split()) {
        firstInDraw[commodity] = position;
        position += sizeOf(lottery.flow()[commodity]);
    }
    std::vector<Chance> chances;
    for (int demand = 0; demand < traffic.network().demandCount() && sizeOf(chances) < mostChances;
         ++demand) {
        const int commodity = traffic.commodityOf(demand);
        const double count = traffic.commodities()[commodity].count;
        for (int position = firstInDraw[commodity]; const Path& path : lottery.flow()[commodity]) {
            chances.push_back(
                {.item = demand,
                 .edges = traffic.oriented(demand, path.edges),
                 .chance = path.flow / count,
                 .drawn = position < 0 ? 1 : static_cast<double>(taken[position++]) / count / draws});
        }
    }
    return chances;
}

Sample sampleOf(const PathLottery& lottery, const PathLottery::Draw& draw) {
    const Plan plan{.routes = lottery.traffic().routesOf(lottery.routingOf(draw))};
    Sample sample{plan, plan, {}, lottery.energyOf(draw)};
    std::vector<std::vector<int>> demands(lottery.traffic().edgeCount());
    std::vector<int> loads(demands.size());
    for (const Route& route : plan.routes) {
        for (const int edge : route.edges) {
            loads[edge] += route.count;
            if (demands[edge].empty() || demands[edge].back() != route.demand)
                demands[edge].push_back(route.demand);
        }
    }
    for (int edge = 0; edge < sizeOf(loads); ++edge)
        if (loads[edge] > 1)
            sample.collisions.push_back({.edge = edge, .items = std::move(demands[edge])});
    return sample;
}

} // namespace

PathLottery::PathLottery(std::shared_ptr<const Traffic> traffic, Flow flow)
    : traffic_(std::move(traffic)), flow_(std::move(flow)), certainLoads_(traffic_->edgeCount()) {
    for (int commodity = 0; commodity < traffic_->commodityCount(); ++commodity) {
        const int count = traffic_->commodities()[commodity].count;
        std::vector<Path>& paths = flow_[commodity];
        tidy(paths, count);
        if (paths.size() > 1) {
            split_.push_back(commodity);
            drawSize_ += sizeOf(paths);
        } else {
            for (const int edge : paths.front().edges)
                certainLoads_[edge] += count;
        }
    }
}

PathLottery::Draw PathLottery::draw(Random& random) const {
    Draw taken;
    taken.reserve(drawSize_);
    for (const int commodity : split_) {
        int undecided = traffic_->commodities()[commodity].count;
        double flowLeft = undecided;
        for (const Path& path : flow_[commodity]) {
            const bool takesRest = undecided == 0 || &path == &flow_[commodity].back();
            taken.push_back(takesRest ? undecided : drawBinomial(random, undecided, path.flow / flowLeft));
            undecided -= taken.back();
            flowLeft -= path.flow;
        }
    }
    return taken;
}

double PathLottery::energyOf(const Draw& draw) const {
    std::vector<int> loads = certainLoads_;
    for (int position = 0; const int commodity : split_) {
        for (const Path& path : flow_[commodity]) {
            if (const int count = draw[position++]; count > 0) {
                for (const int edge : path.edges)
                    loads[edge] += count;
            }
        }
    }
    return traffic_->costs().energy(loads);
}

Flow PathLottery::routingOf(const Draw& draw) const {
    Flow routing = flow_;
    for (int position = 0; const int commodity : split_) {
        for (Path& path : routing[commodity])
            path.flow = draw[position++];
    }
    return routing;
}

Flow roundFlow(Run& run, const std::shared_ptr<const PathLottery>& lottery) {
    const Traffic& traffic = lottery->traffic();
    std::vector<std::atomic<long long>> taken(lottery->drawSize());
    std::atomic<int> draws = 0;
    const Draws drawn = drawSamples(run, [&](Random& random) {
        const PathLottery::Draw draw = lottery->draw(random);
        for (int position = 0; position < sizeOf(draw); ++position) {
            if (draw[position] > 0)
                taken[position] += draw[position];
        }
        ++draws;
        return DrawCost{lottery->energyOf(draw)};
    });
    const auto drawAgain = [lottery, seed = run.options().seed](int index) {
        Random random = randomForDraw(seed, index);
        return lottery->draw(random);
    };
    Flow cheapest = lottery->routingOf(drawAgain(drawn.cheapestFirst.front()));

    Insight& insight = run.insight();
    insight.chances = chancesOf(*lottery, taken, draws);
    insight.expectation = meanEnergy(traffic, lottery->flow(), run.deadline());
    insight.redraw = [lottery, drawAgain](int index) { return sampleOf(*lottery, drawAgain(index)); };
    if (run.recordsSteps())
        recordRoundingSteps(run, *lottery, cheapest);
    return cheapest;
}

} // namespace rubato::routing
