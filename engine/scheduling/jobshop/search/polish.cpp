#include "engine/scheduling/jobshop/search/polish.h"

#include "engine/scheduling/common/yds.h"
#include "engine/scheduling/jobshop/search/annealing.h"
#include "engine/scheduling/jobshop/search/best_times.h"

#include <algorithm>
#include <numeric>

namespace rubato::jobshop {
namespace {

/// Each stage's span, widened by half of the time for which its job waits on either side.
std::vector<Window> windowsAround(const Shop& shop, const Stints& stints) {
    std::vector<Stint> spans(shop.stageCount(), {0, infinity, -infinity});
    for (const Stint& stint : stints) {
        Stint& span = spans[stint.stage];
        span = {stint.stage, std::min(span.start, stint.start), std::max(span.end, stint.end)};
    }
    std::vector<Window> windows;
    for (int index = 0; const Stage& stage : shop.stages()) {
        Window window{stage.release, stage.deadline, stage.weight, index};
        if (index > shop.firstStage(stage.job)) {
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

Stints preempt(const Shop& shop, const Stints& stints, const Deadline& deadline) {
    std::vector<std::vector<Window>> ofProcessor(shop.processorCount());
    for (const Window& window : windowsAround(shop, stints)) {
        if (!(window.release < window.deadline))
            return stints; // Lost in rounding.
        ofProcessor[shop.stage(window.task).processor].push_back(window);
    }
    Stints preempted;
    Yds yds;
    for (const std::vector<Window>& windows : ofProcessor) {
        if (deadline.passed())
            return stints;
        yds.solve(windows);
        for (const Slice& slice : yds.slices()) {
            const Window& window = windows[slice.window];
            const double start = std::clamp(slice.start, window.release, window.deadline);
            preempted.push_back({window.task, start, std::clamp(slice.end, start, window.deadline)});
        }
    }
    return shop.energy(preempted) < shop.energy(stints) ? preempted : stints;
}

Stints polish(const Shop& shop, Stints stints, const Deadline& deadline) {
    constexpr int mostPasses = 3;
    constexpr double worthwhile = 1e-5;
    constexpr double fineness = 1e-12;
    for (int pass = 0; pass < mostPasses && !deadline.passed(); ++pass) {
        Stints preempted = preempt(shop, stints, deadline);
        // For a gain in the last digits, a schedule is not worth cutting up.
        if (shop.energy(preempted) < (1 - worthwhile) * shop.energy(stints))
            stints = std::move(preempted);
        else if (pass > 0)
            break;
        stints = bestTimes(shop, stints, deadline);
        stints = settleSprings(shop, stints, fineness * energyAtStake(shop, stints), deadline);
    }
    return stints;
}

double energyAtStake(const Shop& shop, const Stints& stints) {
    const std::vector<double> rents = shop.rents(stints);
    return std::accumulate(rents.begin(), rents.end(), 0.0) / shop.stageCount() / 2;
}

} // namespace rubato::jobshop
