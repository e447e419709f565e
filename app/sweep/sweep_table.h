// The CSV of `rubato sweep`, written row by row.
#pragma once

#include "engine/formats/text/disk.h"
#include "engine/study/sweep.h"

namespace rubato::app {

class SweepTable {
public:
    /// Nothing is written before the first row. `withFailures` adds the columns exit_code and error.
    SweepTable(std::string path, Swept swept, const std::vector<std::string>& files, bool withFailures);

    void add(const std::string& file, const std::string& value, const SweepRow& row);
    /// The value is empty if the whole file is at fault. Does nothing unless the table is `withFailures`.
    void add(const std::string& file, const std::string& value, const Error& error);

private:
    void write(const std::string& file, std::vector<std::string> cells, int exitCode,
               const std::string& cause);

    GrowingFile output_;
    Swept swept_;
    bool withFailures_;
    std::string unwritten_;
};

} // namespace rubato::app
