// Internal. What the rows of a table become. Each throws Error with the rows at fault.
#pragma once

#include "engine/formats/table/table_rows.h"

namespace rubato {

/// A row for each job of each periodic task, with an absolute deadline.
std::vector<JobRow> releaseJobs(const std::vector<JobRow>& tasks, const TableHeader& header,
                                Reading& reading);

/// Each row has its whole window. With a processor column, a job has a row for each processor that it may
/// use.
void buildJobs(const std::vector<JobRow>& rows, const TableHeader& header, Reading& reading);

/// Each row is an operation.
void buildShop(const std::vector<JobRow>& rows, const TableHeader& header, Reading& reading);

void readNetworkTable(std::string_view text, const TableHeader& header, Reading& reading);

} // namespace rubato
