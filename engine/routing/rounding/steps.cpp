#include "engine/routing/rounding/path_lottery.h"

#include "engine/base/text.h"

namespace rubato::routing {
namespace {

constexpr int mostPeeledPaths = 5;

std::string percent(double share) {
    return Text::brief(100 * share);
}

Step flowStep(const Run& run, const PathLottery& lottery) {
    int splitDemands = 0;
    for (const int commodity : lottery.split())
        splitDemands += lottery.traffic().commodities()[commodity].demandCount;
    const std::string value = Text::brief(run.best().relaxation.value_or(0));
    return {.title = Text::tr("Let the demands split"),
            .caption =
                Text::tr(
                    "Demands may split. The flow that was found costs %1; prices prove that no routing costs "
                    "less than %2.",
                    value, Text::briefBound(run.best().lowerBound)) +
                ' ' +
                (splitDemands == 0
                     ? Text::tr("It splits no demand, so every draw will give the same routing.")
                     : Text::tr("Demands that use more than one path: %1 of %2.", splitDemands,
                                run.network()->demandCount())),
            .edgeFlows = lottery.traffic().loadsOf(lottery.flow())};
}

/// Takes apart the demand whose likeliest path is least likely.
void addPeelingSteps(const Run& run, const PathLottery& lottery, std::vector<Step>& steps) {
    const Traffic& traffic = lottery.traffic();
    const int commodity = *std::ranges::min_element(lottery.split(), {}, [&](int each) {
        return lottery.flow()[each].front().flow / traffic.commodities()[each].count;
    });
    const int demand = traffic.commodities()[commodity].firstDemand;
    const std::string& name = run.instance().demands[demand].id;
    const double count = traffic.commodities()[commodity].count;
    const std::vector<Path>& paths = lottery.flow()[commodity];
    const auto flowFrom = [&](int first) {
        std::vector<double> flows = traffic.loadsOf({{paths.begin() + first, paths.end()}});
        for (double& flow : flows)
            flow *= traffic.network().demand(demand).count / count;
        return flows;
    };

    Step step{.title = Text::tr("Follow one demand"),
              .caption = Text::tr("This is the flow of %1 alone. It comes apart into %2 paths.", name,
                                  sizeOf(paths)),
              .edgeFlows = flowFrom(0),
              .focus = {demand}};
    steps.push_back(step);
    double left = 1;
    for (int peeled = 1; peeled <= std::min(sizeOf(paths), mostPeeledPaths); ++peeled) {
        const Path& path = paths[peeled - 1];
        const double chance = path.flow / count;
        left -= chance;
        step.title = Text::tr("Peel off path %1", peeled);
        step.caption = peeled == sizeOf(paths)
                           ? Text::tr("The last path carries the remaining %1 % of %2. Each path's share is "
                                      "now its chance of being drawn.",
                                      percent(chance), name)
                           : Text::tr("This path carries %1 % of %2. Taking it away leaves %3 % in the flow.",
                                      percent(chance), name, percent(left));
        step.paths.push_back(
            {.item = demand, .edges = traffic.oriented(demand, path.edges), .chance = chance});
        step.edgeFlows = flowFrom(peeled);
        steps.push_back(step);
    }
}

} // namespace

void recordRoundingSteps(Run& run, const PathLottery& lottery, const Flow& cheapestDraw) {
    Insight& insight = run.insight();
    insight.steps.push_back(flowStep(run, lottery));
    if (!lottery.split().empty())
        addPeelingSteps(run, lottery, insight.steps);
    const Rounding& rounding = *run.best().rounding;
    if (insight.expectation) {
        insight.steps.push_back(
            {.title = Text::tr("Paths with chances"),
             .caption = Text::tr("Every demand picks a path on its own. The expected energy is %1. "
                                 "It cannot be more than the flow's cost times the guarantee, Bell(α) = %2.",
                                 Text::brief(*insight.expectation), Text::brief(rounding.guarantee)),
             .paths = insight.chances});
    }
    insight.steps.push_back(
        {.title = Text::tr("Draw"),
         .caption = Text::tr("The cheapest draw costs %1. Draws made: %2.",
                             Text::brief(lottery.traffic().valueOf(cheapestDraw)), sizeOf(rounding.energies)),
         .plan = {.routes = lottery.traffic().routesOf(cheapestDraw)}});
}

void recordPolishStep(Run& run, double energyOfDraw) {
    constexpr double visibleSaving = 1e-9;
    const std::string energy = Text::brief(run.energy());
    const std::string bound = Text::briefBound(run.best().certificate.bound);
    const double saving = 1 - run.energy() / energyOfDraw;
    run.recordBest(Text::tr("Polish"),
                   saving > visibleSaving
                       ? Text::tr("Rerouting demands saves %1 % and brings the energy to %2. The edge prices "
                                  "prove that no routing costs less than %3.",
                                  percent(saving), energy, bound)
                       : Text::tr("Rerouting finds nothing cheaper than %1. The edge prices prove that no "
                                  "routing costs less than %2.",
                                  energy, bound));
}

} // namespace rubato::routing
