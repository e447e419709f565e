// Finding a table's header.
#include "engine/formats/table/table.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/numbers.h"

#include <QByteArray>

#include <set>

namespace rubato {
namespace {

constexpr int mostTitleLines = 100;
constexpr std::string_view separators = "\t;,|\v ";
constexpr int convincingScore = 100;

std::int64_t numbersIn(const Row& row) {
    return std::ranges::count_if(row.cells, startsLikeNumber);
}

/// Of a cell such as "ms", "in ms" or "Time (ms)". Empty if it names none.
std::string unitIn(std::string_view cell) {
    const Column column("a " + std::string(cell));
    const std::vector<std::string> words = wordsOf(column.remark);
    return !words.empty() && isUnit(words.back()) ? column.remark : "";
}

bool isRowOfUnits(const Row& row) {
    const auto isOnlyUnit = [](const std::string& cell) {
        const std::vector<std::string> words = wordsOf(cell);
        return (words.size() == 1 || (words.size() == 2 && words[0] == "in")) && isUnit(words.back());
    };
    return numbersIn(row) == 0 && std::ranges::any_of(row.cells, isOnlyUnit);
}

} // namespace

/// Takes the text's first row for the header, and reads a sample of the rows below.
Table::Table(std::string_view text, std::int64_t firstLine, char between, std::size_t sampleBytes)
    : separator(between), line(firstLine), body_(text), bodyLine_(firstLine) {
    // Slurm quotes nothing, so a quote in a job's name is only a letter.
    hasQuotes_ = separator != '|' || text.starts_with('"') ||
                 lowerCase(text.substr(0, text.find('\n'))).find("jobid") == std::string::npos;
    header_ = takeDataRow(body_, bodyLine_);
    std::int64_t nextLine = bodyLine_;
    for (std::string_view rest = body_;
         !rest.empty() && (body_.size() - rest.size() < sampleBytes || firstRows.size() < 2);) {
        Row row = takeDataRow(rest, nextLine);
        if (row.source.find_first_not_of("-=:+`|,; \t") != std::string_view::npos)
            firstRows.push_back(std::move(row));
    }
    hasComments_ = std::ranges::any_of(firstRows, [this](const Row& row) { return !isComment(row); });
    std::erase_if(firstRows, [this](const Row& row) { return isComment(row); });
    Cells names;
    for (const std::string& name : header_.cells) {
        // Between spaces, a unit belongs to the name before it.
        if (separator == ' ' && !names.empty() && name.find_first_of("([") == 0)
            names.back() += ' ' + name;
        else
            names.emplace_back(trimmed(name));
    }
    if (separator == ' ' && names.size() > 1 && names[0] == "#" && !firstRows.empty() &&
        firstRows[0].width() < names.size())
        names.erase(names.begin());
    std::set<std::string> lowerNames;
    std::ranges::transform(names, std::inserter(lowerNames, lowerNames.end()), lowerCase);
    for (const std::string& name : names) {
        const std::string twin =
            QByteArray::fromStdString(lowerCase(name)).replace("min", "max").toStdString();
        columns.emplace_back(name, twin != lowerCase(name) && lowerNames.contains(twin));
    }
}

/// Units may stand in a row under the header, or in one above it, where each holds for the empty cells to its
/// right.
void Table::readUnits(std::string_view lineAbove) {
    if (!firstRows.empty() && isRowOfUnits(firstRows.front()) && fits(firstRows.front())) {
        for (std::size_t at = 0; at < columns.size(); ++at)
            if (const std::string_view unit = firstRows.front()[at];
                !unit.empty() && unit != columns[at].name)
                columns[at].remark.append(" (").append(unit).append(")");
        while (!body_.empty() && bodyLine_ <= firstRows.front().line)
            takeDataRow(body_, bodyLine_);
        firstRows.erase(firstRows.begin());
    }
    if (lineAbove.empty() || isSpaced())
        return;
    const Row above = takeRow(lineAbove, line, separator, false);
    std::string_view group;
    for (std::size_t at = 1; at < columns.size(); ++at) {
        group = above[at].empty() ? group : above[at];
        if (columns[at].remark.empty())
            columns[at].remark = unitIn(group);
    }
}

/// One cell more in every row may also be a remark at its end, or a number that was split at its decimal
/// comma.
void Table::findRowNames() {
    std::vector<Row> rows = firstRows;
    std::erase_if(rows, [](const Row& row) { return numbersIn(row) < 2; });
    const auto longer = std::ranges::count(rows, header_.width() + 1, &Row::width);
    if (2 * longer <= std::ssize(rows) || rows[0].cells.size() != columns.size() + 1)
        return;
    const bool isCounted = rows.size() > 1 && toWhole(rows[0][0]) <= 1 &&
                           toWhole(rows[1][0]) == toWhole(rows[0][0]).value_or(-9) + 1;
    const bool endsInNumber = startsLikeNumber(rows[0][rows[0].width() - 1]);
    const bool isShifted = columns[0].role != "id" || !startsLikeNumber(rows[0][1]);
    const bool couldBeSplit = separator == ',' && startsLikeNumber(rows[0][0]) && !isCounted;
    hasRowNames_ = rows[0].source.starts_with('"') || (isCounted && separator != ',') ||
                   ((isShifted || isSpaced()) && (endsInNumber || isCounted) && !couldBeSplit);
    if (hasRowNames_)
        columns.emplace(columns.begin(), "");
}

/// How much the first row looks like a header. One familiar word makes none, and words between spaces are
/// mostly prose.
int Table::score(const ImportOptions& options) const {
    const Row none;
    const auto first = std::ranges::find_if_not(firstRows, isRowOfUnits);
    const Row& row = first == firstRows.end() ? none : *first;
    const std::int64_t surplus = static_cast<std::int64_t>(row.width()) - std::ssize(columns);
    int words = 0;
    int known = 0;
    int aboveNumbers = 0;
    for (std::size_t at = 0; const Column& column : columns) {
        const bool isChosen = std::ranges::any_of(options.columns, [&](const auto& choice) {
            return !column.words.empty() && Column(choice.second).words == column.words &&
                   !startsLikeNumber(column.name);
        });
        const bool isKnown = isChosen || (column.term && column.fit != Column::Mention);
        words += !column.name.empty() && !startsLikeNumber(column.name);
        known += isKnown;
        aboveNumbers += isKnown && (isChosen || !(column.term->traits & Term::Names)) &&
                        startsLikeNumber(row[at + (surplus == 1 && !startsLikeNumber(row[at]))]);
        ++at;
    }
    const bool standsAbove = words > std::max<std::int64_t>(numbersIn(header_), 1) &&
                             numbersIn(row) > numbersIn(header_) &&
                             (!isSpaced() || surplus == 0 || (surplus == 1 && separator == ' '));
    if (standsAbove && row.width() > 1 && (aboveNumbers > 1 || (aboveNumbers == 1 && known > 2)))
        return convincingScore;
    const bool isLikely = standsAbove && numbersIn(row) > 1 && surplus <= 1 && (!isSpaced() || words > 2);
    if (!isLikely && (numbersIn(header_) > 1 || (isSpaced() && 4 * known < 3 * words)))
        return 0;
    return known + (isLikely ? 3 : 0) - (isSpaced() ? 1 : 0);
}

std::optional<Table> Table::find(std::string_view text, Vocabulary vocabulary, const ImportOptions& options,
                                 bool mayLackHeader) {
    struct Start {
        std::size_t offset = 0;
        std::int64_t line = 1;
        int titleLines = 0;
        std::string_view above;
        char separator = ',';
    };
    std::optional<Start> best;
    std::optional<Start> numbers;
    int bestScore = 1;
    const std::string_view opening = text.substr(0, detectionBytes);
    for (Start start;
         start.offset < opening.size() && start.titleLines <= mostTitleLines && bestScore < convincingScore;
         ++start.line) {
        const std::string_view first =
            opening.substr(start.offset, opening.find('\n', start.offset) - start.offset);
        const bool isEmpty = first.find_first_not_of(separators) == std::string_view::npos;
        for (const char& separator : isEmpty ? "" : separators) {
            // The comments of a log start with a semicolon.
            if (bestScore == convincingScore || (first.starts_with(';') && separator != ';') ||
                first.find(separator == wideGap ? "  " : std::string_view(&separator, 1)) ==
                    std::string_view::npos)
                continue;
            start.separator = separator;
            Table table(opening.substr(start.offset), start.line, separator, 0);
            table.lookUp(vocabulary);
            // Of equals the later wins, since titles stand above; but not once the numbers have begun.
            if (const int score = table.score(options); score > 1 && score >= bestScore + (numbers ? 1 : 0))
                std::tie(bestScore, best) = std::pair(score, start);
            numbers = numbers || numbersIn(table.header_) < 2 ? numbers : start;
        }
        start.offset += first.size() + 1;
        start.titleLines += isEmpty ? 0 : 1;
        start.above = first;
    }
    if (!best && !(numbers && mayLackHeader))
        return std::nullopt;
    const Start start = best ? *best : *numbers;
    Table table(text.substr(start.offset), start.line, start.separator, detectionBytes / 4);
    table.titleLines_ = start.titleLines;
    table.lookUp(vocabulary);
    if (best) {
        table.readUnits(start.above);
        table.findRowNames();
        return table;
    }
    std::tie(table.body_, table.bodyLine_) = std::pair(text.substr(start.offset), start.line);
    table.firstRows.insert(table.firstRows.begin(), std::exchange(table.header_, {}));
    table.columns.clear();
    while (table.columns.size() < table.firstRows[0].width())
        table.columns.emplace_back(std::to_string(table.columns.size() + 1));
    return table;
}

} // namespace rubato
