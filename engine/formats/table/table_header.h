// Internal. Finds a table's header, its separator, and which column holds what.
#pragma once

#include "engine/model/error.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace rubato {

enum class Column { Id, Processor, Release, Deadline, Work };

inline constexpr std::array numberColumns{Column::Release, Column::Deadline, Column::Work};

struct TableHeader {
    char separator = ',';
    std::size_t offset = 0; ///< In the text.
    std::int64_t line = 1;
    int titleLines = 0;
    std::vector<std::string> names;
    std::array<int, 5> positions{-1, -1, -1, -1, -1};
    std::vector<Fault> faults; ///< Columns that are missing, or given twice.

    /// -1 where there is none.
    int position(Column column) const { return positions[static_cast<std::size_t>(column)]; }
    bool has(Column column) const { return position(column) >= 0; }
    bool isComplete() const { return has(Column::Release) && has(Column::Deadline) && has(Column::Work); }
};

/// The first row that names all the columns needed; failing that, the one that comes closest, if any does.
std::optional<TableHeader> findTableHeader(std::string_view text);

/// What is ignored, and what looks misspelt.
std::vector<std::string> notesOn(const TableHeader& header);

} // namespace rubato
