#include "ui/charts/timeline/profile.h"

#include "engine/base/basics.h"
#include "engine/model/power.h"
#include "engine/proof/pricing/price_curve.h"

namespace rubato::ui {
namespace {

std::vector<Slab> speedSlabs(const Scene& scene, const ScheduleIndex& index, int processor) {
    const std::vector<Piece>& pieces = scene.pieces();
    std::vector<double> times;
    for (const int piece : index.on(processor))
        times.insert(times.end(), {pieces[piece].start, pieces[piece].end});
    std::ranges::sort(times);
    std::vector<Slab> slabs;
    for (int end = 1; end < sizeOf(times); ++end) {
        const Range time{times[end - 1], times[end]};
        if (time.length() == 0)
            continue;
        double base = 0;
        for (const int piece : index.during(processor, time)) {
            // A solution's pieces overlap only by rounding, which must not show as a spike.
            if (pieces[piece].end < time.to || (base > 0 && index.track(piece).count == 1))
                continue;
            const double top = base + index.chance(piece) * pieces[piece].speed;
            slabs.push_back({time, std::exchange(base, top), {top, top}, piece});
        }
    }
    return slabs;
}

void toPower(std::vector<Slab>& slabs, const Power& power) {
    const auto drawnAt = [&power](double speed) { return speed > 0 ? power.drawnOrMixedAt(speed) : 0; };
    for (Slab& slab : slabs) {
        slab.base = drawnAt(slab.base);
        slab.top.from = slab.top.to = drawnAt(slab.top.from);
    }
}

std::vector<Slab> accumulated(const std::vector<Slab>& powers) {
    std::vector<Slab> slabs;
    double energy = 0;
    for (int position = 0; position < sizeOf(powers); ++position) {
        const Slab& power = powers[position];
        if (position + 1 < sizeOf(powers) && powers[position + 1].time == power.time)
            continue;
        if (!slabs.empty() && slabs.back().time.to < power.time.from)
            slabs.push_back({{slabs.back().time.to, power.time.from}, 0, {energy, energy}});
        const double before = std::exchange(energy, energy + power.top.from * power.time.length());
        slabs.push_back({power.time, 0, {before, energy}, power.piece});
    }
    return slabs;
}

std::vector<Slab> priceSlabs(const PriceCurve& curve) {
    std::vector<Slab> slabs;
    for (int step = 0; step + 1 < sizeOf(curve.times); ++step)
        if (const Range time{curve.times[step], curve.times[step + 1]};
            curve.price[step] > 0 && std::isfinite(time.length()))
            slabs.push_back({time, 0, {curve.price[step], curve.price[step]}});
    return slabs;
}

} // namespace

Profile::Profile(const Scene& scene, const ScheduleIndex& index, Quantity quantity,
                 const std::vector<int>& shown, Range span)
    : topSpeeds_(scene.instance->processors.size(), infinity) {
    const std::vector<Processor>& processors = scene.instance->processors;
    if (quantity == Quantity::Price) {
        const std::vector<TimePrice> none;
        for (const PriceCurve& curve : processorCurves(
                 scene.solution ? scene.solution->certificate.timePrices : none, sizeOf(processors)))
            lanes_.push_back(priceSlabs(curve));
    }
    for (int processor = sizeOf(lanes_); processor < sizeOf(processors); ++processor) {
        const Power power(processors[processor]);
        topSpeeds_[processor] = power.topSpeed();
        std::vector<Slab> slabs = speedSlabs(scene, index, processor);
        if (quantity != Quantity::Speed)
            toPower(slabs, power);
        lanes_.push_back(quantity == Quantity::Energy ? accumulated(slabs) : std::move(slabs));
    }
    std::vector<std::pair<double, double>> tops;
    for (const int processor : shown)
        for (const Slab& slab : during(processor, span))
            tops.emplace_back(slab.top.to, quantity == Quantity::Energy ? 0 : slab.time.length());
    // Powers and prices spread further than speeds do, and energy so far has no spikes.
    top_ = scaleTop(std::move(tops), quantity == Quantity::Speed    ? tolerableSpike
                                     : quantity == Quantity::Energy ? infinity
                                                                    : 3 * tolerableSpike);
}

std::span<const Slab> Profile::during(int processor, Range time) const {
    const std::vector<Slab>& lane = lanes_[processor];
    const auto first =
        std::ranges::partition_point(lane, [time](const Slab& slab) { return slab.time.to <= time.from; });
    return {first, std::partition_point(first, lane.end(),
                                        [time](const Slab& slab) { return slab.time.from < time.to; })};
}

} // namespace rubato::ui
