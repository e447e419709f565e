#include "engine/formats/table/table_header.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/csv_rows.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"

#include <algorithm>
#include <cctype>

namespace rubato {
namespace {

constexpr int mostTitleLines = 100;
constexpr std::size_t longestHeader = 1 << 14;
constexpr std::string_view possibleSeparators = "\t;,| ";

/// Of two columns for one purpose the better-named is taken, and the other ignored.
enum Rank { Own, Usual, Rare };

struct Name {
    Column column;
    Rank rank;
    std::string_view spellings; ///< As plainName() gives them, each between spaces.
};

/// Each column's own name comes first, in the order of the enumeration.
constexpr Name names[] = {
    {Column::Id, Own, " id "},
    {Column::Processor, Own, " processor "},
    {Column::Release, Own, " release "},
    {Column::Deadline, Own, " deadline "},
    {Column::Work, Own, " work "},
    {Column::Id, Usual, " job jobid "},
    {Column::Id, Rare, " name jobname jobnumber task taskid auftrag tâche nom "},
    {Column::Processor, Usual, " processorid processorname machine prozessor processeur "},
    {Column::Release, Usual, " arrival r rj releasetime releasedate arrivaltime "},
    {Column::Release, Rare, " released ready readytime submit submittime freigabe ankunft arrivée "},
    {Column::Deadline, Usual, " due d dj duedate duetime deadlinetime "},
    {Column::Deadline, Rare, " frist échéance "},
    {Column::Work, Usual, " volume size w wj workload workvolume jobsize "},
    {Column::Work, Rare, " processingtime runtime cycles arbeit travail "},
};

std::string_view ownName(Column column) {
    return trimmed(names[static_cast<std::size_t>(column)].spellings);
}

/// "Release_Time (s)" becomes "releasetime", and "Échéance" becomes "échéance".
std::string plainName(std::string_view cell) {
    std::string plain = folded(trimmed(cell.substr(0, cell.find_first_of("([", 1))));
    std::erase_if(plain, [](unsigned char byte) { return byte < 0x80 && !std::isalnum(byte); });
    return plain;
}

const Name* knownName(std::string_view cell) {
    constexpr std::size_t longestName = 60;
    if (cell.empty() || cell.size() > longestName || toReal(cell))
        return nullptr;
    const std::string word = ' ' + plainName(cell) + ' ';
    const auto found = std::ranges::find_if(
        names, [&](const Name& name) { return name.spellings.find(word) != std::string_view::npos; });
    return found == std::end(names) ? nullptr : found;
}

const std::string* misspellingOf(Column column, const TableHeader& header) {
    const auto found = std::ranges::find_if(header.names, [&](const std::string& cell) {
        return !knownName(cell) && isNearMiss(plainName(cell), ownName(column));
    });
    return found == header.names.end() ? nullptr : &*found;
}

void addFault(TableHeader& header, std::string cause) {
    header.faults.push_back({Text::tr("row %1", header.line), std::move(cause)});
}

void assignColumns(TableHeader& header) {
    std::array<std::vector<std::pair<Rank, int>>, 5> candidates;
    for (int position = 0; position < std::ssize(header.names); ++position)
        if (const Name* name = knownName(header.names[position]))
            candidates[static_cast<std::size_t>(name->column)].emplace_back(name->rank, position);
    for (std::size_t index = 0; index < candidates.size(); ++index) {
        auto& found = candidates[index];
        if (found.empty())
            continue;
        std::ranges::sort(found);
        header.positions[index] = found[0].second;
        const auto column = static_cast<Column>(index);
        if (found.size() > 1 && found[0].first == found[1].first && column != Column::Id)
            addFault(header, Text::tr("the columns %1 and %2 could both be %3; rename one of them",
                                      inQuotes(header.names[found[0].second]),
                                      inQuotes(header.names[found[1].second]), inQuotes(ownName(column))));
    }
}

void addMissingColumns(TableHeader& header) {
    for (const Column column : numberColumns) {
        if (header.has(column))
            continue;
        const std::string name = inQuotes(ownName(column));
        const std::string* slip = misspellingOf(column, header);
        addFault(header, slip ? Text::tr("the column %1 is missing; is %2 a misspelling of it?", name,
                                         inQuotes(*slip))
                              : Text::tr("the column %1 is missing", name));
    }
}

/// A title such as "Jobs with release, deadline and work" names the columns too, but has no numbers below.
bool hasNumbersBelow(CsvRows rows, const TableHeader& header) {
    const auto hasDigit = [&](Column column) {
        return header.position(column) < std::ssize(rows.cells()) &&
               rows.cells()[header.position(column)].find_first_of("0123456789") != std::string::npos;
    };
    while (rows.next())
        if (std::ranges::any_of(rows.cells(), [](const std::string& cell) { return !cell.empty(); }))
            return std::ranges::all_of(numberColumns, hasDigit);
    return false;
}

} // namespace

std::optional<TableHeader> findTableHeader(std::string_view text) {
    constexpr int completeScore = 10;
    text = text.substr(0, detectionBytes);
    std::optional<TableHeader> best;
    int bestScore = 1; // One familiar word makes no header.
    for (TableHeader start; start.offset < text.size() && start.titleLines <= mostTitleLines; ++start.line) {
        const std::string_view rest = text.substr(start.offset, longestHeader);
        const std::string_view line = rest.substr(0, rest.find('\n'));
        const bool isEmpty = line.find_first_not_of(possibleSeparators) == std::string_view::npos;
        for (const char separator : isEmpty ? std::string_view() : possibleSeparators) {
            if (line.find(separator) == std::string_view::npos)
                continue;
            TableHeader header = start;
            header.separator = separator;
            CsvRows rows(rest, separator);
            rows.next();
            header.names = rows.cells();
            assignColumns(header);
            if (header.isComplete() && hasNumbersBelow(rows, header))
                return header;
            // Of equals the later wins, since titles stand above; words between spaces are mostly prose.
            const auto known =
                static_cast<int>(std::ranges::count_if(header.positions, [](int at) { return at >= 0; }));
            const int score = (header.isComplete() ? completeScore : known) - (separator == ' ' ? 1 : 0);
            if (score > 1 && score >= bestScore) {
                bestScore = score;
                best = std::move(header);
            }
        }
        start.offset = std::min(text.find('\n', start.offset), text.size()) + 1;
        start.titleLines += isEmpty ? 0 : 1;
    }
    if (best)
        addMissingColumns(*best);
    return best;
}

std::vector<std::string> notesOn(const TableHeader& header) {
    std::vector<std::string> notes;
    if (header.titleLines > 0)
        notes.push_back(Text::tr("Rows skipped above the header: %1", header.titleLines));
    IgnoredNames ignored;
    for (int position = 0; position < std::ssize(header.names); ++position)
        if (!header.names[position].empty() && std::ranges::count(header.positions, position) == 0)
            ignored.add(header.names[position]);
    if (ignored.count() > 0)
        notes.push_back(Text::tr("Columns ignored: %1 (%2)", ignored.count(), ignored.list()));
    for (const Column column : {Column::Id, Column::Processor})
        if (const std::string* slip = header.has(column) ? nullptr : misspellingOf(column, header))
            notes.push_back(Text::tr("The column %1 is unknown and has no effect. Did you mean %2?",
                                     inQuotes(*slip), inQuotes(ownName(column))));
    return notes;
}

} // namespace rubato
