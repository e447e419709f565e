#include "engine/scheduling/migratory/schedule.h"

#include "engine/base/basics.h"

namespace rubato::migratory {
namespace {

double& timeIn(PoolUse& use, int interval) {
    return use.times[interval - use.intervals.first];
}

/// How long each job runs in each interval, on all pools together.
class JobTimes {
public:
    JobTimes(const std::vector<PoolUse>& uses, int jobCount) : first_(jobCount, 0), times_(jobCount) {
        std::vector<int> end(jobCount, 0);
        for (const PoolUse& use : uses) {
            first_[use.task] =
                end[use.task] == 0 ? use.intervals.first : std::min(first_[use.task], use.intervals.first);
            end[use.task] = std::max(end[use.task], use.intervals.end);
        }
        for (const PoolUse& use : uses) {
            times_[use.task].resize(end[use.task] - first_[use.task]);
            for (int interval = use.intervals.first; const double time : use.times)
                at(use.task, interval++) += time;
        }
    }

    double& at(int job, int interval) { return times_[job][interval - first_[job]]; }

private:
    std::vector<int> first_;
    std::vector<std::vector<double>> times_;
};

/// At alpha 1 work takes no time in the limit, but a piece needs some.
double sliverOf(const TimeGrid& grid, int interval) {
    return std::max(1e-10 * grid.length(interval),
                    1.5 * tickWithin(grid.start(interval), grid.end(interval)));
}

std::vector<PoolUse> withoutNegligible(const MigrationRelaxation& relaxation, double negligible) {
    std::vector<double> largestShare(relaxation.pools.table.ofTask.size(), 0);
    for (const PoolUse& use : relaxation.uses)
        largestShare[use.task] = std::max(largestShare[use.task], std::ranges::max(use.shares));
    std::vector<PoolUse> kept;
    for (PoolUse use : relaxation.uses) {
        const double ownLargest = std::ranges::max(use.shares);
        const bool isLinear = relaxation.pools.table.power[use.choice.processor].isLinear();
        // At alpha 1 any time will do, so one interval is enough.
        const double least = std::max(negligible * largestShare[use.task], isLinear ? ownLargest : 0);
        if (ownLargest < least)
            continue;
        for (int interval = use.intervals.first; const double share : use.shares) {
            double& time = timeIn(use, interval);
            time = share < least
                       ? 0
                       : std::max(time, share == ownLargest ? sliverOf(relaxation.grid, interval) : 0);
            ++interval;
        }
        kept.push_back(std::move(use));
    }
    return kept;
}

/// Scales each time, up or down, until its job's or its pool's interval is full.
void fitToIntervals(std::vector<PoolUse>& uses, const MigrationRelaxation& relaxation) {
    const PooledTable& pools = relaxation.pools;
    JobTimes ofJob(uses, sizeOf(pools.table.ofTask));
    std::vector<std::vector<double>> ofPool(pools.count(), std::vector<double>(relaxation.grid.size(), 0));
    for (const PoolUse& use : uses)
        for (int interval = use.intervals.first; const double time : use.times)
            ofPool[use.choice.processor][interval++] += time;
    for (PoolUse& use : uses) {
        const int pool = use.choice.processor;
        for (int interval = use.intervals.first; double& time : use.times) {
            if (time > 0)
                time *= relaxation.grid.length(interval) /
                        std::max(ofJob.at(use.task, interval), ofPool[pool][interval] / pools.size(pool));
            ++interval;
        }
    }
}

/// Among equally good schedules an interior point takes the mean, in which every job runs in every interval.
/// Trading time between jobs on one pool, so that the earlier deadline goes first, leaves few pieces.
class Untangler {
public:
    Untangler(std::vector<PoolUse>& uses, const MigrationRelaxation& relaxation)
        : grid_(relaxation.grid), ofJob_(uses, sizeOf(relaxation.pools.table.ofTask)) {}

    /// `present` holds the pool's uses that are alive in the interval, by deadline.
    void untangle(int interval, const std::vector<PoolUse*>& present) {
        int endOfLater = sizeOf(present);
        for (int urgent = 0; urgent < endOfLater; ++urgent) {
            findLaterTimes(*present[urgent], interval);
            for (int later = endOfLater - 1; later > urgent && !laterTimes_.empty(); --later) {
                trade(*present[urgent], *present[later], interval);
                if (later == endOfLater - 1 && timeIn(*present[later], interval) == 0)
                    --endOfLater;
            }
        }
    }

private:
    /// None if the job already fills the interval.
    void findLaterTimes(PoolUse& use, int interval) {
        laterTimes_.clear();
        if (room(use, interval) > 0)
            for (int other = interval + 1; other < use.intervals.end; ++other)
                if (timeIn(use, other) > 0)
                    laterTimes_.push_back(other);
    }

    double room(const PoolUse& use, int interval) {
        const double left = grid_.length(interval) - ofJob_.at(use.task, interval);
        return left > 1e-9 * grid_.length(interval) ? left : 0;
    }

    void trade(PoolUse& urgent, PoolUse& later, int interval) {
        for (int index = sizeOf(laterTimes_) - 1; index >= 0 && timeIn(later, interval) > 0; --index) {
            const int other = laterTimes_[index];
            const double time = std::min(
                {timeIn(urgent, other), timeIn(later, interval), room(urgent, interval), room(later, other)});
            move(urgent, other, interval, time);
            move(later, interval, other, time);
            if (room(urgent, interval) == 0) {
                laterTimes_.clear();
                return;
            }
        }
        while (!laterTimes_.empty() && timeIn(urgent, laterTimes_.back()) == 0)
            laterTimes_.pop_back();
    }

    void move(PoolUse& use, int from, int to, double time) {
        timeIn(use, from) -= time;
        timeIn(use, to) += time;
        ofJob_.at(use.task, from) -= time;
        ofJob_.at(use.task, to) += time;
    }

    const TimeGrid& grid_;
    JobTimes ofJob_;
    std::vector<int> laterTimes_;
};

void untangle(std::vector<PoolUse>& uses, const MigrationRelaxation& relaxation, const Deadline& deadline) {
    std::vector<std::vector<PoolUse*>> starting(relaxation.grid.size());
    for (PoolUse& use : uses)
        if (!relaxation.pools.table.power[use.choice.processor].isLinear())
            starting[use.intervals.first].push_back(&use);
    std::vector<std::vector<PoolUse*>> present(relaxation.pools.count());
    Untangler untangler(uses, relaxation);
    for (int interval = 0; interval < sizeOf(starting) && !deadline.passed(); ++interval) {
        for (PoolUse* use : starting[interval]) {
            std::vector<PoolUse*>& own = present[use->choice.processor];
            const auto deadlineOf = [](const PoolUse* other) { return other->intervals.end; };
            own.insert(std::ranges::upper_bound(own, use->intervals.end, {}, deadlineOf), use);
        }
        for (std::vector<PoolUse*>& own : present) {
            std::erase_if(own, [&](const PoolUse* use) { return use->intervals.end <= interval; });
            untangler.untangle(interval, own);
        }
    }
}

} // namespace

std::vector<PoolUse> feasibleTimes(const MigrationRelaxation& relaxation, double negligible,
                                   const Deadline& deadline) {
    std::vector<PoolUse> uses = withoutNegligible(relaxation, negligible);
    // The second pass hands out the time that the first left over.
    fitToIntervals(uses, relaxation);
    fitToIntervals(uses, relaxation);
    untangle(uses, relaxation, deadline);
    return uses;
}

} // namespace rubato::migratory
