#include "engine/scheduling/migratory/paper_oracle.h"

#include "engine/base/basics.h"
#include "engine/numeric/matching.h"

#include <algorithm>

namespace rubato::migratory {

SpeedGrid SpeedGrid::within(double error, double largestAlpha, int jobs) {
    constexpr double finest = 1e-10;
    constexpr double shareOfSlivers = 0.05;
    return {std::max(std::log1p(error) / largestAlpha, finest),
            std::max(shareOfSlivers * error / (largestAlpha * jobs), finest)};
}

double SpeedGrid::fastest(const Choice& choice) const {
    // Far from time 0, doubles cannot hold a piece that is much shorter than this.
    constexpr double shortestShareOfTime = 4 * std::numeric_limits<double>::epsilon();
    const double window = choice.window();
    const double shortest =
        shortestShareOfTime * std::max(std::abs(choice.release), std::abs(choice.deadline));
    return atLeast(choice.weight / std::max(sliver * window, std::min(shortest, window)));
}

MatchingOracle::MatchingOracle(const ChoiceTable& table) : table_(table), intervals_(table) {
    for (int job = 0; job < sizeOf(table.ofTask); ++job)
        for (const Choice& choice : table.ofTask[job])
            offers_.push_back({{job, &choice}});
    std::ranges::stable_sort(offers_, {}, [](const Offer& offer) { return offer.runner.choice->release; });
}

void MatchingOracle::setPrices(std::span<const double> prices, const SpeedGrid& grid) {
    for (Offer& offer : offers_) {
        const Choice& choice = *offer.runner.choice;
        const Power& power = table_.power[choice.processor];
        const double pay = prices[offer.runner.job] / choice.weight;
        const double ideal = power.mostProfitableSpeed(1, pay);
        const double above = std::min(grid.atLeast(ideal), grid.fastest(choice));
        offer.profit = 0;
        for (const double speed : {above, above / std::exp(grid.logStep)}) {
            const double profit = pay * speed - power.at(speed);
            if (profit > offer.profit && profit < infinity) {
                offer.profit = profit;
                offer.runner.speed = speed;
            }
        }
    }
    released_ = 0;
    alive_.clear();
}

SpeedConfiguration MatchingOracle::best(int interval) {
    const double now = intervals_.start(interval);
    for (; released_ < sizeOf(offers_) && offers_[released_].runner.choice->release <= now; ++released_)
        if (offers_[released_].profit > 0)
            alive_.push_back(&offers_[released_]);
    std::erase_if(alive_, [&](const Offer* offer) { return offer->runner.choice->deadline <= now; });

    std::vector<int> jobs = listOf(alive_, [](const Offer* offer) { return offer->runner.job; });
    sortUnique(jobs);
    const auto rowOf = [&](const Offer* offer) {
        return std::ranges::lower_bound(jobs, offer->runner.job) - jobs.begin();
    };
    const int columns = sizeOf(table_.power);
    std::vector<double> profits(jobs.size() * columns, 0);
    for (const Offer* offer : alive_)
        profits[rowOf(offer) * columns + offer->runner.choice->processor] = offer->profit;

    const Matching matching = heaviestMatching(profits, sizeOf(jobs), columns);
    SpeedConfiguration configuration{interval};
    for (const Offer* offer : alive_)
        if (matching.columnOfRow[rowOf(offer)] == offer->runner.choice->processor)
            configuration.runners.push_back(offer->runner);
    std::ranges::sort(configuration.runners, {},
                      [](const Runner& runner) { return runner.choice->processor; });
    return configuration;
}

} // namespace rubato::migratory
