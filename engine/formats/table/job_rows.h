// Internal. The rows of a table of jobs with their numbers read, and what they become. Each function throws
// Error with the rows at fault.
#pragma once

#include "engine/formats/table/job_columns.h"

namespace rubato {

struct JobRow {
    std::int64_t line = 0;
    std::string id;
    std::string processor;
    std::string operation;
    /// Unset without a column, or where the kind of table lets the cell be empty. The deadline is as the cell
    /// has it, so it may be relative.
    std::optional<double> release;
    std::optional<double> deadline;
    double period = 0;
    std::optional<double> work;                  ///< Unset only in a log, or beside run times.
    std::vector<std::optional<double>> runTimes; ///< As JobTable::runTimes.
};

/// Calls `visit` with each row that holds a job, and with a function that reads it. Notes what was passed
/// over.
void forEachJobRow(JobTable& table, Reading& reading,
                   const std::function<void(const Row&, const std::function<JobRow()>&)>& visit);

/// Gives each task the window of its first repetition, with an absolute deadline. The rows of one task must
/// agree on its period.
void settlePeriods(std::vector<JobRow>& tasks, const JobTable& table, Reading& reading);

/// Once the instance has its jobs, each with its period. A job shop has no tasks, so it gets their
/// repetitions.
void setHorizon(Reading& reading);

/// Each row has its whole window. With a processor column, a job has a row for each processor that it may
/// use.
void buildJobs(const std::vector<JobRow>& rows, const JobTable& table, Reading& reading);

/// Each row is an operation.
void buildShop(const std::vector<JobRow>& rows, const JobTable& table, Reading& reading);

} // namespace rubato
