// Internal. Periodic tasks and shared clocks. unrolled() is in instance.h.
#pragma once

#include "engine/model/instance.h"

namespace rubato {

/// Whether any job has a period.
bool hasTasks(const Instance& instance);

/// Whether a solution of this variant counts into unrolled(instance).
inline bool isTimetable(const Instance& instance, Variant variant) {
    return variant != Variant::Partitioned && hasTasks(instance);
}

/// Empty if the variant Partitioned applies.
std::string whyNoPlan(const Instance& instance);

/// Whether a pin keeps the job off this processor. A job that has run times for some processors, and none for
/// a forbidden one, is not pinned off it, but cannot run there.
bool isPinnedOff(const Job& job, const Override& own);
bool hasRunTimes(const Job& job);
/// Of jobs or of levels.
bool hasPins(const Instance& instance);

/// The processors of each clock, in rising order. Every processor is in one.
std::vector<std::vector<int>> clocksOf(const Instance& instance);

/// How many are released before the horizon. A job without a period has one.
double repetitionsUntil(const Job& task, double horizon);

/// The job that the task releases after so many earlier ones.
Job repetitionOf(Job job, int earlier);

/// The number of jobs that unrolled() would give at this horizon.
double jobCountUntil(const std::vector<Job>& jobs, double horizon);

/// For each job of unrolled(instance), the job or task that it came from.
std::vector<int> originsOfJobs(const Instance& instance);

/// The least common multiple of the periods. Infinite if it holds more jobs than an instance may.
double hyperperiodOf(const std::vector<Job>& jobs);

/// Periods are decimals that doubles cannot hold: 3 * 0.1 must be 0.3, as the next job's release is.
double tidied(double time);

/// Empty unless the energy is spent again in each span as long as the horizon.
std::optional<double> meanPowerOf(const Instance& instance, Variant variant, double energy);

/// The long run as an instance without periods: each task is a job that has the whole horizon for its share
/// of work, and other jobs have none. No scheduler that runs a task on one core at a time can do better.
Instance steadyStateOf(const Instance& instance);

} // namespace rubato
