#include "engine/scheduling/jobshop/search/polish.h"

#include "engine/scheduling/jobshop/search/annealing.h"
#include "engine/scheduling/jobshop/search/best_times.h"

#include <algorithm>
#include <numeric>

namespace rubato::jobshop {
namespace {

/// Each operation's span, widened by half of the time for which its job waits on either side.
std::vector<Window> windowsAround(const Shop& shop, const Segments& segments) {
    std::vector<Segment> spans(shop.operationCount(), {0, infinity, -infinity});
    for (const Segment& segment : segments) {
        Segment& span = spans[segment.operation];
        span = {segment.operation, std::min(span.start, segment.start), std::max(span.end, segment.end)};
    }
    std::vector<Window> windows;
    for (int index = 0; const ShopOperation& operation : shop.operations()) {
        Window window{operation.release, operation.deadline, operation.weight, index};
        if (index > shop.firstOperation(operation.job)) {
            Window& before = windows.back();
            const double handover = std::midpoint(spans[index - 1].end, spans[index].start);
            before.deadline = std::min(before.deadline, std::max(handover, window.release));
            window.release = std::max(window.release, before.deadline);
        }
        windows.push_back(window);
        ++index;
    }
    return windows;
}

} // namespace

Segments scheduleWithin(const Shop& shop, std::span<const Window> ofOperation, const Deadline& deadline) {
    std::vector<std::vector<Window>> ofProcessor(shop.processorCount());
    for (const Window& window : ofOperation) {
        if (!(window.release < window.deadline))
            return {};
        ofProcessor[shop.operation(window.task).processor].push_back(window);
    }
    Segments segments;
    Yds yds;
    for (const std::vector<Window>& windows : ofProcessor) {
        if (deadline.passed())
            return {};
        yds.solve(windows);
        for (const Slice& slice : yds.slices()) {
            const Window& window = windows[slice.window];
            const double start = std::clamp(slice.start, window.release, window.deadline);
            segments.push_back({window.task, start, std::clamp(slice.end, start, window.deadline)});
        }
    }
    return segments;
}

Segments preempt(const Shop& shop, const Segments& segments, const Deadline& deadline) {
    const Segments preempted = scheduleWithin(shop, windowsAround(shop, segments), deadline);
    return !preempted.empty() && shop.energy(preempted) < shop.energy(segments) ? preempted : segments;
}

Segments polish(const Shop& shop, Segments segments, const Deadline& deadline) {
    constexpr int mostPasses = 3;
    constexpr double worthwhile = 1e-5;
    constexpr double fineness = 1e-12;
    for (int pass = 0; pass < mostPasses && !deadline.passed(); ++pass) {
        Segments preempted = preempt(shop, segments, deadline);
        // For a gain in the last digits, a schedule is not worth cutting up.
        if (shop.energy(preempted) < (1 - worthwhile) * shop.energy(segments))
            segments = std::move(preempted);
        else if (pass > 0)
            break;
        segments = bestTimes(shop, segments, deadline);
        segments = descendOnTimes(shop, segments, fineness * energyScale(shop, segments), deadline);
    }
    return segments;
}

double energyScale(const Shop& shop, const Segments& segments) {
    const std::vector<double> timeValues = shop.timeValues(segments);
    return std::accumulate(timeValues.begin(), timeValues.end(), 0.0) / shop.operationCount() / 2;
}

} // namespace rubato::jobshop
