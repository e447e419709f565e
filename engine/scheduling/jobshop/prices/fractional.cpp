#include "engine/scheduling/jobshop/prices/fractional.h"

#include "engine/base/text.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

int cellOf(const Shop& shop, const TimeGrid& grid, const Purchase& purchase) {
    return shop.stage(purchase.stage).processor * grid.size() + purchase.step;
}

/// Itineraries are too many to chart, so they are grouped by when half of the job's weight is done.
std::string labelOf(const Shop& shop, const TimeGrid& grid, int job, const Itinerary& itinerary) {
    constexpr double groups = 8;
    double left = 0;
    for (const Stage& stage : shop.chain(job))
        left += stage.weight / 2;
    auto middle = itinerary.begin();
    while (middle + 1 != itinerary.end() && left > middle->weight)
        left -= (middle++)->weight;
    const double release = shop.chain(job).front().release;
    const double window = shop.chain(job).back().deadline - release;
    const double group = std::ceil((grid.times()[middle->step + 1] - release) / window * groups);
    const double elapsed = window * group / groups;
    if (shop.origin() == 0 && std::abs(release) < 100 * window)
        return Text::tr("half done by %1", Text::brief(release + elapsed));
    return Text::tr("half done within %1", Text::brief(elapsed));
}

} // namespace

void Mixture::add(int job, double chance, Itinerary itinerary) {
    const auto same = std::ranges::find(ofJob[job], itinerary, &Share::itinerary);
    if (same != ofJob[job].end())
        same->chance += chance;
    else if (!itinerary.empty())
        ofJob[job].push_back({chance, std::move(itinerary)});
}

double energyOf(const Shop& shop, const Itinerary& itinerary) {
    double energy = 0;
    for (const Purchase& purchase : itinerary)
        energy +=
            shop.problem().power(shop.stage(purchase.stage).processor).energy(purchase.weight, purchase.time);
    return energy;
}

void makeFeasible(const Shop& shop, Mixture& mixture) {
    const TimeGrid& grid = mixture.grid;
    std::vector<double> fullness(shop.processorCount() * grid.lengths().size(), 0);
    for (std::vector<Share>& shares : mixture.ofJob) {
        double total = 0;
        for (const Share& share : shares)
            total += share.chance;
        for (Share& share : shares) {
            share.chance /= total;
            for (const Purchase& purchase : share.itinerary)
                fullness[cellOf(shop, grid, purchase)] +=
                    share.chance * purchase.time / grid.lengths()[purchase.step];
        }
    }
    mixture.value = 0;
    for (std::vector<Share>& shares : mixture.ofJob) {
        for (Share& share : shares) {
            for (Purchase& purchase : share.itinerary)
                purchase.time /= std::max(1.0, fullness[cellOf(shop, grid, purchase)]);
            mixture.value += share.chance * energyOf(shop, share.itinerary);
        }
    }
}

Lottery lotteryOf(const Shop& shop, const Mixture& mixture) {
    const TimeGrid& grid = mixture.grid;
    Lottery lottery{.ofJob = std::vector<std::vector<Configuration>>(shop.jobCount())};
    std::vector<int> numberOf(shop.processorCount() * grid.lengths().size(), -1); // Only cells in use.
    for (int job = 0; job < shop.jobCount(); ++job) {
        for (const Share& share : mixture.ofJob[job]) {
            Configuration configuration{share.chance, labelOf(shop, grid, job, share.itinerary)};
            for (const Purchase& purchase : share.itinerary) {
                const Stage& stage = shop.stage(purchase.stage);
                int& cell = numberOf[cellOf(shop, grid, purchase)];
                if (cell < 0) {
                    cell = sizeOf(lottery.cells);
                    lottery.cells.push_back({stage.processor, shop.origin() + grid.times()[purchase.step],
                                             shop.origin() + grid.times()[purchase.step + 1]});
                }
                configuration.loads.push_back({stage.task, cell, purchase.weight});
            }
            lottery.ofJob[job].push_back(std::move(configuration));
        }
    }
    return lottery;
}

} // namespace rubato::jobshop
