#include "engine/scheduling/jobshop/prices/grids.h"

#include <algorithm>
#include <numeric>
#include <queue>

namespace rubato::jobshop {

Grids::Grids(const Shop& shop) : origin_(shop.origin()) {
    std::vector<double> times = windowTimes(shop.problem());
    for (double& time : times)
        time -= origin_;
    intervals_ = TimeGrid(std::move(times));

    using Open = std::pair<double, int>; // A window's length, and the interval at which it ends.
    std::vector<std::pair<int, Open>> openings;
    alive_.resize(intervals_.size() + 1);
    for (const ShopOperation& operation : shop.operations()) {
        const CellRange window = intervals_.between(operation.release, operation.deadline);
        openings.push_back({window.first, {operation.window(), window.end}});
        ++alive_[window.first];
        --alive_[window.end];
        longestChain_ = std::max(longestChain_, sizeOf(shop.chain(operation.job)));
    }
    std::partial_sum(alive_.begin(), alive_.end(), alive_.begin());
    std::ranges::sort(openings);

    std::priority_queue<Open, std::vector<Open>, std::greater<>> open;
    auto next = openings.begin();
    for (int interval = 0; interval < intervals_.size(); ++interval) {
        for (; next != openings.end() && next->first == interval; ++next)
            open.push(next->second);
        while (!open.empty() && open.top().second <= interval)
            open.pop();
        narrowest_.push_back(open.empty() ? infinity : open.top().first);
    }
}

double Grids::cellsIn(int interval, int slots) const {
    constexpr double rounding = 1e-9;
    return std::max(1.0, std::ceil(intervals_.lengths()[interval] / narrowest_[interval] * slots - rounding));
}

Grids::Size Grids::sizeWith(int slots) const {
    Size size;
    for (int interval = 0; interval < intervals_.size(); ++interval) {
        size.cells += cellsIn(interval, slots);
        size.operationCells += cellsIn(interval, slots) * alive_[interval];
    }
    return size;
}

TimeGrid Grids::with(int slots) const {
    std::vector<double> times = intervals_.times();
    for (int interval = 0; interval < intervals_.size(); ++interval) {
        const double cells = cellsIn(interval, slots);
        for (int cut = 1; cut < cells; ++cut) {
            const double time = intervals_.times()[interval] + intervals_.lengths()[interval] * cut / cells;
            times.push_back((origin_ + time) - origin_); // A time that a file can hold.
        }
    }
    return TimeGrid(std::move(times));
}

std::optional<int> jobWithoutRoom(const Shop& shop, const TimeGrid& grid) {
    for (int job = 0; job < shop.jobCount(); ++job) {
        int firstFree = 0;
        for (const ShopOperation& operation : shop.chain(job)) {
            const CellRange window = grid.between(operation.release, operation.deadline);
            firstFree = std::max(firstFree, window.first) + 1;
            if (firstFree > window.end)
                return job;
        }
    }
    return std::nullopt;
}

} // namespace rubato::jobshop
