// Internal. Finds a table's header, its separator, and which column holds what.
#pragma once

#include "engine/formats/table/column_names.h"
#include "engine/formats/table/csv_rows.h"

namespace rubato {

using Cells = std::vector<std::string>;

struct TableHeader {
    char separator = ',';
    std::size_t offset = 0; ///< In the text.
    std::int64_t line = 1;
    int titleLines = 0;
    bool isMadeUp =
        false; ///< The table has none, so its columns are numbered, and the rows start at `offset`.
    bool hasRowNames = false; ///< As R writes them: the header lacks its first cell, which `names` has as "".
    Cells names;
    std::vector<Cells> firstRows;

    // What assignRoles() finds.
    std::vector<Heading> headings;
    ByRole<std::optional<int>> positions{};
    std::vector<Role> unsettled;
    std::vector<Fault> faults; ///< Columns that are missing, or given twice.
    bool isComplete = false;   ///< Every role that is needed has at least one column.
    bool isLog = false;
    bool hasCompactDates = false;

    bool has(Role role) const { return positions[role].has_value(); }
    const std::string& name(Role role) const { return names[*positions[role]]; }
    const Heading& heading(Role role) const { return headings[*positions[role]]; }
    /// Trimmed, and empty where the row or the table has none.
    std::string_view cell(const Cells& row, Role role) const;

    /// Where a cell may have been split in two, the later ones would silently land in the wrong columns.
    std::optional<Fault> misfitOf(const CsvRows& row) const;

    /// Of the two, at most one has a column.
    Role deadlineRole() const {
        return has(Role::RelativeDeadline) ? Role::RelativeDeadline : Role::Deadline;
    }
    bool isDeadlineRelative() const;
    /// A release, or a deadline that is not relative.
    bool holdsInstants(Role role) const;
    /// Those of release, deadline, period and work that have a column, in that order.
    std::vector<Role> timeRoles() const;
    /// Rubato's own table of edges and demands.
    bool isNetwork() const;
    /// The levels of a chip, and no jobs.
    bool isChip() const;
};

/// The first row that names all the columns needed; failing that, the one that is most like a header.
/// With `mayBeMadeUp`, rows of numbers do without one.
std::optional<TableHeader> findTableHeader(std::string_view text, const ImportOptions& options,
                                           bool mayBeMadeUp = false);

/// Decides by the names, the options and the first rows.
void assignRoles(TableHeader& header, const ImportOptions& options);

/// What was assumed, what is ignored, and what looks misspelt.
std::vector<std::string> notesOn(const TableHeader& header, const ImportOptions& options);

Fault faultInRow(std::int64_t line, std::string cause);

} // namespace rubato
