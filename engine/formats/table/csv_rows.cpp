#include "engine/formats/table/csv_rows.h"

#include "engine/base/spelling.h"

#include <algorithm>
#include <functional>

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

bool isSentence(const std::vector<std::string>& row) {
    if (std::ranges::count_if(row, std::not_fn(isBlank)) != 1)
        return false;
    const std::string_view cell = trimmed(*std::ranges::find_if_not(row, isBlank));
    const auto separators =
        std::ranges::count_if(cell, [](char byte) { return byte == ',' || byte == ';' || byte == '\t'; });
    return separators < 2 && cell.find(' ') != std::string_view::npos;
}

Caption captionOf(std::string_view cell) {
    constexpr std::string_view totals = " total totals subtotal sum summe gesamt somme ";
    constexpr std::string_view averages = " average averages avg mean durchschnitt mittelwert moyenne ";
    constexpr std::size_t longestCaption = 60;
    const std::string_view first = cell.substr(0, longestCaption);
    std::string text = lowerCase(trimmed(first.substr(0, first.find_first_of(":.("))));
    text.erase(0, text.starts_with("grand ") ? text.find(' ') + 1 : 0);
    const std::string word = text.substr(0, text.find(' '));
    if (!isAmong(word, totals) && !isAmong(word, averages))
        return Caption::None;
    return word != text ? Caption::Other : isAmong(word, totals) ? Caption::Total : Caption::Average;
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
