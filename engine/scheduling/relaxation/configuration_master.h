// Internal. The configuration LP of section 4 over the configurations found so far. With x the time for which
// an interval I runs a configuration c:
//
//     min  sum power_c x_Ic      s.t.  sum_c x_Ic <= |I|      sum_Ic (s_jc / w_ij) x_Ic >= 1
#pragma once

#include "engine/base/deadline.h"
#include "engine/model/time_grid.h"
#include "engine/numeric/linear_program.h"

namespace rubato {

/// A job on a processor, at a speed in weight per unit of time.
struct Runner {
    int job = 0;
    const Choice* choice = nullptr;
    double speed = 0;
};

/// What all processors do at one moment of an interval.
struct SpeedConfiguration {
    int interval = 0;
    std::vector<Runner> runners;
};

class ConfigurationMaster {
public:
    struct Use {
        const SpeedConfiguration* configuration = nullptr;
        double share = 0; ///< Of its interval.
    };

    /// The first configurations admit a solution, of about this energy.
    ConfigurationMaster(const ChoiceTable& table, const TimeGrid& intervals,
                        std::vector<SpeedConfiguration> first, double energy);

    /// False if the deadline passed or GLPK gave up; the last solution then still holds.
    bool solve(const Deadline& deadline);
    /// Takes the configuration only if it could lower the energy at the last solution's duals.
    bool addIfUseful(SpeedConfiguration configuration);

    double energy() const { return energy_; }
    /// The dual of the job's row.
    double price(int job) const { return duals_[job]; }
    /// The solution. Valid until the next change.
    std::vector<Use> uses() const;

private:
    struct Column {
        SpeedConfiguration configuration;
        /// The share of its interval that a value of 1 stands for: no job gets more than done by it.
        double share = 1;
        double energy = 0;
        std::vector<LinearProgram::Term> terms;
        double value = 0;
    };

    Column columnOf(SpeedConfiguration configuration) const;
    double reducedCost(const Column& column) const;
    void dropUnpromising();
    void rebuild();

    const ChoiceTable& table_;
    const TimeGrid& intervals_;
    std::vector<Column> columns_;
    LinearProgram linear_; ///< A row for each job, then one for each interval.
    double energy_ = 0;
    double unit_ = 1;           ///< The energy that the program calls 1.
    std::vector<double> duals_; ///< Of all rows, in energy.
};

} // namespace rubato
