#include "engine/scheduling/assignment/processor_schedule.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <utility>

namespace rubato::assignment {

ProcessorSchedule::ProcessorSchedule(const Power& power, std::span<const Window> windows)
    : power_(power), nearby_(windows.begin(), windows.end()) {
    yds_.solve(windows);
    apply();
}

std::pair<int, int> ProcessorSchedule::slicesDuring(double start, double end) const {
    const auto first = std::ranges::upper_bound(slices_, start, {}, &ScheduledSlice::end);
    const auto last = std::ranges::lower_bound(first, slices_.end(), end, {}, &ScheduledSlice::start);
    return {static_cast<int>(first - slices_.begin()), static_cast<int>(last - slices_.begin())};
}

int ProcessorSchedule::sliceCountDuring(const Window& window) const {
    const auto [first, end] = slicesDuring(window.release, window.deadline);
    return end - first;
}

int ProcessorSchedule::pickJobDuring(const Window& window, Random& random) const {
    const auto [first, end] = slicesDuring(window.release, window.deadline);
    return first < end ? slices_[first + random.below(end - first)].window.task : -1;
}

double ProcessorSchedule::evaluate(const Window* leaving, const Window* arriving) {
    constexpr int margin = 4; // Slices on either side that may give way.
    constexpr int fewSlices = 16;
    const Window& one = leaving ? *leaving : *arriving;
    const Window& other = arriving ? *arriving : *leaving;
    const auto [first, end] =
        slicesDuring(std::min(one.release, other.release), std::max(one.deadline, other.deadline));
    const int extra = sizeOf(slices_) <= fewSlices ? fewSlices : margin;
    firstNearby_ = std::max(first - extra, 0);
    endNearby_ = std::min(end + extra, sizeOf(slices_));
    const double from = firstNearby_ > 0 ? slices_[firstNearby_ - 1].end : -infinity;
    const double until = endNearby_ < sizeOf(slices_) ? slices_[endNearby_].start : infinity;

    nearby_.clear();
    clipped_.clear();
    const auto add = [&](const Window& window, double weight) {
        nearby_.push_back(window);
        clipped_.push_back(
            {std::max(window.release, from), std::min(window.deadline, until), weight, window.task});
    };
    double before = 0;
    for (int index = firstNearby_; index < endNearby_; ++index) {
        const ScheduledSlice& slice = slices_[index];
        before += slice.energy;
        if (leaving && slice.window.task == leaving->task)
            continue;
        // A preempted job is mostly found a few places back. If not, its parts count as jobs of their own.
        const auto oldest = clipped_.rbegin() + std::min(sizeOf(clipped_), 2 * fewSlices);
        const auto same = std::ranges::find(clipped_.rbegin(), oldest, slice.window.task, &Window::task);
        if (same != oldest)
            same->weight += slice.weight;
        else
            add(slice.window, slice.weight);
    }
    if (arriving)
        add(*arriving, arriving->weight);
    yds_.solve(clipped_);
    return yds_.energy(power_) - before;
}

void ProcessorSchedule::addTo(MoveAudit::Measure& measure) const {
    for (const auto& [window, start, end, weight, energy] : slices_)
        measure.add(power_, weight / (end - start), end - start, tickWithin(window.release, window.deadline));
}

void ProcessorSchedule::apply() {
    redone_.clear();
    double speed = 0;
    double energyPerWeight = 0;
    for (const Slice& slice : yds_.slices()) {
        if (std::exchange(speed, slice.speed) != slice.speed)
            energyPerWeight = power_.energyPerWork(speed);
        if (const double weight = speed * (slice.end - slice.start); weight > 0)
            redone_.push_back(
                {nearby_[slice.window], slice.start, slice.end, weight, weight * energyPerWeight});
    }
    std::ranges::sort(redone_, {}, &ScheduledSlice::start);
    const auto place = slices_.erase(slices_.begin() + firstNearby_, slices_.begin() + endNearby_);
    slices_.insert(place, redone_.begin(), redone_.end());
}

} // namespace rubato::assignment
