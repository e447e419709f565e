#include "engine/scheduling/jobshop/prices/fractional.h"

#include "engine/base/text.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

int cellOf(const Shop& shop, const TimeGrid& grid, const TimeUse& use) {
    return shop.operation(use.operation).processor * grid.size() + use.step;
}

/// Configurations are too many to chart, so they are grouped by when half of the job's weight is done.
std::string labelOf(const Shop& shop, const TimeGrid& grid, int job, const JobConfiguration& configuration) {
    constexpr double groups = 8;
    double left = sumOf(shop.chain(job), &ShopOperation::weight) / 2;
    auto middle = configuration.begin();
    while (middle + 1 != configuration.end() && left > middle->weight)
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

void FractionalSolution::add(int job, double chance, JobConfiguration configuration) {
    const auto same = std::ranges::find(ofJob[job], configuration, &Share::configuration);
    if (same != ofJob[job].end())
        same->chance += chance;
    else if (!configuration.empty())
        ofJob[job].push_back({chance, std::move(configuration)});
}

double energyOf(const Shop& shop, const JobConfiguration& configuration) {
    return sumOf(configuration, [&](const TimeUse& use) {
        return shop.problem().power(shop.operation(use.operation).processor).energy(use.weight, use.time);
    });
}

void makeFeasible(const Shop& shop, FractionalSolution& fractional) {
    const TimeGrid& grid = fractional.grid;
    std::vector<double> fullness(shop.processorCount() * grid.lengths().size(), 0);
    for (std::vector<Share>& shares : fractional.ofJob) {
        normalise(shares, &Share::chance);
        for (const Share& share : shares)
            for (const TimeUse& use : share.configuration)
                fullness[cellOf(shop, grid, use)] += share.chance * use.time / grid.length(use.step);
    }
    fractional.value = 0;
    for (std::vector<Share>& shares : fractional.ofJob) {
        for (Share& share : shares) {
            for (TimeUse& use : share.configuration) {
                use.time /= std::max(1.0, fullness[cellOf(shop, grid, use)]);
                fractional.fits =
                    fractional.fits && shop.operation(use.operation).power.reaches(use.weight / use.time);
            }
            fractional.value += share.chance * energyOf(shop, share.configuration);
        }
    }
}

Lottery lotteryOf(const Shop& shop, const FractionalSolution& fractional) {
    const TimeGrid& grid = fractional.grid;
    Lottery lottery{.ofJob = std::vector<std::vector<Configuration>>(shop.jobCount())};
    std::vector<int> numberOf(shop.processorCount() * grid.lengths().size(), -1); // Only cells in use.
    for (int job = 0; job < shop.jobCount(); ++job) {
        for (const Share& share : fractional.ofJob[job]) {
            Configuration configuration{share.chance, labelOf(shop, grid, job, share.configuration)};
            configuration.energy = energyOf(shop, share.configuration);
            for (const TimeUse& use : share.configuration) {
                const ShopOperation& operation = shop.operation(use.operation);
                int& cell = numberOf[cellOf(shop, grid, use)];
                if (cell < 0) {
                    cell = sizeOf(lottery.cells);
                    lottery.cells.push_back({operation.processor, shop.origin() + grid.times()[use.step],
                                             shop.origin() + grid.times()[use.step + 1]});
                }
                configuration.loads.push_back({operation.task, cell, use.weight});
                configuration.time += use.time;
            }
            lottery.ofJob[job].push_back(std::move(configuration));
        }
    }
    return lottery;
}

} // namespace rubato::jobshop
