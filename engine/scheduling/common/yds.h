// Internal. The least energy on one processor with preemption (Yao, Demers and Shenker).
#pragma once

#include "engine/model/schedule_problem.h"

namespace rubato {

/// A task on a processor that is already chosen. Its weight is positive.
struct Window {
    double release = 0;
    double deadline = 0;
    double weight = 0;
    int task = 0;

    static Window of(int task, const Choice& choice) {
        return {choice.release, choice.deadline, choice.weight, task};
    }
};

/// Part of a window's run, at a speed in weight per unit of time.
struct Slice {
    int window = 0; ///< Its position among the windows.
    double start = 0;
    double end = 0;
    double speed = 0;
};

/// Instead of peeling off one densest interval after another, this splits the tasks into those faster and
/// those slower than their mean speed, and recurs. A split takes almost linear time. The object keeps its
/// memory, so a search can solve many small problems without allocating.
class Yds {
public:
    void solve(std::span<const Window> windows);

    double energy(const Power& power) const;
    double highestSpeed() const;
    /// Of each window. They are the best for every convex power.
    std::vector<double> speeds() const;
    /// In no order. A task too small for the rounding of times may get an empty slice.
    const std::vector<Slice>& slices();

private:
    /// Alive in intervals_ from `first` up to `end`.
    struct Task {
        int first;
        int end;
        int window;
        double weight;
    };
    struct Interval {
        double start;
        double end;
    };
    /// Tasks that have these intervals to themselves.
    struct Group {
        int firstTask;
        int endTask;
        int firstInterval;
        int endInterval;
        double weight = 0;
        double speed = 0;
    };

    void index(std::span<const Window> windows);
    void queueConnectedParts(int firstTask, int endTask);
    void split(Group group);
    template <class Take>
    void runByDeadline(const Group& group, const Take& take);
    int nextOpen(int interval);
    bool hasNegligibleTime(const Group& level) const;

    std::vector<Task> tasks_; ///< By deadline within each group.
    std::vector<Interval> intervals_;
    std::vector<Group> open_;
    std::vector<Group> levels_; ///< Groups that run at one speed.
    std::vector<Slice> slices_;

    std::vector<std::pair<double, int>> events_;
    std::vector<double> used_;
    std::vector<int> nextOpen_;
    std::vector<int> lastUsed_;
    std::vector<int> fastBefore_;
    std::vector<Task> slowTasks_;
    std::vector<Interval> slowIntervals_;
};

double ydsEnergy(std::span<const Window> windows, const Power& power);

std::vector<Piece> piecesOf(const ScheduleProblem& problem, int processor, std::span<const Window> windows,
                            std::span<const Slice> slices);

/// The optimal schedule: earliest deadline first, ties broken by release, so that agreeable windows are
/// never preempted.
std::vector<Piece> ydsPieces(const ScheduleProblem& problem, int processor, std::span<const Window> windows);
std::vector<Piece> ydsPieces(const ScheduleProblem& problem,
                             const std::vector<std::vector<Window>>& ofProcessor);

} // namespace rubato
