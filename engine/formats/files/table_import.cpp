// CSV, TSV, sheets and pasted cells: which kind of table it is.
#include "engine/formats/importers.h"

#include "engine/base/spelling.h"
#include "engine/formats/chips/chip_table.h"
#include "engine/formats/table/job_rows.h"
#include "engine/formats/table/problem_columns.h"
#include "engine/formats/workload/log_builder.h"

namespace rubato {
namespace {

void nameUnnamed(std::vector<JobRow>& rows, const JobTable& table, Reading& reading) {
    UniqueIds ids;
    int unnamed = 0;
    for (const JobRow& row : rows)
        ids.claim(row.id);
    for (int number = 1; JobRow & row : rows) {
        unnamed += row.id.empty() && table.has("id") ? 1 : 0;
        row.id = row.id.empty() ? ids.claim('J' + std::to_string(number)) : row.id;
        ++number;
    }
    noteIfAny(reading.notes, unnamed, Text::tr("Jobs without an id, named by their position: %1", unnamed));
}

/// Rows belong together by their names. An empty cell may mean the one above, and "Big" may be a slip for
/// "big", unless both stand beside the same `other` name.
void checkNames(const std::vector<JobRow>& rows, std::string JobRow::* name, std::string JobRow::* other) {
    std::unordered_map<std::string, std::vector<const JobRow*>> alike;
    for (const JobRow& row : rows) {
        if ((row.*name).empty())
            refuseFaults({faultInRow(
                row.line,
                Text::tr("with a processor column, each row must name its job and its processor"))});
        alike[folded(row.*name)].push_back(&row);
    }
    for (const auto& [plain, uses] : alike) {
        const auto differing =
            std::ranges::find_if(uses, [&](const JobRow* row) { return row->*name != uses[0]->*name; });
        std::map<std::string_view, std::string_view> spellingBeside;
        const auto isTold = [&](const JobRow* row) {
            return spellingBeside.try_emplace(row->*other, row->*name).first->second != row->*name;
        };
        if (differing != uses.end() && std::ranges::none_of(uses, isTold))
            refuseFaults({faultInRow(
                (*differing)->line,
                Text::tr("%1 looks like %2 in row %3; spell them alike, or make them differ more",
                         inQuotes((*differing)->*name), inQuotes(uses[0]->*name), uses[0]->line))});
    }
}

/// Unsets the options that this kind of table does not use.
void narrowOptions(const JobTable& table, ImportOptions& options) {
    if (options.processors == 0 && table.isLog)
        options.processors = LogBuilder::usualProcessors;
    if (isNetworkTable(table) || (table.has("processor") && !table.isLog) || table.namesCores)
        options.processors.reset();
    if (!table.isLog) {
        options.slack.reset();
        options.first.reset();
    }
    if (!table.has("period"))
        options.horizon.reset();
    if (!table.has("operation") || table.has(table.deadlineRole()) || table.has("period"))
        options.deadline.reset();
}

/// Where every column has a role, there was nothing else to choose.
void noteGuesses(const JobTable& table, Reading& reading) {
    std::string guesses;
    for (const FieldInfo& role : roles)
        if (table.has(role.key) && role.key != "id" && table[role.key].words != wordsOf(role.key) &&
            !table[role.key].isIgnored && table[role.key].term)
            guesses.append(guesses.empty() ? "" : ", ")
                .append(role.key)
                .append(" = " + inQuotes(table[role.key].name));
    if (!guesses.empty() && table.positions.size() < table.columns.size())
        reading.notes.push_back(
            Text::tr("Columns taken by their names: %1; --column ROLE=NAME picks others.", guesses));
}

void readLog(JobTable& table, Reading& reading) {
    LogBuilder log(reading);
    int number = 0;
    forEachJobRow(table, reading, [&](const Row&, const std::function<JobRow()>& read) {
        ++number;
        if (log.leavesOutNext())
            return;
        const JobRow row = read();
        log.add(row.line, row.id.empty() ? 'J' + std::to_string(number) : row.id,
                table.has("release") ? row.release : 0, row.work.value_or(0));
    });
    log.finish();
}

bool isChip(const JobTable& table) {
    return !table.isComplete && table.timeRoles().size() < 2 && holdsLevels(table);
}

} // namespace

std::string TableOutline::keyOf(int position) const {
    const std::string& name = names[position];
    return !name.empty() && positionAmong(names, name) == position ? name : std::to_string(position + 1);
}

TableEvidence tableEvidence(std::string_view text, const ImportOptions& options) {
    const std::optional<JobTable> table = JobTable::find(text, options);
    if (!table)
        return TableEvidence::None;
    // Such a row is a title, above lines of some other format.
    if (!table->firstRows.empty() &&
        std::ranges::all_of(table->firstRows, [](const Row& row) { return row.cells.size() == 1; }))
        return TableEvidence::OtherColumns;
    if (isChip(*table))
        return TableEvidence::Chip;
    if (table->isComplete || isNetworkTable(*table))
        return table->isLog ? TableEvidence::Log : TableEvidence::AllColumns;
    return table->separator != ' ' && table->timeRoles().size() > 1 ? TableEvidence::SomeColumns
                                                                    : TableEvidence::OtherColumns;
}

void readTable(std::string_view text, Reading& reading) {
    std::optional<JobTable> found = JobTable::find(text, reading.applied, true, reading.chip);
    if (!found)
        refuse(Text::tr("there is no table: no row has several cells of numbers"));
    JobTable& table = *found;
    narrowOptions(table, reading.applied);
    if (isNetworkTable(table))
        return readNetworkTable(table, reading);
    reading.table = table.outline();
    if (isChip(table))
        refuse(Text::tr(
            "this table holds the levels of a chip, not jobs; --chip FILE puts them into a file of jobs"));
    refuseFaults(table.faults);
    noteGuesses(table, reading);
    if (table.isLog)
        return readLog(table, reading);
    std::vector<JobRow> rows;
    ProblemColumns problem(table);
    forEachJobRow(table, reading, [&](const Row& row, const std::function<JobRow()>& read) {
        rows.push_back(read());
        problem.take(row);
    });
    if (table.has("processor") && !table.namesCores)
        checkNames(rows, &JobRow::processor, &JobRow::id);
    if (table.has("processor") && table.has("id"))
        checkNames(rows, &JobRow::id, &JobRow::processor);
    nameUnnamed(rows, table, reading);
    if (table.has("period")) {
        settlePeriods(rows, table, reading);
        problem.applyToTasks(reading);
        reading.instance.units.time = reading.table.timeUnit;
    } else if (!table.has("operation")) {
        for (JobRow& row : rows) {
            row.release = row.release.value_or(0);
            *row.deadline += table.isDeadlineRelative() ? *row.release : 0;
        }
    }
    noteIfAny(reading.notes, rows.empty(), Text::tr("The file holds no jobs."));
    table.has("operation") ? buildShop(rows, table, reading) : buildJobs(rows, table, reading);
    problem.apply(reading);
    if (reading.applied.processors == 0)
        reading.applied.processors = 1;
}

} // namespace rubato
