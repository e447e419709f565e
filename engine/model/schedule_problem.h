// Internal. A valid jobs or job-shop instance, with ids resolved. Immutable.
#pragma once

#include "engine/model/power.h"

#include <span>

namespace rubato {

/// One way to run a task: on this processor, in this window.
struct Choice {
    int processor = 0;
    double release = 0;
    double deadline = 0;
    double work = 0;
    /// The work in the units of ScheduleProblem::power(), in which unequal processors can be compared.
    double weight = 0;
    double window() const { return deadline - release; }
    bool operator==(const Choice&) const = default;
};

/// Every task's choices, written out. A task that takes no time has none.
struct ChoiceTable {
    std::vector<Power> power; ///< Of each processor, for weight.
    std::vector<std::vector<Choice>> ofTask;

    /// With the processor to itself.
    double energyAlone(const Choice& choice) const {
        return power[choice.processor].energy(choice.weight, choice.window());
    }
};

/// A task is a job, or one operation of a job-shop job; so outside a job shop, task and job indices agree.
class ScheduleProblem {
public:
    explicit ScheduleProblem(const Instance& instance);

    bool isJobShop() const { return isJobShop_; }
    int processorCount() const { return sizeOf(power_); }
    int jobCount() const { return static_cast<int>(firstTask_.size()) - 1; }
    int taskCount() const { return static_cast<int>(tasks_.size()); }

    /// For weight, and speeds in weight per unit of time.
    const Power& power(int processor) const { return power_[processor]; }
    const std::vector<Power>& powers() const { return power_; }
    /// For work, and the speed that the piece has.
    const Power& powerOf(const Piece& piece) const { return powerForWork_[piece.processor]; }
    /// Every processor has the plain law.
    bool isPlain() const { return isPlain_; }
    /// Some processor has one, so a schedule can be too fast.
    bool hasTopSpeed() const { return hasTopSpeed_; }
    /// If there is any schedule, one costs less than this. So a bound that reaches it proves that there is
    /// none.
    double ceiling() const { return ceiling_; }
    double largestAlpha() const;
    /// Every task sees the same on every processor.
    bool hasEqualProcessors() const { return hasEqualProcessors_; }

    /// The processors of each clock.
    const std::vector<std::vector<int>>& clocks() const { return clocks_; }
    int clockOf(int processor) const { return clockOf_[processor]; }
    bool hasSharedClocks() const { return sizeOf(clocks_) < processorCount(); }

    /// The first release and the last deadline.
    std::pair<double, double> horizon() const;

    /// A job's tasks run from firstTask(job) up to firstTask(job + 1).
    int firstTask(int job) const { return firstTask_[job]; }
    int taskOf(int job, int operation) const { return firstTask_[job] + (isJobShop_ ? operation : 0); }
    int taskOf(const Piece& piece) const { return taskOf(piece.job, piece.operation); }
    int jobOf(int task) const { return tasks_[task].job; }
    int operationOf(int task) const { return isJobShop_ ? task - firstTask_[jobOf(task)] : -1; }

    /// Has no work on some processor, so it costs nothing and gets no piece.
    bool isFree(int task) const { return tasks_[task].isFree; }

    /// Empty where the task may not run.
    std::optional<Choice> choice(int task, int processor) const;
    std::optional<Choice> choice(const Piece& piece) const { return choice(taskOf(piece), piece.processor); }
    /// Ordered by processor. Made on demand: at the limits, all of them together would not fit in memory.
    std::vector<Choice> choices(int task) const;
    /// A job-shop job's tasks that have work, each with its choice narrowed to what the others leave of its
    /// window.
    std::vector<std::pair<int, Choice>> chainOf(int job) const;
    /// The size of table().
    double choiceCount() const;
    ChoiceTable table() const;

    /// A piece that gets through `weightRate` of the task's weight per unit of time.
    Piece piece(int task, int processor, double start, double end, double weightRate) const;
    /// With the piece's speed as a mean speed.
    double energy(const Piece& piece) const {
        return (piece.end - piece.start) * powerOf(piece).at(piece.speed);
    }

private:
    struct Task {
        int job = 0;
        bool isFree = false;
        std::optional<Choice> elsewhere; ///< On the processors that have no entry below.
        std::vector<Choice> own;         ///< Ordered by processor.
        std::vector<int> forbidden;      ///< Ordered.
    };

    Choice weighed(Choice choice, int processor) const;
    double worstEnergy(std::span<const Choice> choices, int rivals) const;
    void priceOverload();

    bool isJobShop_;
    bool hasEqualProcessors_ = false;
    bool isPlain_ = true;
    bool hasTopSpeed_ = false;
    double ceiling_ = infinity;
    std::vector<Power> power_;
    std::vector<Power> powerForWork_;
    std::vector<double> weightPerWork_;
    std::vector<std::vector<int>> clocks_;
    std::vector<int> clockOf_;
    std::vector<int> firstTask_;
    std::vector<Task> tasks_;
};

} // namespace rubato
