// Internal. Rows of cells as RFC 4180 has them, with any separator and spaces around the cells.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace rubato {

bool isBlank(std::string_view cell);
/// Blank, or part of a line of dashes.
bool isRule(std::string_view cell);
/// Up to the last that is not blank.
std::int64_t usedCells(const std::vector<std::string>& row);

/// Several words in a cell of their own, and not a row with another separator.
bool isSentence(const std::vector<std::string>& row);

/// Other is one that only starts like a total or an average, such as "Total work".
enum class Caption { None, Total, Average, Other };
Caption captionOf(std::string_view cell);

class CsvRows {
public:
    /// With a space as the separator, any run of spaces and tabs is one.
    CsvRows(std::string_view text, char separator, std::int64_t firstLine = 1)
        : text_(text), separator_(separator), nextLine_(firstLine) {}

    bool next();

    const std::vector<std::string>& cells() const { return cells_; }
    /// Where the row starts.
    std::int64_t line() const { return line_; }
    /// A quote was never closed, so this row swallowed the rest of the text.
    bool isUnclosed() const { return unclosed_; }

private:
    bool atPadding() const;
    std::string takeCell();
    std::string takeQuoted();

    std::string_view text_;
    char separator_;
    std::vector<std::string> cells_;
    std::int64_t line_ = 0;
    std::int64_t nextLine_;
    bool unclosed_ = false;
};

} // namespace rubato
