#include "engine/scheduling/common/yds.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <numeric>

namespace rubato {

void Yds::solve(std::span<const Window> windows) {
    index(windows);
    levels_.clear();
    queueConnectedParts(0, sizeOf(tasks_));
    while (!open_.empty()) {
        const Group group = open_.back();
        open_.pop_back();
        split(group);
    }
}

void Yds::index(std::span<const Window> windows) {
    const int count = sizeOf(windows);
    events_.clear();
    events_.reserve(2 * windows.size());
    tasks_.reserve(windows.size());
    intervals_.reserve(2 * windows.size());
    for (int window = 0; window < count; ++window) {
        events_.emplace_back(windows[window].release, window);
        events_.emplace_back(windows[window].deadline, count + window);
    }
    std::ranges::sort(events_, {}, &std::pair<double, int>::first);
    tasks_.clear();
    intervals_.clear();
    lastUsed_.resize(count);
    for (int event = 0; event < 2 * count; ++event) {
        const auto [time, code] = events_[event];
        if (event > 0 && time > events_[event - 1].first)
            intervals_.push_back({events_[event - 1].first, time});
        if (code < count)
            lastUsed_[code] = sizeOf(intervals_);
        else
            tasks_.push_back({0, sizeOf(intervals_), code - count, windows[code - count].weight});
    }
    for (Task& task : tasks_)
        task.first = lastUsed_[task.window];
    std::ranges::sort(tasks_, {},
                      [](const Task& task) { return std::tuple(task.end, task.first, task.window); });
    used_.resize(intervals_.size());
    nextOpen_.resize(intervals_.size() + 1);
    fastBefore_.resize(intervals_.size() + 1);
}

void Yds::queueConnectedParts(int firstTask, int endTask) {
    while (endTask > firstTask) {
        Group part{endTask - 1, endTask, tasks_[endTask - 1].first, tasks_[endTask - 1].end};
        while (part.firstTask > firstTask && tasks_[part.firstTask - 1].end > part.firstInterval)
            part.firstInterval = std::min(part.firstInterval, tasks_[--part.firstTask].first);
        open_.push_back(part);
        endTask = part.firstTask;
    }
}

int Yds::nextOpen(int interval) {
    while (nextOpen_[interval] != interval)
        interval = nextOpen_[interval] = nextOpen_[nextOpen_[interval]];
    return interval;
}

/// Earliest deadline first at the group's speed: each task in turn takes the earliest time left in its
/// window. Leaves in lastUsed_ the last interval that each task used, or the end if it is not done.
template <class Take>
void Yds::runByDeadline(const Group& group, const Take& take) {
    std::fill(used_.begin() + group.firstInterval, used_.begin() + group.endInterval, 0);
    std::iota(nextOpen_.begin() + group.firstInterval, nextOpen_.begin() + group.endInterval + 1,
              group.firstInterval);
    for (int index = group.firstTask; index < group.endTask; ++index) {
        const Task& task = tasks_[index];
        double needed = task.weight / group.speed;
        lastUsed_[index] = group.endInterval;
        for (int at = nextOpen(task.first); at < task.end; at = nextOpen(at)) {
            const double left = intervals_[at].end - intervals_[at].start - used_[at];
            take(task, at, std::min(needed, left));
            // Negated, so that the NaN of an overflowed weight ends the loop too.
            if (!(needed < left))
                nextOpen_[at] = at + 1;
            if (!(needed > left)) {
                used_[at] += needed;
                lastUsed_[index] = at;
                break;
            }
            needed -= left;
        }
    }
}

void Yds::split(Group group) {
    double time = 0;
    for (int index = group.firstTask; index < group.endTask; ++index)
        group.weight += tasks_[index].weight;
    for (int at = group.firstInterval; at < group.endInterval; ++at)
        time += intervals_[at].end - intervals_[at].start;
    group.speed = group.weight / time;
    if (group.endTask - group.firstTask == 1) {
        levels_.push_back(group);
        return;
    }

    // Faster than the mean are the tasks that do not finish at it, and all that ran in a faster task's
    // window.
    runByDeadline(group, [](const Task&, int, double) {});
    std::fill(fastBefore_.begin() + group.firstInterval, fastBefore_.begin() + group.endInterval + 1, 0);
    int fastFrom = group.endInterval;
    int fastTasks = 0;
    for (int index = group.endTask - 1; index >= group.firstTask; --index) {
        const Task& task = tasks_[index];
        const bool isFast = lastUsed_[index] >= fastFrom;
        lastUsed_[index] = isFast ? 1 : 0;
        if (!isFast)
            continue;
        ++fastTasks;
        for (int at = task.first; at < std::min(task.end, fastFrom); ++at)
            fastBefore_[at + 1] = 1;
        fastFrom = std::min(fastFrom, task.first);
    }
    if (fastTasks == 0 || fastTasks == group.endTask - group.firstTask) {
        levels_.push_back(group);
        return;
    }

    // The fast tasks and their intervals move to the front, the others close up behind them.
    slowIntervals_.clear();
    int middle = group.firstInterval;
    for (int at = group.firstInterval; at < group.endInterval; ++at) {
        if (fastBefore_[at + 1] == 1)
            intervals_[middle++] = intervals_[at];
        else
            slowIntervals_.push_back(intervals_[at]);
        fastBefore_[at + 1] += fastBefore_[at];
    }
    std::ranges::copy(slowIntervals_, intervals_.begin() + middle);
    slowTasks_.clear();
    int middleTask = group.firstTask;
    for (int index = group.firstTask; index < group.endTask; ++index) {
        const bool isFast = lastUsed_[index] == 1;
        const auto moved = [&](int at) {
            return isFast ? group.firstInterval + fastBefore_[at]
                          : middle + at - group.firstInterval - fastBefore_[at];
        };
        Task task = tasks_[index];
        task.first = moved(task.first);
        task.end = moved(task.end);
        if (isFast)
            tasks_[middleTask++] = task;
        else
            slowTasks_.push_back(task);
    }
    std::ranges::copy(slowTasks_, tasks_.begin() + middleTask);
    queueConnectedParts(group.firstTask, middleTask);
    queueConnectedParts(middleTask, group.endTask);
}

double Yds::energy(const Power& power) const {
    return sumOf(levels_,
                 [&](const Group& level) { return level.weight * power.energyPerWork(level.speed); });
}

double Yds::highestSpeed() const {
    return levels_.empty() ? 0 : std::ranges::max(levels_, {}, &Group::speed).speed;
}

std::vector<double> Yds::speeds() const {
    std::vector<double> speeds(tasks_.size());
    for (const Group& level : levels_)
        for (int index = level.firstTask; index < level.endTask; ++index)
            speeds[tasks_[index].window] = level.speed;
    return speeds;
}

/// A task whose time is lost in rounding gets an empty slice, which must not end up inside another.
bool Yds::hasNegligibleTime(const Group& level) const {
    const double largestTime = std::max(std::abs(intervals_[level.firstInterval].start),
                                        std::abs(intervals_[level.endInterval - 1].end));
    return std::any_of(tasks_.begin() + level.firstTask, tasks_.begin() + level.endTask,
                       [&](const Task& task) { return task.weight < 1e-12 * largestTime * level.speed; });
}

const std::vector<Slice>& Yds::slices() {
    constexpr double negligible = 1e-12; // Of a task's time: what rounding leaves over, not worth a slice.
    slices_.clear();
    slices_.reserve(2 * tasks_.size());
    for (const Group& level : levels_) {
        const bool mayJoin = !hasNegligibleTime(level);
        runByDeadline(level, [&](const Task& task, int at, double time) {
            if (time <= negligible * task.weight / level.speed)
                return;
            const auto [first, last] = intervals_[at];
            const double start = std::min(first + used_[at], last);
            const double end =
                time < last - first - used_[at] ? std::min(first + (used_[at] + time), last) : last;
            if (mayJoin && !slices_.empty() && slices_.back().window == task.window &&
                slices_.back().end == start)
                slices_.back().end = end;
            else
                slices_.push_back({task.window, start, end, level.speed});
        });
    }
    std::vector<int>& hasSlice = lastUsed_;
    std::ranges::fill(hasSlice, 0);
    for (const Slice& slice : slices_)
        hasSlice[slice.window] = 1;
    for (const Group& level : levels_) {
        for (int index = level.firstTask; index < level.endTask; ++index) {
            const Task& task = tasks_[index];
            if (hasSlice[task.window] == 0)
                slices_.push_back(
                    {task.window, intervals_[task.end - 1].end, intervals_[task.end - 1].end, level.speed});
        }
    }
    return slices_;
}

double ydsEnergy(std::span<const Window> windows, const Power& power) {
    Yds yds;
    yds.solve(windows);
    return yds.energy(power);
}

std::vector<Piece> piecesOf(const ScheduleProblem& problem, int processor, std::span<const Window> windows,
                            std::span<const Slice> slices) {
    return listOf(slices, [&](const Slice& slice) {
        return problem.piece(windows[slice.window].task, processor, slice.start, slice.end, slice.speed);
    });
}

std::vector<Piece> ydsPieces(const ScheduleProblem& problem, int processor, std::span<const Window> windows) {
    Yds yds;
    yds.solve(windows);
    return piecesOf(problem, processor, windows, yds.slices());
}

std::vector<Piece> ydsPieces(const ScheduleProblem& problem,
                             const std::vector<std::vector<Window>>& ofProcessor) {
    std::vector<Piece> pieces;
    for (int processor = 0; const std::vector<Window>& windows : ofProcessor)
        std::ranges::copy(ydsPieces(problem, processor++, windows), std::back_inserter(pieces));
    return pieces;
}

} // namespace rubato
