#include "engine/formats/table/table_header.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/written_number.h"

#include <algorithm>
#include <functional>
#include <set>

namespace rubato {
namespace {

constexpr int mostTitleLines = 100;
constexpr std::size_t longestHeader = 1 << 14;
constexpr std::string_view possibleSeparators = "\t;,| ";

bool startsLikeNumber(std::string_view cell) {
    const std::size_t digit = cell.find_first_not_of(" '+-.,");
    return digit != std::string_view::npos && cell[digit] >= '0' && cell[digit] <= '9';
}

/// Up to `count` of the rows that follow, without empty ones and rules of dashes.
std::vector<Cells> takeRows(CsvRows& rows, std::size_t count) {
    std::vector<Cells> taken;
    while (taken.size() < count && rows.next())
        if (!std::ranges::all_of(rows.cells(), isRule))
            taken.push_back(rows.cells());
    return taken;
}

/// Between spaces, a unit belongs to the name before it, and a lone # may only mark the line.
void mendSpacedNames(TableHeader& header) {
    Cells names;
    for (const std::string& name : header.names) {
        if (!names.empty() && name.find_first_of("([") == 0)
            names.back() += ' ' + name;
        else
            names.push_back(name);
    }
    if (!header.firstRows.empty() && names.front() == "#" &&
        usedCells(names) == usedCells(header.firstRows[0]) + 1)
        names.erase(names.begin());
    header.names = std::move(names);
}

TableHeader headerAt(TableHeader header, std::string_view text, std::size_t bytes, std::size_t rowCount) {
    text = text.substr(header.offset);
    CsvRows rows(text.size() <= bytes ? text : text.substr(0, std::min(text.rfind('\n', bytes), bytes)),
                 header.separator);
    rows.next();
    header.names = rows.cells();
    header.firstRows = takeRows(rows, rowCount);
    if (header.isMadeUp) {
        header.firstRows.insert(header.firstRows.begin(), header.names);
        header.names.resize(usedCells(header.names));
        for (int number = 1; std::string & name : header.names)
            name = std::to_string(number++);
    } else if (header.separator == ' ') {
        mendSpacedNames(header);
    }
    return header;
}

/// Words, above a row with more numbers that is about as wide.
bool standsAboveNumbers(const TableHeader& header) {
    if (header.firstRows.empty())
        return false;
    const Cells& row = header.firstRows.front();
    const auto numbers = std::ranges::count_if(header.names, startsLikeNumber);
    const auto words = std::ranges::count_if(header.names, std::not_fn(isBlank)) - numbers;
    const std::int64_t surplus = usedCells(row) - usedCells(header.names);
    const bool fits = header.separator != ' '
                          ? usedCells(row) <= std::ssize(header.names) + 1
                          : (surplus == 0 || surplus == 1) && (words > 2 || header.isComplete);
    return fits && words > 1 && words > numbers &&
           std::ranges::count_if(row, startsLikeNumber) >
               std::max<std::int64_t>(numbers, header.isComplete ? 0 : 1);
}

/// A sentence may mention a start, an end and a duration, but has other words too, and no rows that fit it.
bool isProse(const TableHeader& header) {
    const auto known = std::ranges::count_if(header.headings,
                                             [](const Heading& heading) { return heading.role.has_value(); });
    return 4 * known < 3 * std::ssize(header.names) && !header.firstRows.empty() &&
           !standsAboveNumbers(header);
}

/// How much a row looks like a header. One familiar word makes none, and words between spaces are mostly
/// prose.
int scoreOf(const TableHeader& header) {
    constexpr int forAllColumns = 10;
    constexpr int forNumbersBelow = 3;
    const auto known = std::ranges::count_if(header.positions, [](const auto& at) { return at.has_value(); });
    return (header.isComplete || header.isChip() ? forAllColumns : static_cast<int>(known)) +
           (standsAboveNumbers(header) ? forNumbersBelow : 0) - (header.separator == ' ' ? 1 : 0);
}

/// A title such as "Jobs with release, deadline and work" names the columns too, but has no numbers below.
bool hasNumbersIn(const Cells& row, const TableHeader& header) {
    const auto hasDigit = [&](Role role) {
        const std::string_view cell = header.cell(row, role);
        return cell.find_first_of("0123456789") != std::string_view::npos ||
               (cell.empty() && role != Role::Work);
    };
    return std::ranges::all_of(header.timeRoles(), hasDigit);
}

/// One cell more in the rows may also be a remark at their end, or a number split at its decimal comma.
/// Most rows are enough here, so that the others are refused rather than all misread.
bool startsWithRowNames(const TableHeader& header, std::string_view text) {
    std::vector<Cells> rows = header.firstRows;
    std::erase_if(rows, [](const Cells& row) { return std::ranges::count_if(row, startsLikeNumber) < 2; });
    std::set<std::string> firstCells;
    std::size_t longer = 0;
    bool fillsLastColumn = false;
    bool isCounted = true;
    bool isWords = true;
    for (const Cells& row : rows) {
        if (!firstCells.insert(row.front()).second)
            return false;
        isCounted &= row.front() == std::to_string(firstCells.size() - (rows[0].front() == "0" ? 1 : 0));
        isWords &= !WrittenNumber::read(row.front()).isNumber();
        longer += row.size() == header.names.size() + 1 && hasNumbersIn({row.begin() + 1, row.end()}, header)
                      ? 1
                      : 0;
        fillsLastColumn |= usedCells(row) > usedCells(header.names);
    }
    if (2 * longer <= rows.size() || !fillsLastColumn)
        return false;
    const bool isQuoted = text.substr(text.find('\n', header.offset) + 1).starts_with('"');
    const bool mayBeIds =
        header.positions[Role::Id] == 0 && rows[0].size() > 1 && WrittenNumber::read(rows[0][1]).isNumber();
    if (header.separator == ',')
        return isQuoted || (!mayBeIds && (isWords || (isCounted && rows.size() > 1)));
    return isQuoted || isCounted || !mayBeIds || header.separator == ' ';
}

/// Reads on below the header, for what only the cells can tell.
TableHeader settled(const TableHeader& found, std::string_view text, const ImportOptions& options) {
    constexpr std::size_t mostRows = 5000;
    TableHeader header = headerAt(found, text, detectionBytes, mostRows);
    if (!header.isMadeUp && startsWithRowNames(header, text)) {
        header.hasRowNames = true;
        header.names.emplace(header.names.begin());
    }
    assignRoles(header, options);
    return header;
}

} // namespace

std::string_view TableHeader::cell(const Cells& row, Role role) const {
    return has(role) && *positions[role] < std::ssize(row) ? trimmed(row[*positions[role]]) : "";
}

std::optional<Fault> TableHeader::misfitOf(const CsvRows& row) const {
    const Cells& cells = row.cells();
    const bool fits = hasRowNames        ? cells.size() == names.size()
                      : separator == ' ' ? usedCells(cells) == usedCells(names)
                      : separator == ',' ? usedCells(cells) <= std::ssize(names)
                                         : true;
    if (fits)
        return std::nullopt;
    return faultInRow(row.line(),
                      Text::tr("the row has %1 cells and the header %2, so it is ambiguous; a cell that "
                               "holds the separator, such as a decimal comma, needs quotes",
                               usedCells(cells), usedCells(names)));
}

bool TableHeader::isDeadlineRelative() const {
    return has(Role::RelativeDeadline) ||
           (has(Role::Deadline) && heading(Role::Deadline).isRelative.value_or(has(Role::Period)));
}

bool TableHeader::holdsInstants(Role role) const {
    return role == Role::Release || (role == Role::Deadline && !isDeadlineRelative());
}

std::vector<Role> TableHeader::timeRoles() const {
    std::vector<Role> roles{Role::Release, deadlineRole(), Role::Period, Role::Work};
    std::erase_if(roles, [this](Role role) { return !has(role); });
    return roles;
}

bool TableHeader::isNetwork() const {
    return std::ranges::all_of(std::array{"edge", "demand", "from", "to"},
                               [this](const char* name) { return positionAmong(names, name).has_value(); });
}

bool TableHeader::isChip() const {
    const auto holds = [this](ChipRole role) {
        return std::ranges::any_of(
            names, [&](const std::string& name) { return ChipHeading::read(name).role == role; });
    };
    return !isComplete && holds(ChipRole::Power) && holds(ChipRole::Core) &&
           (holds(ChipRole::Speed) || holds(ChipRole::Frequency)) && timeRoles().size() < 2;
}

std::optional<TableHeader> findTableHeader(std::string_view text, const ImportOptions& options,
                                           bool mayBeMadeUp) {
    const std::string_view opening = text.substr(0, detectionBytes);
    std::optional<TableHeader> best;
    std::optional<TableHeader> numbers;
    int bestScore = 1;
    for (TableHeader start; start.offset < opening.size() && start.titleLines <= mostTitleLines;
         ++start.line) {
        const std::size_t end = std::min(opening.find('\n', start.offset), opening.size());
        const std::string_view line = opening.substr(start.offset, end - start.offset);
        const bool isEmpty = line.find_first_not_of(possibleSeparators) == std::string_view::npos;
        for (const char separator : isEmpty ? std::string_view() : possibleSeparators) {
            // The comments of a log start with a semicolon.
            if (line.find(separator) == std::string_view::npos || (line.starts_with(';') && separator != ';'))
                continue;
            start.separator = separator;
            TableHeader header = headerAt(start, text, longestHeader, 1);
            const auto numeric = std::ranges::count_if(header.names, startsLikeNumber);
            if (!numbers && numeric > 1)
                numbers = start;
            if (2 * numeric > std::ssize(header.names) && options.columns.empty())
                continue;
            assignRoles(header, options);
            if (separator == ' ' && isProse(header))
                continue;
            if (header.isNetwork() || (header.isChip() && standsAboveNumbers(header)) ||
                (header.isComplete && numeric < 2 && !header.firstRows.empty() &&
                 hasNumbersIn(header.firstRows[0], header)))
                return settled(header, text, options);
            // Of equals the later wins, since titles stand above; but not once the numbers have begun.
            if (const int score = numeric < 2 || standsAboveNumbers(header) ? scoreOf(header) : 0;
                score > 1 && score >= bestScore + (numbers ? 1 : 0)) {
                bestScore = score;
                best = std::move(header);
            }
        }
        start.offset = end + 1;
        start.titleLines += isEmpty ? 0 : 1;
    }
    if (!best && numbers && mayBeMadeUp) {
        best = numbers;
        best->isMadeUp = true;
    }
    return best ? std::optional(settled(*best, text, options)) : std::nullopt;
}

Fault faultInRow(std::int64_t line, std::string cause) {
    return {Text::tr("row %1", line), std::move(cause)};
}

} // namespace rubato
