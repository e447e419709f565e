// CSV, TSV and pasted cells: from rows to jobs.
#include "engine/formats/importers.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/table_rows.h"
#include "engine/formats/text/importing.h"

#include <map>

namespace rubato {
namespace {

/// A few rows can forbid many pairs of job and processor. About this many fit into the largest file.
constexpr std::size_t mostPairs = 4'000'000;

/// A job's rows, by processor. Without a processor column its one row is under 0.
using RowsOfJob = std::map<int, const JobRow*>;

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
    if (unnamed > 0 && header.has(Column::Id))
        reading.notes.push_back(Text::tr("Jobs without an id, named by their position: %1", unnamed));
}

/// An empty cell under a job's id may mean the same job again, or another.
void requireNames(const std::vector<JobRow>& rows, const TableHeader& header) {
    std::vector<Fault> faults;
    for (const JobRow& row : rows)
        if ((row.processor.empty() || (row.id.empty() && header.has(Column::Id))) &&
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

std::vector<RowsOfJob> groupByJob(const std::vector<JobRow>& rows, Reading& reading) {
    std::vector<Processor>& processors = reading.instance.processors;
    std::unordered_map<std::string_view, int> processorIndex;
    std::unordered_map<std::string_view, std::size_t> jobIndex;
    std::vector<RowsOfJob> jobs;
    std::vector<Fault> faults;
    for (const JobRow& row : rows) {
        const auto [processor, isNew] =
            processorIndex.try_emplace(row.processor, static_cast<int>(processors.size()));
        if (isNew)
            processors.push_back({row.processor, *reading.applied.alpha});
        const std::size_t job = jobIndex.try_emplace(row.id, jobs.size()).first->second;
        jobs.resize(jobIndex.size());
        const auto [earlier, isFirst] = jobs[job].try_emplace(processor->second, &row);
        if (!isFirst && faults.size() < mostImportFaults)
            faults.push_back(
                faultInRow(row.line, Text::tr("job %1 on processor %2 is already in row %3", inQuotes(row.id),
                                              inQuotes(row.processor), earlier->second->line)));
    }
    refuseFaults(std::move(faults));
    if (jobs.size() * processors.size() > mostPairs)
        throw Error(Failure::BadInput, Text::tr("%1 jobs, each allowed or forbidden on %2 processors, are "
                                                "too many: the limit is 64 MB a file",
                                                jobs.size(), processors.size()));
    return jobs;
}

std::vector<Override> overridesOf(const Job& job, const RowsOfJob& rows,
                                  const std::vector<Processor>& processors) {
    const auto ifOther = [](double value, double usual) {
        return value == usual ? std::nullopt : std::optional(value);
    };
    std::vector<Override> changes;
    for (int index = 0; index < std::ssize(processors); ++index) {
        Override change{.processor = processors[index].id, .forbidden = !rows.contains(index)};
        if (!change.forbidden) {
            change.release = ifOther(rows.at(index)->release, job.release);
            change.deadline = ifOther(rows.at(index)->deadline, job.deadline);
            change.work = ifOther(rows.at(index)->work, job.work);
        }
        if (change.forbidden || change.release || change.deadline || change.work)
            changes.push_back(std::move(change));
    }
    return changes;
}

void validateWithRows(const std::vector<RowsOfJob>& jobs, Reading& reading) {
    reading.faults = validate(reading.instance);
    for (Fault& fault : reading.faults) {
        if (fault.place.part != Part::Job)
            continue;
        const RowsOfJob& rows = jobs[fault.place.index];
        const JobRow* row =
            fault.place.processor >= 0 ? rows.at(fault.place.processor) : rows.begin()->second;
        fault.where = Text::tr("row %1, %2", row->line, fault.where);
    }
}

} // namespace

bool looksLikeTable(std::string_view text) {
    const std::optional<TableHeader> header = findTableHeader(text);
    return header && header->isComplete();
}

bool resemblesTable(std::string_view text) {
    return findTableHeader(text).has_value();
}

void readTable(std::string_view text, Reading& reading) {
    const TableHeader header = findTableHeader(text).value();
    refuseFaults(header.faults);
    for (std::string& note : notesOn(header))
        reading.notes.push_back(std::move(note));
    std::vector<JobRow> rows = readJobRows(text, header, reading);
    const bool byProcessor = header.has(Column::Processor) && !rows.empty();
    if (byProcessor)
        requireNames(rows, header);
    nameUnnamed(rows, header, reading);

    Instance& instance = reading.instance;
    std::vector<RowsOfJob> jobs;
    if (byProcessor) {
        reading.applied.processors.reset();
        jobs = groupByJob(rows, reading);
        noteLookalikes(rows, &JobRow::id, reading);
        noteLookalikes(rows, &JobRow::processor, reading);
    } else {
        instance.processors = equalProcessors(*reading.applied.processors, *reading.applied.alpha);
        for (const JobRow& row : rows)
            jobs.push_back({{0, &row}});
    }
    for (const RowsOfJob& rowsOfJob : jobs) {
        const JobRow& row = *rowsOfJob.begin()->second;
        Job& job = instance.jobs.emplace_back(Job{row.id, row.release, row.deadline, row.work});
        if (byProcessor)
            job.on = overridesOf(job, rowsOfJob, instance.processors);
    }
    if (rows.empty())
        reading.notes.push_back(Text::tr("The file holds no jobs."));
    validateWithRows(jobs, reading);
}

} // namespace rubato
