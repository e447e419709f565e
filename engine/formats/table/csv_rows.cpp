#include "engine/formats/table/csv_rows.h"

#include "engine/base/spelling.h"

#include <algorithm>

namespace rubato {
namespace {

/// As wide as a spreadsheet gets. Later cells are read, but take no memory.
constexpr std::size_t mostCells = 16'384;

} // namespace

bool isBlank(std::string_view cell) {
    return trimmed(cell).empty();
}

bool isRule(std::string_view cell) {
    return trimmed(cell).find_first_not_of("-=:+`") == std::string_view::npos;
}

std::int64_t usedCells(const std::vector<std::string>& row) {
    return row.rend() - std::find_if_not(row.rbegin(), row.rend(), isBlank);
}

bool CsvRows::next() {
    cells_.clear();
    if (text_.empty())
        return false;
    line_ = nextLine_++;
    for (bool more = true; more;) {
        std::string cell = takeCell();
        if (cells_.size() < mostCells)
            cells_.push_back(std::move(cell));
        more = !text_.empty() && text_.front() != '\n';
        text_.remove_prefix(text_.empty() ? 0 : 1);
    }
    return true;
}

bool CsvRows::atPadding() const {
    return text_.starts_with(' ') || (text_.starts_with('\t') && separator_ != '\t');
}

std::string CsvRows::takeCell() {
    while (atPadding())
        text_.remove_prefix(1);
    // ="007" is how some programs keep a spreadsheet from seeing a number.
    if (text_.starts_with("=\""))
        text_.remove_prefix(1);
    std::string cell = text_.starts_with('"') ? takeQuoted() : std::string();
    const auto end = std::ranges::find_if(text_, [this](char byte) {
        return byte == separator_ || byte == '\n' || (separator_ == ' ' && byte == '\t');
    });
    const std::string_view plain(text_.begin(), end);
    text_.remove_prefix(plain.size());
    // Words after a closing quote, as in `"big" job`, keep their distance.
    if (const std::string_view words = trimmed(plain); !words.empty())
        cell.append(cell.empty() ? words.data() : plain.data(), words.data() + words.size());
    return cell;
}

std::string CsvRows::takeQuoted() {
    std::string cell;
    while (true) {
        const std::size_t closing = text_.find('"', 1);
        if (closing == std::string_view::npos) {
            unclosed_ = true;
            text_.remove_prefix(text_.size());
            return cell;
        }
        const std::string_view part = text_.substr(1, closing - 1);
        nextLine_ += std::ranges::count(part, '\n');
        cell += part;
        text_.remove_prefix(closing + 1);
        if (!text_.starts_with('"'))
            return cell;
        cell += '"';
    }
}

} // namespace rubato
