// A table with a row for each job, or for each job on each processor.
#include "engine/formats/table/job_rows.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"

#include <map>

namespace rubato {
namespace {

/// A few rows can forbid many pairs of job and processor. About this many fit into the largest file.
constexpr std::size_t mostPairs = 4'000'000;

/// A job's rows, by processor. Without a processor column its one row is under 0.
using RowsOfJob = std::map<int, const JobRow*>;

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
            change.release = ifOther(*rows.at(index)->release, job.release);
            change.deadline = ifOther(*rows.at(index)->deadline, job.deadline);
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

void buildJobs(const std::vector<JobRow>& rows, const JobTable& table, Reading& reading) {
    Instance& instance = reading.instance;
    const bool byProcessor = table.has("processor") && !rows.empty();
    std::vector<RowsOfJob> jobs;
    if (byProcessor) {
        jobs = groupByJob(rows, reading);
    } else {
        instance.processors =
            equalProcessors(std::max(reading.applied.processors.value_or(1), 1), *reading.applied.alpha);
        for (const JobRow& row : rows)
            jobs.push_back({{0, &row}});
    }
    for (const RowsOfJob& rowsOfJob : jobs) {
        const JobRow& row = *rowsOfJob.begin()->second;
        Job& job = instance.jobs.emplace_back(Job{row.id, *row.release, *row.deadline, row.work});
        job.group = row.group;
        if (byProcessor)
            job.on = overridesOf(job, rowsOfJob, instance.processors);
    }
    validateWithRows(jobs, reading);
}

} // namespace rubato
