// Internal.
#pragma once

#include "engine/base/random.h"
#include "engine/run/move_audit.h"
#include "engine/scheduling/common/yds.h"

namespace rubato::assignment {

/// One processor's schedule during a search. A change redoes YDS only around the windows that it touches;
/// jobs that reach beyond keep the work that they do outside. So a move costs the same in a large instance
/// as in a small one, and its predicted energy can always be had.
class ProcessorSchedule {
public:
    ProcessorSchedule(const Power& power, std::span<const Window> windows);

    /// What taking one job out and putting one in would add to the energy. Either may be null.
    double evaluate(const Window* leaving, const Window* arriving);
    /// Makes the change that was last evaluated.
    void apply();

    void addTo(MoveAudit::Measure& measure) const;
    /// A job that runs at some time in the window, or -1.
    int pickJobDuring(const Window& window, Random& random) const;
    int sliceCountDuring(const Window& window) const;
    /// The size of the last evaluation, as a measure of effort.
    int lastSize() const { return static_cast<int>(nearby_.size()); }

private:
    struct ScheduledSlice {
        Window window;
        double start;
        double end;
        double weight;
        double energy;
    };

    std::pair<int, int> slicesDuring(double start, double end) const;

    Power power_;
    std::vector<ScheduledSlice> slices_; ///< In order of time.
    int firstNearby_ = 0;
    int endNearby_ = 0;
    std::vector<Window> nearby_;  ///< Whole windows.
    std::vector<Window> clipped_; ///< The same, cut to the time that is redone.
    std::vector<ScheduledSlice> redone_;
    Yds yds_;
};

} // namespace rubato::assignment
