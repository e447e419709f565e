// Internal. Rows of cells, as libcsv reads them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace rubato {

using Cells = std::vector<std::string>;

/// As a separator it stands for two spaces or more. A space stands for any number of them.
constexpr char wideGap = '\v';

struct Row {
    Cells cells;
    std::int64_t line = 0;   ///< Where it starts.
    std::string_view source; ///< That line.
    bool isUnclosed = false; ///< A quote opens there and is never closed, so it was read as a letter.

    /// Trimmed, and empty beyond the end of the row.
    std::string_view operator[](std::size_t position) const;
    /// The number of cells up to the last that is not blank.
    std::size_t width() const;
    /// The first cell that is not blank.
    std::string_view firstCell() const;
};

/// Takes a row off the text, which starts on this line.
Row takeRow(std::string_view& text, std::int64_t line, char separator, bool hasQuotes);

} // namespace rubato
