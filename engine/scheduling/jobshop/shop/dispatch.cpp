#include "engine/scheduling/jobshop/shop/dispatch.h"

#include "engine/proof/pricing/price_curve.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <queue>

namespace rubato::jobshop {
namespace {

/// Guesses each operation's time, at the speed that its job needs, or its processor around then.
std::vector<double> evenTimes(const Shop& shop) {
    constexpr double leastShare = 1e-7; // Of the window, so that no operation is lost in rounding.
    std::vector<TimePrice> densities;
    for (const ShopOperation& operation : shop.operations())
        densities.push_back({operation.processor, -1, operation.release, operation.deadline,
                             operation.weight / operation.window()});
    const std::vector<PriceCurve> speeds = processorCurves(densities, shop.processorCount());

    std::vector<double> times;
    for (int job = 0; job < shop.jobCount(); ++job) {
        const std::span<const ShopOperation> chain = shop.chain(job);
        const double weight = sumOf(chain, &ShopOperation::weight);
        for (const ShopOperation& operation : chain) {
            const PriceCurve& curve = speeds[operation.processor];
            const double speed =
                std::max(weight / (chain.back().deadline - chain.front().release),
                         curve.price[curve.stepAt(std::midpoint(operation.release, operation.deadline))]);
            times.push_back(
                std::clamp(operation.weight / speed, leastShare * operation.window(), operation.window()));
        }
    }
    return times;
}

/// When each operation must end if the rest of its job is to run as guessed.
std::vector<double> dueTimes(const Shop& shop, const std::vector<double>& times) {
    std::vector<double> due(times.size());
    for (int index = shop.operationCount() - 1; index >= 0; --index)
        due[index] = std::min(shop.operation(index).deadline,
                              shop.handsOver(index) ? due[index + 1] - times[index + 1] : infinity);
    return due;
}

/// The middle of each operation's run when deadlines only set priorities.
std::vector<double> listSchedule(const Shop& shop, const std::vector<double>& times) {
    using Entry = std::pair<double, int>;
    using Queue = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;
    const std::vector<double> due = dueTimes(shop, times);
    const int count = shop.operationCount();
    Queue events; // An operation arrives or, numbered from `count`, a processor looks for work.
    for (int job = 0; job < shop.jobCount(); ++job)
        if (!shop.chain(job).empty())
            events.emplace(shop.chain(job).front().release, shop.firstOperation(job));

    std::vector<Queue> waiting(shop.processorCount());
    std::vector<bool> isIdle(shop.processorCount(), true);
    std::vector<double> middles(count);
    while (!events.empty()) {
        const auto [now, event] = events.top();
        events.pop();
        const int processor = event < count ? shop.operation(event).processor : event - count;
        if (event < count) {
            waiting[processor].emplace(due[event], event);
            if (isIdle[processor])
                events.emplace(now, count + processor);
            isIdle[processor] = false;
        } else if (waiting[processor].empty()) {
            isIdle[processor] = true;
        } else {
            const int index = waiting[processor].top().second;
            waiting[processor].pop();
            middles[index] = now + times[index] / 2;
            events.emplace(now + times[index], event);
            if (shop.handsOver(index))
                events.emplace(std::max(now + times[index], shop.operation(index + 1).release), index + 1);
        }
    }
    return middles;
}

/// Orders the operations by these times, moved strictly into the windows and made to rise along each job.
/// Then no operation comes before one whose window has closed, so the order can be scheduled.
std::vector<int> feasibleOrder(const Shop& shop, std::vector<double> middles) {
    constexpr double margin = 0.01;
    std::vector<double> inside(middles.size());
    for (int index = 0; const ShopOperation& operation : shop.operations()) {
        if (shop.follows(index))
            middles[index] = std::max(middles[index], middles[index - 1]);
        inside[index] = std::clamp(middles[index], operation.release + margin * operation.window(),
                                   operation.deadline - margin * operation.window());
        if (shop.follows(index))
            inside[index] = std::max(inside[index], inside[index - 1]);
        ++index;
    }
    return orderBy(sizeOf(middles), [&](int index) { return std::pair(inside[index], middles[index]); });
}

/// Each operation takes its share of the time that is left for the longest path that begins with it.
Segments stretch(const Shop& shop, const std::vector<int>& order, const std::vector<double>& times) {
    struct Path {
        double deadline = infinity;
        double length = 0;
    };
    std::vector<Path> paths(order.size());
    std::vector<Path> ofJob(shop.jobCount());
    std::vector<Path> ofProcessor(shop.processorCount());
    for (auto index = order.rbegin(); index != order.rend(); ++index) {
        const ShopOperation& operation = shop.operation(*index);
        Path& job = ofJob[operation.job];
        Path& processor = ofProcessor[operation.processor];
        const double deadline = std::min({operation.deadline, job.deadline, processor.deadline});
        const double rest = std::max({0.0, job.length - (job.deadline - deadline),
                                      processor.length - (processor.deadline - deadline)});
        paths[*index] = job = processor = {deadline, times[*index] + rest};
    }

    Segments segments;
    std::vector<double> jobFree(shop.jobCount(), -infinity);
    std::vector<double> processorFree(shop.processorCount(), -infinity);
    for (const int index : order) {
        const ShopOperation& operation = shop.operation(index);
        const double start =
            std::max({operation.release, jobFree[operation.job], processorFree[operation.processor]});
        const double end = std::lerp(start, paths[index].deadline, times[index] / paths[index].length);
        jobFree[operation.job] = processorFree[operation.processor] = end;
        segments.push_back({index, start, end});
    }
    return segments;
}

/// Operations also wait, so they must run faster than evenly, or delays pile up. Tries several such paces,
/// unless the shop is too large to do that at once, and keeps the cheapest schedule.
template <class Middles>
Segments atBestPace(const Shop& shop, const Middles& middlesFor) {
    constexpr auto paces = std::to_array({0.5, 0.35, 0.7, 1.0});
    constexpr int mostOperations = 10'000;
    const std::vector<double> even = evenTimes(shop);
    Segments best;
    const auto tryTimes = [&](const auto& timeOf) {
        const std::vector<double> times = listOf(indicesBelow(shop.operationCount()), timeOf);
        Segments segments = stretch(shop, feasibleOrder(shop, middlesFor(times)), times);
        if (best.empty() || shop.energy(segments) < shop.energy(best))
            best = std::move(segments);
    };
    for (const double pace :
         std::span(paces).first(shop.operationCount() > mostOperations ? 1 : paces.size()))
        tryTimes([&](int index) { return pace * even[index]; });
    if (shop.problem().hasTopSpeed()) { // The order that is likeliest to fit.
        tryTimes([&](int index) {
            const ShopOperation& operation = shop.operation(index);
            const double least = operation.weight / operation.power.topSpeed();
            return least > 0 ? least : paces[1] * even[index];
        });
    }
    return best;
}

} // namespace

Segments dispatch(const Shop& shop) {
    return atBestPace(shop, [&](const std::vector<double>& times) { return listSchedule(shop, times); });
}

Segments dispatchLike(const Shop& shop, const Segments& earlier) {
    return atBestPace(shop, [&](const std::vector<double>& times) {
        std::vector<double> middles = listSchedule(shop, times);
        std::vector<double> longest(times.size(), 0);
        for (const Segment& segment : earlier) {
            if (segment.end - segment.start > longest[segment.operation]) {
                longest[segment.operation] = segment.end - segment.start;
                middles[segment.operation] = std::midpoint(segment.start, segment.end);
            }
        }
        return middles;
    });
}

} // namespace rubato::jobshop
