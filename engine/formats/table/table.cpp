// CSV, TSV, sheets and pasted cells: which kind of table it is.
#include "engine/formats/importers.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/problem_columns.h"
#include "engine/formats/table/table_kinds.h"
#include "engine/formats/workload/log_builder.h"

#include <algorithm>
#include <cmath>

namespace rubato {
namespace {

void nameUnnamed(std::vector<JobRow>& rows, const TableHeader& header, Reading& reading) {
    UniqueIds ids;
    int unnamed = 0;
    for (const JobRow& row : rows)
        ids.claim(row.id);
    for (int number = 1; JobRow & row : rows) {
        if (row.id.empty()) {
            row.id = ids.claim('J' + std::to_string(number));
            ++unnamed;
        }
        ++number;
    }
    if (unnamed > 0 && header.has(Role::Id))
        reading.notes.push_back(Text::tr("Jobs without an id, named by their position: %1", unnamed));
}

/// An empty cell under a job's id may mean the same job again, or another.
void requireNames(const std::vector<JobRow>& rows, const TableHeader& header) {
    std::vector<Fault> faults;
    for (const JobRow& row : rows)
        if ((row.processor.empty() || (row.id.empty() && header.has(Role::Id))) &&
            faults.size() < mostImportFaults)
            faults.push_back(
                faultInRow(row.line, Text::tr("with a processor column, each row must name its job and "
                                              "its processor")));
    refuseFaults(std::move(faults));
}

/// Rows belong together by their names, so "Big" after "big" is most likely a slip. But it may be meant.
void noteLookalikes(const std::vector<JobRow>& rows, std::string JobRow::* name, Reading& reading) {
    std::unordered_map<std::string, const JobRow*> firstUse;
    for (const JobRow& row : rows) {
        const JobRow& first = *firstUse.try_emplace(folded(row.*name), &row).first->second;
        if (first.*name != row.*name) {
            reading.notes.push_back(
                Text::tr("%1 in row %2 and %3 in row %4 look alike, but count as two names.",
                         inQuotes(first.*name), first.line, inQuotes(row.*name), row.line));
            return;
        }
    }
}

/// Unsets the options that this kind of table does not use.
void narrowOptions(const TableHeader& header, ImportOptions& options) {
    const bool isPeriodic = header.has(Role::Period);
    if (options.processors == 0 && header.isLog)
        options.processors = LogBuilder::usualProcessors;
    if (header.isNetwork() || (header.has(Role::Processor) && !header.isLog))
        options.processors.reset();
    if (!header.isLog) {
        options.slack.reset();
        options.first.reset();
    }
    if (!isPeriodic)
        options.horizon.reset();
    if (!header.has(Role::Operation) || header.has(header.deadlineRole()) || isPeriodic)
        options.deadline.reset();
}

TableOutline outlineOf(const TableHeader& header) {
    constexpr std::size_t shownRows = 20;
    const auto end =
        header.firstRows.begin() + static_cast<int>(std::min(shownRows, header.firstRows.size()));
    return {header.names, {header.firstRows.begin(), end}, header.positions, header.unsettled};
}

void readLog(JobRows& rows, const TableHeader& header, Reading& reading) {
    LogBuilder log(reading);
    for (int number = 1; rows.next(); ++number) {
        if (log.leavesOutNext())
            continue;
        const JobRow row = rows.take();
        log.add(row.line, row.id.empty() ? 'J' + std::to_string(number) : row.id,
                header.has(Role::Release) ? row.release : 0, row.work);
    }
    log.finish();
}

void completeWindows(std::vector<JobRow>& rows, const TableHeader& header) {
    for (JobRow& row : rows) {
        row.release = row.release.value_or(0);
        *row.deadline += header.isDeadlineRelative() ? *row.release : 0;
    }
}

} // namespace

std::string TableOutline::keyOf(int position) const {
    const std::string& name = names[position];
    return !name.empty() && positionAmong(names, name) == position ? name : std::to_string(position + 1);
}

TableEvidence tableEvidence(std::string_view text, const ImportOptions& options) {
    const std::optional<TableHeader> header = findTableHeader(text, options);
    if (!header)
        return TableEvidence::None;
    // Such a row is a title, above lines of some other format.
    const std::vector<Cells>& rows = header->firstRows;
    if (!rows.empty() && std::ranges::all_of(rows, [](const Cells& row) { return row.size() == 1; }))
        return TableEvidence::OtherColumns;
    if (header->isChip())
        return TableEvidence::Chip;
    if (header->isComplete || header->isNetwork())
        return header->isLog ? TableEvidence::Log : TableEvidence::AllColumns;
    return header->separator != ' ' && header->timeRoles().size() > 1 ? TableEvidence::SomeColumns
                                                                      : TableEvidence::OtherColumns;
}

void readTable(std::string_view text, Reading& reading) {
    const std::optional<TableHeader> found = findTableHeader(text, reading.applied, true);
    narrowOptions(found.value_or(TableHeader()), reading.applied);
    if (!found)
        refuse(Text::tr("there is no table: no row has several cells of numbers"));
    const TableHeader& header = *found;
    if (header.isNetwork())
        return readNetworkTable(text, header, reading);
    reading.table = outlineOf(header);
    if (header.isChip())
        refuse(Text::tr(
            "this table holds the levels of a chip, not jobs; --chip FILE puts them into a file of jobs"));
    refuseFaults(header.faults);
    std::ranges::move(notesOn(header, reading.applied), std::back_inserter(reading.notes));

    JobRows cursor(text, header, reading);
    if (header.isLog)
        return readLog(cursor, header, reading);
    std::vector<JobRow> rows;
    ProblemColumns problem(header);
    while (cursor.next())
        problem.take(cursor.row(), rows.emplace_back(cursor.take()).processor);
    if (header.has(Role::Processor)) {
        requireNames(rows, header);
        noteLookalikes(rows, &JobRow::id, reading);
        noteLookalikes(rows, &JobRow::processor, reading);
    }
    nameUnnamed(rows, header, reading);
    if (header.has(Role::Period)) {
        rows = releaseJobs(rows, header, reading);
        reading.instance.units.time = reading.table.timeUnit;
    } else if (!header.has(Role::Operation)) {
        completeWindows(rows, header);
    }
    if (rows.empty())
        reading.notes.push_back(Text::tr("The file holds no jobs."));
    header.has(Role::Operation) ? buildShop(rows, header, reading) : buildJobs(rows, header, reading);
    problem.apply(reading);
    if (reading.applied.processors == 0)
        reading.applied.processors = 1;
}

} // namespace rubato
