// Internal. The rows of a table of jobs, with their numbers read.
#pragma once

#include "engine/formats/table/csv_rows.h"
#include "engine/formats/table/time_columns.h"
#include "engine/formats/text/importing.h"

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

/// `while (rows.next()) use(rows.take());`. The last next() notes what was skipped, and throws Error with
/// every cell that could not be read.
class JobRows {
public:
    JobRows(std::string_view text, const TableHeader& header, Reading& reading);

    bool next();
    JobRow take();
    const CsvRows& row() const { return rows_; }

private:
    void rewind();
    void survey();
    void finish();
    std::string timeCell(Role role) const;
    std::optional<double> time(Role role);
    std::string_view firstCell() const;
    bool isDecoration() const;
    Caption caption() const { return captionOf(firstCell()); }
    bool isClosing();
    bool isRemark() const;
    bool isJobStep();
    bool fitsHeader();

    std::string_view text_;
    const TableHeader& header_;
    std::vector<Role> timeRoles_;
    std::vector<std::string>& notes_;
    CsvRows rows_;
    TimeColumns times_;
    std::vector<Fault> faults_;
    std::string lastId_;
    IgnoredNames closingRows_;
    double totalWork_ = 0;
    double leastWork_ = 0;
    double mostWork_ = 0;
    std::int64_t taken_ = 0;
    std::int64_t lastJobLine_ = 0;
    std::int64_t skipped_ = 0;
    std::int64_t jobSteps_ = 0;
    std::int64_t unnamedCells_ = 0;
};

} // namespace rubato
