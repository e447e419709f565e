#include "engine/scheduling/jobshop/search/polish.h"

#include "engine/scheduling/common/yds.h"
#include "engine/scheduling/jobshop/search/annealing.h"
#include "engine/scheduling/jobshop/search/best_times.h"

#include <algorithm>
#include <numeric>

namespace rubato::jobshop {

Segments scheduleBetween(const Shop& shop, const std::function<double(int)>& handoverOf,
                         const Deadline& deadline) {
    std::vector<std::vector<Window>> ofProcessor(shop.processorCount());
    for (int index = 0; index < shop.operationCount(); ++index) {
        const ShopOperation& operation = shop.operation(index);
        Window window{operation.release, operation.deadline, operation.weight, index};
        if (shop.follows(index))
            window.release =
                std::max(window.release, ofProcessor[shop.operation(index - 1).processor].back().deadline);
        if (shop.handsOver(index))
            window.deadline =
                std::min(window.deadline, std::max(handoverOf(index), shop.operation(index + 1).release));
        if (!(window.release < window.deadline))
            return {};
        ofProcessor[operation.processor].push_back(window);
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
    std::vector<Segment> spans(shop.operationCount(), {0, infinity, -infinity});
    for (const Segment& segment : segments) {
        Segment& span = spans[segment.operation];
        span = {segment.operation, std::min(span.start, segment.start), std::max(span.end, segment.end)};
    }
    // Each of the two gets half of the time for which their job waits.
    const auto handoverOf = [&](int index) {
        return std::midpoint(spans[index].end, spans[index + 1].start);
    };
    const Segments preempted = scheduleBetween(shop, handoverOf, deadline);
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
    return sumOf(shop.timeValues(segments)) / shop.operationCount() / 2;
}

} // namespace rubato::jobshop
