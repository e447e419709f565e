// A table with a row for each job, or for each job on each processor.
#include "engine/formats/table/job_rows.h"

#include "engine/base/basics.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"

#include <map>

namespace rubato {
namespace {

/// A few rows can forbid many pairs of job and processor. About this many fit into the largest file.
constexpr std::size_t mostPairs = 4'000'000;

/// A row, on one of the processors that it names.
struct RowOnCore {
    const JobRow* row;
    std::optional<double> ownWork; ///< From a run time on this core.
};

/// By processor. Without a processor column a job's one row is under 0.
using RowsOfJob = std::map<int, RowOnCore>;

/// What the rows say about the cores of a chip.
class PinReader {
public:
    PinReader(const std::vector<JobRow>& rows, const JobTable& table, Reading& reading)
        : table_(table), cores_(reading.chip->processors), names_(cores_) {
        std::set<std::string_view> ids;
        hasRowsForKinds_ = table.has("processor") && !std::ranges::all_of(rows, [&](const JobRow& row) {
                               return ids.insert(row.id).second;
                           });
        if (hasRowsForKinds_)
            reading.notes.push_back(
                Text::tr("Jobs have several rows, so each time is the run time at the top level of the row's "
                         "core. A job runs only where it has a row."));
        else if (table.has("processor"))
            reading.notes.push_back(Text::tr("The column %1 pins jobs to cores, and an empty cell means any.",
                                             inQuotes(table["processor"].name)));
        if (!table.runTimes.empty())
            reading.notes.push_back(table.has("work")
                                        ? Text::tr("A time for a kind of core is the run time at its top "
                                                   "level. Where a job has none, the column %1 counts.",
                                                   inQuotes(table["work"].name))
                                        : Text::tr("A time for a kind of core is the run time at its top "
                                                   "level. Where a job has none, it cannot run."));
    }

    RowsOfJob read(const JobRow& row, std::vector<Fault>& faults) const {
        const bool isAny =
            trimmed(row.processor).empty() || isAmong(folded(trimmed(row.processor)), " any all * - – — ");
        const std::vector<int> allowed = isAny ? indicesBelow(sizeOf(cores_)) : names_[row.processor];
        RowsOfJob found;
        for (const int core : allowed) {
            std::optional<double> time = hasRowsForKinds_ && !isAny ? row.work : std::nullopt;
            for (int column = 0; column < sizeOf(row.runTimes); ++column)
                if (row.runTimes[column] && std::ranges::binary_search(table_.runTimes[column].cores, core))
                    time = row.runTimes[column];
            if (time || row.work)
                found[core] = {&row, time ? std::optional(*time * topLevelOf(cores_[core])) : time};
        }
        if (allowed.empty())
            faults.push_back(
                {Text::tr("row %1, column %2", row.line, inQuotes(table_["processor"].name)),
                 Text::tr("the chip has no core %1, but only %2; --column processor= ignores the column",
                          inQuotes(row.processor), coreList())});
        else if (found.empty())
            faults.push_back(
                faultInRow(row.line, Text::tr("the job has no run time on any core that it may use")));
        return found;
    }

private:
    std::string coreList() const {
        const std::string ids = quotedList(listOf(cores_, &Processor::id));
        return cores_.front().cpu ? Text::tr("%1, which are the CPUs from %2 on", ids, *cores_.front().cpu)
                                  : ids;
    }

    const JobTable& table_;
    const std::vector<Processor>& cores_;
    CoreNames names_;
    bool hasRowsForKinds_ = false;
};

std::vector<RowsOfJob> groupByJob(const std::vector<JobRow>& rows, const JobTable& table, Reading& reading) {
    std::vector<Processor>& processors = reading.instance.processors;
    std::optional<PinReader> pins;
    if (table.namesCores) {
        putChip(reading.instance, *reading.chip);
        pins.emplace(rows, table, reading);
    }
    std::unordered_map<std::string_view, int> processorIndex;
    const auto ownProcessor = [&](const JobRow& row) {
        const auto [processor, isNew] = processorIndex.try_emplace(row.processor, sizeOf(processors));
        if (isNew)
            processors.push_back({row.processor, *reading.applied.alpha});
        return RowsOfJob{{processor->second, {&row}}};
    };
    std::unordered_map<std::string_view, std::size_t> jobIndex;
    std::vector<RowsOfJob> jobs;
    std::vector<Fault> faults;
    for (const JobRow& row : rows) {
        if (faults.size() >= mostImportFaults || jobs.size() * processors.size() > mostPairs)
            break;
        const std::size_t job =
            table.has("processor") ? jobIndex.try_emplace(row.id, jobs.size()).first->second : jobs.size();
        jobs.resize(std::max(jobs.size(), job + 1));
        RowsOfJob own = pins ? pins->read(row, faults) : ownProcessor(row);
        jobs[job].merge(own);
        if (!own.empty())
            faults.push_back(
                faultInRow(row.line, Text::tr("job %1 on processor %2 is already in row %3", inQuotes(row.id),
                                              inQuotes(processors[own.begin()->first].id),
                                              jobs[job][own.begin()->first].row->line)));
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
            const auto& [row, ownWork] = rows.at(index);
            change.release = ifOther(*row->release, job.release);
            change.deadline = ifOther(*row->deadline, job.deadline);
            change.work = ownWork ? ownWork : ifOther(*row->work, job.work);
        }
        if (change.forbidden || change.release || change.deadline || change.work)
            changes.push_back(std::move(change));
    }
    return changes;
}

/// A job that has only run times takes that of its fastest core, for the cores of a later chip.
double ownWorkOf(const RowsOfJob& rows, const std::vector<Processor>& processors) {
    for (const auto& [processor, own] : rows)
        if (!own.ownWork)
            return *own.row->work;
    return *std::ranges::max_element(rows, {}, [&](const auto& entry) {
                return topLevelOf(processors[entry.first]);
            })->second.ownWork;
}

void validateWithRows(const std::vector<RowsOfJob>& jobs, Reading& reading) {
    reading.faults = validate(reading.instance);
    for (Fault& fault : reading.faults) {
        if (fault.place.part != Part::Job)
            continue;
        const RowsOfJob& rows = jobs[fault.place.index];
        const JobRow* row =
            fault.place.processor >= 0 ? rows.at(fault.place.processor).row : rows.begin()->second.row;
        fault.where = Text::tr("row %1, %2", row->line, fault.where);
    }
}

} // namespace

void buildJobs(const std::vector<JobRow>& rows, const JobTable& table, Reading& reading) {
    Instance& instance = reading.instance;
    const bool byProcessor = (table.has("processor") || table.namesCores) && !rows.empty();
    std::vector<RowsOfJob> jobs;
    if (byProcessor) {
        jobs = groupByJob(rows, table, reading);
    } else {
        instance.processors =
            equalProcessors(std::max(reading.applied.processors.value_or(1), 1), *reading.applied.alpha);
        for (const JobRow& row : rows)
            jobs.push_back({{0, {&row}}});
    }
    for (const RowsOfJob& rowsOfJob : jobs) {
        const JobRow& row = *rowsOfJob.begin()->second.row;
        Job& job = instance.jobs.emplace_back(
            Job{row.id, *row.release, *row.deadline, ownWorkOf(rowsOfJob, instance.processors)});
        if (table.has("period"))
            job.period = row.period;
        if (byProcessor)
            job.on = overridesOf(job, rowsOfJob, instance.processors);
    }
    setHorizon(reading);
    validateWithRows(jobs, reading);
}

} // namespace rubato
