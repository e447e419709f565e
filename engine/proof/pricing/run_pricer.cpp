#include "engine/proof/pricing/run_pricer.h"

#include <algorithm>

namespace rubato {
namespace {

/// Widens the range of lengths that are tried, so that rounding cannot hide the best one.
constexpr double leeway = 1e-9;

} // namespace

void RunPricer::setPrices(const PriceCurve& curve, const Power& power) {
    power_ = power;
    forward_.clear();
    backward_.clear();
    if (power.isLinear())
        return;
    for (int index = 0; index < sizeOf(curve.price); ++index) {
        const double price = curve.price[index];
        if (index > 0 && price == curve.price[index - 1])
            continue;
        forward_.push_back({curve.times[index], power.cheapestSpeed(price), price});
    }
    forward_.push_back({infinity});
    for (int index = sizeOf(forward_) - 2; index >= 0; --index) {
        backward_.push_back(forward_[index]);
        backward_.back().start = -forward_[index + 1].start;
    }
    backward_.push_back({infinity});
    addUpCosts(forward_);
    addUpCosts(backward_);
}

/// The endless first and last steps are left out: no run covers one of them whole.
void RunPricer::addUpCosts(Steps& steps) {
    steps[0].costBefore = steps[1].costBefore = 0;
    for (int index = 2; index + 1 < sizeOf(steps); ++index) {
        const Step& before = steps[index - 1];
        steps[index].costBefore = before.costBefore + before.price * (steps[index].start - before.start);
    }
}

/// A run with both ends inside steps can slide at no cost, so a best one has an end on a step's edge.
PricedRun RunPricer::cheapest(const Choice& choice) const {
    if (power_.isLinear())
        return {choice.release, choice.release, choice.weight, 1};
    PricedRun best{-choice.deadline, -choice.release};
    growFromEachDrop(backward_, {.release = best.start, .deadline = best.end, .weight = choice.weight}, best);
    best = {-best.end, -best.start, best.cost, best.effort};
    growFromEachDrop(forward_, choice, best);
    return best;
}

/// If a best run starts on an edge, it gains nothing by starting earlier or later. So the price drops there,
/// and the run's length lies between those wanted at the two prices. That leaves few ends to try.
void RunPricer::growFromEachDrop(const Steps& steps, const Choice& choice, PricedRun& best) const {
    const double weight = choice.weight;
    const auto endOf = [&](int step) { return std::min(steps[step + 1].start, choice.deadline); };
    const int opening =
        static_cast<int>(std::ranges::upper_bound(steps, choice.release, {}, &Step::start) - steps.begin()) -
        1;
    for (int first = opening, nearest = opening; steps[first].start < choice.deadline; ++first) {
        ++best.effort;
        const double start = std::max(steps[first].start, choice.release);
        const double shortest =
            first == opening ? 0 : weight * steps[first - 1].speed.timePerWork * (1 - leeway);
        const double longest = weight * steps[first].speed.timePerWork * (1 + leeway);
        if (shortest > std::min(longest, choice.deadline - start))
            continue;
        nearest = std::max(nearest, first);
        for (; nearest > first && steps[nearest].start - start >= shortest; --nearest)
            ++best.effort;
        while (endOf(nearest) - start < shortest)
            ++nearest;

        const double openingCost = steps[first].price * (endOf(first) - start);
        for (int last = nearest; steps[last].start < choice.deadline; ++last) {
            ++best.effort;
            const Step& step = steps[last];
            const double owned = last == first ? 0 : step.start - start;
            const double paid =
                last == first ? 0 : openingCost + (step.costBefore - steps[first + 1].costBefore);
            if (owned > longest || paid >= best.cost)
                break;
            const double wanted = weight * step.speed.timePerWork;
            const double room = endOf(last) - start;
            const bool wantsMore = wanted > room;
            if (wanted < owned || (wantsMore && endOf(last) < choice.deadline &&
                                   weight * steps[last + 1].speed.timePerWork > room))
                continue;
            const double length = std::min(wanted, room);
            const double timeCost = paid + step.price * (length - owned);
            double cost = timeCost + weight * step.speed.energyPerWork;
            if (wantsMore && cost < best.cost)
                cost = timeCost + power_.energy(weight, length);
            if (cost < best.cost)
                best = {start, std::min(start + length, choice.deadline), cost, best.effort};
        }
    }
}

} // namespace rubato
