// Internal.
#pragma once

#include "engine/model/schedule_problem.h"

namespace rubato {

struct CellRange {
    int first = 0;
    int end = 0;

    int size() const { return end - first; }
};

/// Time cut into cells. Cut at the releases and deadlines only, the cells are the paper's intervals.
class TimeGrid {
public:
    TimeGrid() = default;
    /// At these times, in any order, and then each span between two of them into `subdivide` cells.
    explicit TimeGrid(std::vector<double> times, int subdivide = 1);
    /// At every release and deadline.
    explicit TimeGrid(const ChoiceTable& table);

    int size() const { return sizeOf(lengths_); }
    double start(int cell) const { return times_[cell]; }
    double end(int cell) const { return times_[cell + 1]; }
    double length(int cell) const { return lengths_[cell]; }
    const std::vector<double>& times() const { return times_; }
    const std::vector<double>& lengths() const { return lengths_; }
    /// The cells between two of the grid's times.
    CellRange between(double start, double end) const;
    CellRange windowOf(const Choice& choice) const { return between(choice.release, choice.deadline); }

private:
    std::vector<double> times_;
    std::vector<double> lengths_;
};

/// For each processor, cut at the windows that the tasks have on it.
std::vector<TimeGrid> gridsOfProcessors(const ChoiceTable& table);

/// The releases and deadlines of all tasks, also of those without work.
std::vector<double> windowTimes(const ScheduleProblem& problem);

} // namespace rubato
