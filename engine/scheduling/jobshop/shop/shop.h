// Internal. A job shop as its solvers see it: only the operations that have work, numbered job by job.
#pragma once

#include "engine/base/basics.h"
#include "engine/model/schedule_problem.h"

namespace rubato::jobshop {

/// An operation that has work. Its window is narrowed to what the rest of its job leaves it.
struct ShopOperation {
    int task = 0;
    int job = 0;
    int processor = 0;
    double release = 0;
    double deadline = 0;
    double weight = 0;
    Power power; ///< Strictly convex, so that every operation has a use for time.
    /// A length of time that is lost in rounding within the window.
    double instant = 0;

    double window() const { return deadline - release; }
    /// As the search sees it: see Power::margins().
    double energyIn(double time) const {
        time = std::max(time, instant);
        return power.isPlain() ? power.energy(weight, time) : power.margins(weight, time).energy;
    }
};

/// A stretch of time in which an operation runs. An operation keeps one speed through all of its segments.
struct Segment {
    int operation = 0;
    double start = 0;
    double end = 0;
};

using Segments = std::vector<Segment>;

/// Times count from origin(), which is chosen so that no time is rounded by it.
class Shop {
public:
    explicit Shop(const ScheduleProblem& problem);

    const ScheduleProblem& problem() const { return problem_; }
    double origin() const { return origin_; }
    int processorCount() const { return problem_.processorCount(); }
    int jobCount() const { return problem_.jobCount(); }
    int operationCount() const { return sizeOf(operations_); }

    const std::vector<ShopOperation>& operations() const { return operations_; }
    const ShopOperation& operation(int index) const { return operations_[index]; }
    /// A job's operations run from firstOperation(job) up to firstOperation(job + 1).
    int firstOperation(int job) const { return firstOperation_[job]; }
    std::span<const ShopOperation> chain(int job) const;
    /// Whether its job has an operation before it, and one after it.
    bool follows(int index) const { return index > firstOperation(operation(index).job); }
    bool handsOver(int index) const { return index + 1 < firstOperation(operation(index).job + 1); }

    /// How long each operation runs.
    std::vector<double> times(const Segments& segments) const;
    double energy(const Segments& segments) const;
    /// Without the segments that have less than this share of their operation's time.
    Segments withoutSlivers(Segments segments, double share) const;
    /// What each operation's time is worth at its marginal energy.
    std::vector<double> timeValues(const Segments& segments) const;

    std::vector<Piece> pieces(const Segments& segments) const;
    /// Leaves out pieces that belong to no operation, since they may come from another instance.
    Segments segments(std::span<const Piece> pieces) const;

private:
    const ScheduleProblem& problem_;
    double origin_ = 0;
    std::vector<ShopOperation> operations_;
    std::vector<int> firstOperation_;
};

/// By start, and so that every segment comes after those it must wait for.
void sortByTime(Segments& segments);

} // namespace rubato::jobshop
