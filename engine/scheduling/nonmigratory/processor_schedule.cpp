#include "engine/scheduling/nonmigratory/processor_schedule.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <utility>

namespace rubato::nonmigratory {

Lane::Lane(const Power& power, std::span<const Window> windows)
    : power_(power), nearby_(windows.begin(), windows.end()) {
    yds_.solve(windows);
    apply();
}

std::pair<int, int> Lane::stintsDuring(double start, double end) const {
    const auto first = std::ranges::upper_bound(stints_, start, {}, &Stint::end);
    const auto last = std::ranges::lower_bound(first, stints_.end(), end, {}, &Stint::start);
    return {static_cast<int>(first - stints_.begin()), static_cast<int>(last - stints_.begin())};
}

int Lane::pickJobDuring(const Window& window, Random& random) const {
    const auto [first, end] = stintsDuring(window.release, window.deadline);
    return first < end ? stints_[first + random.below(end - first)].window.task : -1;
}

double Lane::evaluate(const Window* leaving, const Window* arriving) {
    constexpr int margin = 4; // Stints on either side that may give way.
    constexpr int fewStints = 16;
    const Window& one = leaving ? *leaving : *arriving;
    const Window& other = arriving ? *arriving : *leaving;
    const auto [first, end] =
        stintsDuring(std::min(one.release, other.release), std::max(one.deadline, other.deadline));
    const int reach = sizeOf(stints_) <= fewStints ? fewStints : margin;
    firstNearby_ = std::max(first - reach, 0);
    endNearby_ = std::min(end + reach, sizeOf(stints_));
    const double from = firstNearby_ > 0 ? stints_[firstNearby_ - 1].end : -infinity;
    const double until = endNearby_ < sizeOf(stints_) ? stints_[endNearby_].start : infinity;

    nearby_.clear();
    clipped_.clear();
    const auto add = [&](const Window& window, double weight) {
        nearby_.push_back(window);
        clipped_.push_back(
            {std::max(window.release, from), std::min(window.deadline, until), weight, window.task});
    };
    double before = 0;
    for (int index = firstNearby_; index < endNearby_; ++index) {
        const Stint& stint = stints_[index];
        before += stint.energy;
        if (leaving && stint.window.task == leaving->task)
            continue;
        // A preempted job is mostly found a few places back. If not, its parts count as jobs of their own.
        const auto oldest = clipped_.rbegin() + std::min(sizeOf(clipped_), 2 * fewStints);
        const auto same = std::ranges::find(clipped_.rbegin(), oldest, stint.window.task, &Window::task);
        if (same != oldest)
            same->weight += stint.weight;
        else
            add(stint.window, stint.weight);
    }
    if (arriving)
        add(*arriving, arriving->weight);
    yds_.solve(clipped_);
    return yds_.energy(power_) - before;
}

void Lane::addTo(MoveAudit::Measure& measure) const {
    for (const auto& [window, start, end, weight, energy] : stints_)
        measure.add(power_, weight / (end - start), end - start, tickWithin(window.release, window.deadline));
}

void Lane::apply() {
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
    std::ranges::sort(redone_, {}, &Stint::start);
    const auto place = stints_.erase(stints_.begin() + firstNearby_, stints_.begin() + endNearby_);
    stints_.insert(place, redone_.begin(), redone_.end());
}

} // namespace rubato::nonmigratory
