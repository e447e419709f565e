#include "engine/proof/pricing/preemptive_pricer.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <bit>

namespace rubato {

PreemptivePricer::PreemptivePricer(std::span<const TimePrice> prices, std::span<const Power> powers) {
    for (PriceCurve& curve : processorCurves(prices, sizeOf(powers))) {
        ProcessorPrices& own =
            ofProcessor_.emplace_back(ProcessorPrices{std::move(curve), powers[ofProcessor_.size()]});
        const std::vector<double>& price = own.curve.price;
        own.cheapest.push_back(indicesBelow(sizeOf(price)));
        for (int half = 1; 2 * half <= sizeOf(price); half *= 2) {
            const std::vector<int>& halves = own.cheapest.back();
            std::vector<int> wholes(halves.size() - half);
            for (int step = 0; step < sizeOf(wholes); ++step)
                wholes[step] =
                    price[halves[step]] <= price[halves[step + half]] ? halves[step] : halves[step + half];
            own.cheapest.push_back(std::move(wholes));
        }
    }
}

void PreemptivePricer::addRange(const ProcessorPrices& own, int first, int end) {
    if (first >= end)
        return;
    const int level = static_cast<int>(std::bit_width(static_cast<unsigned>(end - first))) - 1;
    const int left = own.cheapest[level][first];
    const int right = own.cheapest[level][end - (1 << level)];
    const int step = own.curve.price[left] <= own.curve.price[right] ? left : right;
    ranges_.push_back({own.curve.price[step], step, first, end});
    std::push_heap(ranges_.begin(), ranges_.end());
}

double PreemptivePricer::leastCost(std::span<const Choice> choices) {
    return choices.empty() ? 0 : leastOf(choices, [&](const Choice& choice) { return cost(choice); });
}

double PreemptivePricer::cost(const Choice& choice) {
    const ProcessorPrices& own = ofProcessor_[choice.processor];
    const Power& power = own.power;
    if (power.isLinear() || choice.weight == 0)
        return choice.weight;
    const std::vector<double>& times = own.curve.times;
    ranges_.clear();
    addRange(own, own.curve.stepAt(choice.release), own.curve.stepAt(choice.deadline) + 1);
    double owned = 0;
    double timeCost = 0;
    while (!ranges_.empty()) {
        std::pop_heap(ranges_.begin(), ranges_.end());
        const StepRange cheapest = ranges_.back();
        ranges_.pop_back();
        const double available = std::min(times[cheapest.step + 1], choice.deadline) -
                                 std::max(times[cheapest.step], choice.release);
        const double bought =
            std::clamp(power.cheapestTime(choice.weight, cheapest.price) - owned, 0.0, available);
        owned += bought;
        timeCost += bought * cheapest.price;
        if (bought < available)
            break;
        addRange(own, cheapest.first, cheapest.step);
        addRange(own, cheapest.step + 1, cheapest.end);
    }
    return power.energy(choice.weight, owned) + timeCost;
}

double PreemptivePricer::totalCost(std::span<const TimePrice> prices) {
    return sumOf(prices, [](const TimePrice& step) { return step.price * (step.end - step.start); });
}

} // namespace rubato
