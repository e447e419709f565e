// Internal. The dual of assignment_relaxation.h, as a PriceProgram.
//
// The multipliers are k for an interval's capacity, v for t <= y |I|, and q for a job's total time on a pool.
// Each t then gives the coupling v + k >= q. Each y gives a curve: the job's work price is at most its energy
// and time cost at the price q, less |I| v for each of its intervals.
#pragma once

#include "engine/model/time_grid.h"
#include "engine/scheduling/common/processor_pools.h"
#include "engine/scheduling/relaxation/price_program.h"

namespace rubato {

class AssignmentProgram {
public:
    /// A job on a pool. Option number c has curve c, and a coupling and a linear term for each of its
    /// intervals.
    struct Option {
        int job;
        Choice choice;
        CellRange intervals;
        int firstCoupling;
        int timePrice = 0; ///< Its q, among the prices.
    };

    /// Only lays out the intervals, so that timeCount() is known before build() takes the memory.
    explicit AssignmentProgram(const PooledTable& pools);

    double timeCount() const { return timeCount_; }
    PriceProgram build(const PriceUnits& units);

    const std::vector<Option>& options() const { return options_; }
    const TimeGrid& grid(int pool) const { return grids_[pool]; }
    /// Numbers the intervals of all pools.
    int cell(int pool, int interval) const { return firstCell_[pool] + interval; }
    int cellCount() const { return firstCell_.back(); }
    /// After build(), -1 for a cell that no job can use.
    int priceOf(int cell) const { return priceOfCell_[cell]; }

private:
    void addOption(PriceProgram& program, const PriceUnits& units, Option& option,
                   PriceProgram::Curve curve) const;
    std::vector<int> eliminationOrder(const PriceProgram& program, bool poolByPool) const;
    std::vector<int> orderByDegree(const PriceProgram& program) const;

    const PooledTable& pools_;
    std::vector<TimeGrid> grids_;
    std::vector<int> firstCell_;
    std::vector<int> visitors_; ///< How many jobs can use each cell.
    std::vector<int> priceOfCell_;
    std::vector<Option> options_; ///< Ordered by job.
    double timeCount_ = 0;
};

} // namespace rubato
