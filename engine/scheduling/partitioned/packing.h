// Internal. Once the levels and the cores that are on are settled, what is left is to pack the tasks.
#pragma once

#include "engine/run/effort.h"
#include "engine/scheduling/partitioned/chip_load.h"
#include "engine/scheduling/partitioned/critical_spans.h"

namespace rubato::partitioned {

struct Packing {
    /// A core that is on. Those of a pool are neighbours.
    struct Bin {
        int core = 0;
        int pool = 0;
        int level = 0;
        double speed = 0;
        double capacity = 0;
        double energyPerWork = 0;
    };

    /// It takes the high end of each of the setting's ranges.
    Packing(Run& solving, const PooledTasks& pooled, CriticalSpans& critical, const Setting& setting);

    const Timing& timing(int rank, const Bin& bin) const { return tasks.pools[bin.pool].timings[rank]; }
    bool fitsAlone(int rank, const Bin& bin) const {
        return tasks.pools[bin.pool].lowestLevels[rank] <= bin.level;
    }
    const double* needs(int rank, int bin) const { return spans.needsOf(rank, bins[bin].pool); }
    double powerOf(int rank, int bin) const { return bins[bin].energyPerWork * *needs(rank, bin); }
    /// The bins in which the task fits alone, the cheapest at these prices first.
    std::vector<int> binsByPrice(int rank, std::span<const double> prices) const;
    /// Hands in the plan with each clock at its cheapest level that will do, which may be another. Tasks that
    /// not even the top level has room for move to other cores. Returns the effort.
    double offer(ChipLoad load) const;

    Run& run;
    const PooledTasks& tasks;
    CriticalSpans& spans;
    std::vector<Bin> bins;
    double fixedPower = 0; ///< Idle and shared.
};

/// Simulated annealing, from a greedy start at the pools' prices. It ends early at the mean power `target`.
void anneal(const Packing& packing, std::span<const double> prices, double target, double most,
            Effort& effort, std::uint64_t stream);

/// Branch and bound, which drops what any of the lists of prices shows to draw `cutoff()` or more.
/// Returns a lower bound on the mean power, or nothing if this effort was not enough.
std::optional<double> enumerate(const Packing& packing, std::vector<std::vector<double>> prices,
                                const std::function<double()>& cutoff, double most, Effort& effort);

} // namespace rubato::partitioned
