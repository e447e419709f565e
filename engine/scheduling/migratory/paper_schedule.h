// Internal. From a solution of the configuration LP to pieces.
#pragma once

#include "engine/run/run.h"
#include "engine/scheduling/migratory/paper_oracle.h"
#include "engine/scheduling/relaxation/configuration_master.h"

namespace rubato::migratory {

/// Each interval runs its configurations one after another. Where the program mixes several speeds for a job
/// on a processor, the job runs at their mean, which does the same work for less.
class ConfigurationSchedule {
public:
    ConfigurationSchedule(const ScheduleProblem& problem, const TimeGrid& intervals,
                          std::vector<ConfigurationMaster::Use> uses);

    double energy() const { return energy_; }
    const std::vector<Piece>& pieces() const { return pieces_; }

    /// Shows the configurations of the interval that has most, and then the whole schedule.
    void recordSteps(Run& run) const;

private:
    /// One configuration's time, and its pieces.
    struct Turn {
        int interval = 0;
        double start = 0;
        double end = 0;
        int firstPiece = 0;
        int endPiece = 0;
    };

    std::vector<Piece> pieces_;
    std::vector<Turn> turns_;
    double energy_ = 0;
};

} // namespace rubato::migratory
