#include "engine/scheduling/jobshop/shop/dispatch.h"

#include "engine/proof/pricing/price_curve.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <queue>

namespace rubato::jobshop {
namespace {

/// A guess at how long each stage will run: at the speed that its job needs, or its processor around then.
std::vector<double> evenTimes(const Shop& shop) {
    constexpr double leastShare = 1e-7; // Of the window, so that no stage is lost in rounding.
    std::vector<TimePrice> densities;
    for (const Stage& stage : shop.stages())
        densities.push_back(
            {stage.processor, -1, stage.release, stage.deadline, stage.weight / stage.window()});
    const std::vector<PriceCurve> speeds = processorCurves(densities, shop.processorCount());

    std::vector<double> times;
    for (int job = 0; job < shop.jobCount(); ++job) {
        const std::span<const Stage> chain = shop.chain(job);
        double weight = 0;
        for (const Stage& stage : chain)
            weight += stage.weight;
        for (const Stage& stage : chain) {
            const PriceCurve& curve = speeds[stage.processor];
            const double speed =
                std::max(weight / (chain.back().deadline - chain.front().release),
                         curve.price[curve.stepAt(std::midpoint(stage.release, stage.deadline))]);
            times.push_back(std::clamp(stage.weight / speed, leastShare * stage.window(), stage.window()));
        }
    }
    return times;
}

bool hasSuccessor(const Shop& shop, int index) {
    return index + 1 < shop.firstStage(shop.stage(index).job + 1);
}

/// When each stage must end if the rest of its job is to run as guessed.
std::vector<double> dueTimes(const Shop& shop, const std::vector<double>& times) {
    std::vector<double> due(times.size());
    for (int index = shop.stageCount() - 1; index >= 0; --index)
        due[index] = std::min(shop.stage(index).deadline,
                              hasSuccessor(shop, index) ? due[index + 1] - times[index + 1] : infinity);
    return due;
}

/// The middle of each stage's run when deadlines only set priorities.
std::vector<double> listSchedule(const Shop& shop, const std::vector<double>& times) {
    using Entry = std::pair<double, int>;
    using Queue = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;
    const std::vector<double> due = dueTimes(shop, times);
    const int count = shop.stageCount();
    Queue events; // A stage arrives or, numbered from `count`, a processor looks for work.
    for (int job = 0; job < shop.jobCount(); ++job)
        if (!shop.chain(job).empty())
            events.emplace(shop.chain(job).front().release, shop.firstStage(job));

    std::vector<Queue> waiting(shop.processorCount());
    std::vector<bool> isIdle(shop.processorCount(), true);
    std::vector<double> middles(count);
    while (!events.empty()) {
        const auto [now, event] = events.top();
        events.pop();
        const int processor = event < count ? shop.stage(event).processor : event - count;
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
            if (hasSuccessor(shop, index))
                events.emplace(std::max(now + times[index], shop.stage(index + 1).release), index + 1);
        }
    }
    return middles;
}

/// Orders the stages by these times, moved strictly into the windows and made to rise along each job.
/// Then no stage comes before one whose window has closed, so the order can be scheduled.
std::vector<int> feasibleOrder(const Shop& shop, std::vector<double> middles) {
    constexpr double margin = 0.01;
    std::vector<double> inside(middles.size());
    for (int index = 0; const Stage& stage : shop.stages()) {
        const bool isFirst = index == shop.firstStage(stage.job);
        if (!isFirst)
            middles[index] = std::max(middles[index], middles[index - 1]);
        inside[index] = std::clamp(middles[index], stage.release + margin * stage.window(),
                                   stage.deadline - margin * stage.window());
        if (!isFirst)
            inside[index] = std::max(inside[index], inside[index - 1]);
        ++index;
    }
    std::vector<int> order(middles.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return std::pair(inside[index], middles[index]); });
    return order;
}

/// Each stage takes its share of the time that is left for the longest path that begins with it.
Stints stretch(const Shop& shop, const std::vector<int>& order, const std::vector<double>& times) {
    struct Path {
        double deadline = infinity;
        double length = 0;
    };
    std::vector<Path> paths(order.size());
    std::vector<Path> ofJob(shop.jobCount());
    std::vector<Path> ofProcessor(shop.processorCount());
    for (auto index = order.rbegin(); index != order.rend(); ++index) {
        const Stage& stage = shop.stage(*index);
        Path& job = ofJob[stage.job];
        Path& processor = ofProcessor[stage.processor];
        const double deadline = std::min({stage.deadline, job.deadline, processor.deadline});
        const double rest = std::max({0.0, job.length - (job.deadline - deadline),
                                      processor.length - (processor.deadline - deadline)});
        paths[*index] = job = processor = {deadline, times[*index] + rest};
    }

    Stints stints;
    std::vector<double> jobFree(shop.jobCount(), -infinity);
    std::vector<double> processorFree(shop.processorCount(), -infinity);
    for (const int index : order) {
        const Stage& stage = shop.stage(index);
        const double start = std::max({stage.release, jobFree[stage.job], processorFree[stage.processor]});
        const double end = std::lerp(start, paths[index].deadline, times[index] / paths[index].length);
        jobFree[stage.job] = processorFree[stage.processor] = end;
        stints.push_back({index, start, end});
    }
    return stints;
}

/// Stages also wait, so they must run faster than evenly, or delays pile up. Tries several such paces,
/// unless the shop is too large to do that at once, and keeps the cheapest schedule.
template <class Middles>
Stints atBestPace(const Shop& shop, const Middles& middlesFor) {
    constexpr auto paces = std::to_array({0.5, 0.35, 0.7, 1.0});
    constexpr int mostStages = 10'000;
    const std::vector<double> even = evenTimes(shop);
    Stints best;
    for (const double pace : std::span(paces).first(shop.stageCount() > mostStages ? 1 : paces.size())) {
        std::vector<double> times = even;
        for (double& time : times)
            time *= pace;
        Stints stints = stretch(shop, feasibleOrder(shop, middlesFor(times)), times);
        if (best.empty() || shop.energy(stints) < shop.energy(best))
            best = std::move(stints);
    }
    return best;
}

} // namespace

Stints dispatch(const Shop& shop) {
    return atBestPace(shop, [&](const std::vector<double>& times) { return listSchedule(shop, times); });
}

Stints dispatchLike(const Shop& shop, const Stints& earlier) {
    return atBestPace(shop, [&](const std::vector<double>& times) {
        std::vector<double> middles = listSchedule(shop, times);
        std::vector<double> longest(times.size(), 0);
        for (const Stint& stint : earlier) {
            if (stint.end - stint.start > longest[stint.stage]) {
                longest[stint.stage] = stint.end - stint.start;
                middles[stint.stage] = std::midpoint(stint.start, stint.end);
            }
        }
        return middles;
    });
}

} // namespace rubato::jobshop
