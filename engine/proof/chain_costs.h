// Internal. The cells on which a job shop's time prices are judged; chainCosts() is in bounds.h.
#pragma once

#include "engine/model/schedule_problem.h"
#include "engine/proof/pricing/chain_pricer.h"

namespace rubato {

/// Time cut into cells.
class CellGrid {
public:
    CellGrid() = default;
    /// At these times, in any order, and then each stretch between two of them into `subdivide` cells.
    explicit CellGrid(std::vector<double> times, int subdivide = 1);

    int cellCount() const { return static_cast<int>(lengths_.size()); }
    const std::vector<double>& times() const { return times_; }
    const std::vector<double>& lengths() const { return lengths_; }
    /// The cells between two of the grid's times.
    CellRange between(double start, double end) const;

private:
    std::vector<double> times_;
    std::vector<double> lengths_;
};

/// The releases and deadlines of all operations, also of those without work.
std::vector<double> windowTimes(const ScheduleProblem& problem);

} // namespace rubato
