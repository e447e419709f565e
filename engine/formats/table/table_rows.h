// Internal. The rows of a table of jobs, with their numbers read.
#pragma once

#include "engine/formats/reading.h"
#include "engine/formats/table/table_header.h"

namespace rubato {

struct JobRow {
    std::int64_t line = 0;
    std::string id;
    std::string processor;
    double release = 0;
    double deadline = 0;
    double work = 0;
};

/// Notes what it skips. Throws Error with every cell that cannot be read.
std::vector<JobRow> readJobRows(std::string_view text, const TableHeader& header, Reading& reading);

Fault faultInRow(std::int64_t line, std::string cause);

} // namespace rubato
