// Internal. The relaxation of a setting, in which tasks may be split among pools and only the long run
// counts.
//
// Its dual prices are what each pool charges for a unit of work. At any such prices, every task pays at least
// what its cheapest pool asks, and a clock earns at most what its best level leaves after its own power. The
// difference is a lower bound. So the linear program only has to suggest prices, and may be rough: it takes
// tasks that are nearly alike as one.
#pragma once

#include "engine/numeric/linear_program.h"
#include "engine/run/effort.h"
#include "engine/scheduling/partitioned/pooled_tasks.h"

namespace rubato::partitioned {

class SettingProgram {
public:
    SettingProgram(const PooledTasks& tasks, Effort& effort);

    /// Of each pool, if its cores could be filled to this share.
    std::vector<double> prices(const Setting& setting, double usableShare = 1);
    /// With each clock at the highest level that the last solution used.
    Setting roundedUp(Setting setting) const;
    /// No plan within the setting has a lower mean power.
    double bound(const Setting& setting, std::span<const double> prices) const;

private:
    struct Share {
        int column = 0;
        int pool = 0;
        int lowestLevel = 0;
    };

    void addTasks();
    double mostEarned(int clock, const Setting& setting, std::span<const double> prices) const;

    const PooledTasks& tasks_;
    Effort& effort_;
    double rateUnit_ = 0;
    double priceUnit_ = 0;
    /// Each pool has a row for its work and one for its cores, and a column for the cores at each level.
    LinearProgram linear_;
    std::vector<Share> shares_;
};

} // namespace rubato::partitioned
