#include "engine/formats/table/table.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/csv_writer.h"

#include <algorithm>

namespace rubato {
namespace {

/// Several words in one cell, which may be merged across the row; but not a row with another separator.
bool isSentence(const Row& row) {
    const std::string_view text = row.firstCell();
    const auto separators =
        std::ranges::count_if(text, [](char byte) { return byte == ',' || byte == ';' || byte == '\t'; });
    return separators < 2 && text.find(' ') != std::string_view::npos &&
           std::ranges::all_of(
               row.cells, [&](std::string_view cell) { return cell.empty() || cell == text; }, trimmed);
}

} // namespace

Caption captionOf(std::string_view cell) {
    constexpr std::string_view totals = " total totals subtotal sum summe gesamt somme ";
    constexpr std::string_view means = " average averages avg mean durchschnitt mittelwert moyenne ";
    constexpr std::size_t longestCaption = 60;
    std::string text =
        lowerCase(trimmed(cell.substr(0, std::min(cell.find_first_of(":.("), longestCaption))));
    text.erase(0, text.starts_with("grand ") ? text.find(' ') + 1 : 0);
    const std::string word = text.substr(0, text.find(' '));
    if (!isAmong(word, totals) && !isAmong(word, means))
        return Caption::None;
    return word != text ? Caption::Other : isAmong(word, totals) ? Caption::Total : Caption::Mean;
}

bool startsLikeNumber(std::string_view cell) {
    const std::size_t digit =
        cell.find_first_not_of(" '+-.,\xE2\x88\x92"); // The last three are a minus sign.
    return digit != std::string_view::npos && cell[digit] >= '0' && cell[digit] <= '9';
}

void Table::lookUp(Vocabulary vocabulary) {
    positions.clear();
    for (Column& column : columns)
        column.lookUp(vocabulary);
}

void Table::pick(std::string_view role, bool firstWillDo) {
    std::vector<int> found;
    for (int position = 0; const Column& column : columns) {
        if (column.role == role && column.fit != Column::Mention && !column.isIgnored && !isTaken(column))
            found.push_back(position);
        ++position;
    }
    if (found.empty() || has(role))
        return;
    const auto rankAt = [this](int position) {
        return std::pair(columns[position].fit, columns[position].term);
    };
    std::ranges::stable_sort(found, {}, rankAt);
    positions[role] = found[0];
    if (found.size() > 1 && rankAt(found[0]) == rankAt(found[1]) && !firstWillDo) {
        faults.push_back(faultInRow(line, Text::tr("the columns %1 and %2 could both be %3",
                                                   inQuotes(columns[found[0]].name),
                                                   inQuotes(columns[found[1]].name), inQuotes(role))));
        unsettled.push_back(role);
    }
}

Cells Table::names() const {
    Cells all;
    std::ranges::transform(columns, std::back_inserter(all), &Column::name);
    return all;
}

std::optional<int> Table::positionOf(const std::string& name) const {
    const std::vector<std::string> words = Column(name).words;
    if (const std::optional<int> position = positionAmong(names(), name);
        position || words.empty() || std::ranges::count(columns, words, &Column::words) != 1)
        return position;
    return std::ranges::find(columns, words, &Column::words) - columns.begin();
}

bool Table::isTaken(const Column& column) const {
    return std::ranges::any_of(positions,
                               [&](const auto& taken) { return &columns[taken.second] == &column; });
}

/// In aligned text a name may hold a space, and a wide number may leave only one before it.
Row Table::takeDataRow(std::string_view& text, std::int64_t& nextLine) const {
    const std::string_view before = text;
    const bool isQuoted = hasQuotes_ && (header_.cells.empty() || !isComment({.source = text}));
    Row row = takeRow(text, nextLine, separator, isQuoted);
    if (separator == wideGap && !header_.cells.empty() && row.cells.size() != header_.cells.size())
        row = takeRow(text = before, nextLine, ' ', isQuoted);
    nextLine += std::ranges::count(before.substr(0, before.size() - text.size()), '\n');
    return row;
}

/// Where every row starts with a #, it is part of their names.
bool Table::isComment(const Row& row) const {
    const std::string_view start =
        row.source.substr(std::min(row.source.find_first_not_of(" \t|"), row.source.size()));
    return hasComments_ && (start.starts_with('#') || start.starts_with("//"));
}

/// Where a cell may have been split in two, or left out, the later ones would silently land in the wrong
/// columns.
bool Table::fits(const Row& row) const {
    if (!isSpaced())
        return hasRowNames_ ? row.cells.size() == columns.size()
                            : separator != ',' || row.width() <= columns.size();
    // A row that had to be split at single spaces is only safe if nothing is missing under a name.
    for (std::size_t start = 0; const Column& column : columns) {
        start = header_.source.find(column.name, start);
        const bool isHole = start > 0 && start < row.source.size() &&
                            trimmed(row.source.substr(start - 1, column.name.size() + 2)).empty();
        if (std::string_view source = row.source;
            separator == wideGap && isHole &&
            takeRow(source, 0, wideGap, false).cells.size() < columns.size())
            return false;
        start += column.name.size();
    }
    return row.width() == columns.size();
}

void Table::forEachRow(const std::function<void(const Row&)>& visit,
                       const std::function<bool(const Row&)>& unwanted) {
    comments_ = remarks_ = {};
    unnamedCells_ = 0;
    std::optional<Row> sentence; // Between the rows of data, it may be one that lacks its numbers.
    std::int64_t nextLine = bodyLine_;
    for (std::string_view rest = body_; !rest.empty() && faults.size() < mostImportFaults;) {
        const Row row = takeDataRow(rest, nextLine);
        const auto isRule = [](std::string_view cell) {
            return cell.find_first_not_of("-=:+`") == std::string_view::npos;
        };
        if (std::ranges::all_of(row.cells, isRule, trimmed) || row.cells == header_.cells ||
            (unwanted && unwanted(row)))
            continue;
        if (isComment(row)) {
            comments_.add(row.firstCell());
        } else if (isSentence(row) ||
                   (separator == ' ' && std::ranges::none_of(row.cells, startsLikeNumber) &&
                    row.width() != columns.size())) {
            remarks_.add(row.firstCell());
            sentence = sentence ? sentence : row;
        } else if (captionOf(row.firstCell()) == Caption::None && sentence) {
            faults.push_back(faultInRow(
                sentence->line,
                Text::tr("%1 stands among the rows without any number; a # before it makes it a comment",
                         inQuotes(sentence->firstCell()))));
            sentence.reset();
        } else if (row.isUnclosed) {
            faults.push_back(faultInRow(row.line, Text::tr("a quote is opened and never closed")));
        } else if (!fits(row)) {
            faults.push_back(faultInRow(
                row.line, Text::tr("the row's cells do not match the header's %1, so it is ambiguous; a cell "
                                   "that holds the separator, "
                                   "such as a decimal comma, needs quotes, and aligned text needs every cell",
                                   columns.size())));
        } else {
            for (std::size_t at = hasRowNames_ ? 1 : 0; at < row.cells.size(); ++at)
                unnamedCells_ += !row[at].empty() && (at >= columns.size() ||
                                                      (columns[at].name.empty() && !isTaken(columns[at])));
            visit(row);
        }
    }
    refuseFaults(faults);
}

std::string_view Table::cell(const Row& row, std::string_view role) const {
    const auto found = positions.find(role);
    return found == positions.end() ? "" : row[found->second];
}

std::string Table::name(const Row& row, std::string_view role) const {
    return cell(row, role).empty() ? "" : withoutApostrophe(row.cells[positions.at(role)]);
}

void Table::addFault(const Row& row, std::string_view role, std::string cause) {
    faults.push_back(
        {Text::tr("row %1, column %2", row.line, inQuotes(has(role) ? (*this)[role].name : role)),
         std::move(cause)});
}

void Table::appendNotes(std::vector<std::string>& notes) const {
    IgnoredNames ignored;
    for (const Column& column : columns)
        if (!column.name.empty() && !isTaken(column))
            ignored.add(column.name);
    noteIfAny(notes, titleLines_, Text::tr("Rows skipped above the header: %1", titleLines_));
    noteIfAny(notes, ignored.count(), Text::tr("Columns ignored: %1 (%2)", ignored.count(), ignored.list()));
    noteIfAny(notes, unnamedCells_, Text::tr("Cells ignored in columns without a name: %1", unnamedCells_));
    noteIfAny(notes, comments_.count(),
              Text::tr("Rows skipped because they start with # or //: %1 (%2)", comments_.count(),
                       comments_.list()));
    noteIfAny(notes, remarks_.count(),
              Text::tr("Remarks skipped below the table: %1 (%2)", remarks_.count(), remarks_.list()));
}

} // namespace rubato
