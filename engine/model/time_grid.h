// Internal.
#pragma once

#include "engine/model/schedule_problem.h"

#include <algorithm>

namespace rubato {

/// The intervals between neighbouring releases and deadlines.
class TimeGrid {
public:
    struct Range {
        int first = 0;
        int end = 0;
        int size() const { return end - first; }
    };

    explicit TimeGrid(std::vector<double> times) : times_(std::move(times)) {
        std::ranges::sort(times_);
        times_.erase(std::unique(times_.begin(), times_.end()), times_.end());
    }

    int intervalCount() const { return std::max(static_cast<int>(times_.size()) - 1, 0); }
    double start(int interval) const { return times_[interval]; }
    double end(int interval) const { return times_[interval + 1]; }
    double length(int interval) const { return end(interval) - start(interval); }
    /// The intervals of a window whose ends are on the grid.
    Range intervalsOf(const Choice& choice) const {
        return {indexOf(choice.release), indexOf(choice.deadline)};
    }

private:
    int indexOf(double time) const {
        return static_cast<int>(std::ranges::lower_bound(times_, time) - times_.begin());
    }

    std::vector<double> times_;
};

} // namespace rubato
