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
    double work = 0;
    std::string group; ///< The periodic task that released it.
};

/// Calls `visit` with each row that holds a job, and with a function that reads it. Notes what was passed
/// over.
void forEachJobRow(JobTable& table, Reading& reading,
                   const std::function<void(const Row&, const std::function<JobRow()>&)>& visit);

/// A row for each job of each periodic task, with an absolute deadline.
std::vector<JobRow> releaseJobs(const std::vector<JobRow>& tasks, const JobTable& table, Reading& reading);

/// Each row has its whole window. With a processor column, a job has a row for each processor that it may
/// use.
void buildJobs(const std::vector<JobRow>& rows, const JobTable& table, Reading& reading);

/// Each row is an operation.
void buildShop(const std::vector<JobRow>& rows, const JobTable& table, Reading& reading);

} // namespace rubato
