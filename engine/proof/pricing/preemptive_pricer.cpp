#include "engine/proof/pricing/preemptive_pricer.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace rubato {

TimeMarket::TimeMarket(std::span<const TimePrice> prices, int processorCount) {
    for (PriceCurve& curve : processorCurves(prices, processorCount)) {
        Lane& lane = lanes_.emplace_back(Lane{std::move(curve)});
        const std::vector<double>& price = lane.curve.price;
        std::vector<int>& singles = lane.cheapest.emplace_back(price.size());
        std::iota(singles.begin(), singles.end(), 0);
        for (int half = 1; 2 * half <= sizeOf(price); half *= 2) {
            const std::vector<int>& halves = lane.cheapest.back();
            std::vector<int> wholes(halves.size() - half);
            for (int step = 0; step < sizeOf(wholes); ++step)
                wholes[step] =
                    price[halves[step]] <= price[halves[step + half]] ? halves[step] : halves[step + half];
            lane.cheapest.push_back(std::move(wholes));
        }
    }
}

void TimeMarket::offer(const Lane& lane, int first, int end) {
    if (first >= end)
        return;
    const int level = static_cast<int>(std::bit_width(static_cast<unsigned>(end - first))) - 1;
    const int left = lane.cheapest[level][first];
    const int right = lane.cheapest[level][end - (1 << level)];
    const int step = lane.curve.price[left] <= lane.curve.price[right] ? left : right;
    offers_.push_back({lane.curve.price[step], step, first, end});
    std::push_heap(offers_.begin(), offers_.end());
}

double TimeMarket::cost(const Choice& choice, const Power& power) {
    if (power.isLinear() || choice.weight == 0)
        return choice.weight;
    const Lane& lane = lanes_[choice.processor];
    const std::vector<double>& times = lane.curve.times;
    offers_.clear();
    offer(lane, lane.curve.stepAt(choice.release), lane.curve.stepAt(choice.deadline) + 1);
    double owned = 0;
    double rent = 0;
    while (!offers_.empty()) {
        std::pop_heap(offers_.begin(), offers_.end());
        const Offer cheapest = offers_.back();
        offers_.pop_back();
        const double available = std::min(times[cheapest.step + 1], choice.deadline) -
                                 std::max(times[cheapest.step], choice.release);
        const double bought =
            std::clamp(power.cheapestTime(choice.weight, cheapest.price) - owned, 0.0, available);
        owned += bought;
        rent += bought * cheapest.price;
        if (bought < available)
            break;
        offer(lane, cheapest.first, cheapest.step);
        offer(lane, cheapest.step + 1, cheapest.end);
    }
    return power.energy(choice.weight, owned) + rent;
}

double TimeMarket::totalRent(std::span<const TimePrice> prices) {
    double rent = 0;
    for (const TimePrice& step : prices)
        rent += step.price * (step.end - step.start);
    return rent;
}

} // namespace rubato
