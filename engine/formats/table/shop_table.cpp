// A table with a row for each operation.
#include "engine/formats/table/job_rows.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/workload/shop_import.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace rubato {
namespace {

using Steps = std::vector<const JobRow*>;

/// By their numbers. Names such as "cut" and "weld" keep the order of their rows, and give false.
bool sortSteps(Steps& steps) {
    const auto number = [](const JobRow* row) { return toLenientReal(row->operation); };
    const auto stem = [](const JobRow* row) {
        return row->operation.substr(0, row->operation.find_first_of("0123456789"));
    };
    const auto isNumbered = [&](const JobRow* row) {
        return stem(row) != row->operation && stem(row) == stem(steps[0]);
    };
    // As a number, the tenth operation of job 1, "1.10", would be the first.
    const auto isPlain = [&](const JobRow* row) {
        return number(row) && !(row->operation.ends_with('0') && *number(row) != std::floor(*number(row)));
    };
    if (std::ranges::all_of(steps, isPlain))
        std::ranges::stable_sort(steps, {}, number);
    else if (std::ranges::all_of(steps, isNumbered))
        std::ranges::stable_sort(steps, comesBefore, &JobRow::operation);
    else
        return steps.size() == 1;
    for (std::size_t step = 1; step < steps.size(); ++step) {
        const JobRow& before = *steps[step - 1];
        const JobRow& row = *steps[step];
        if (before.operation == row.operation)
            refuseFaults({faultInRow(row.line, before.processor != row.processor
                                                   ? whyNoFlexibleShop()
                                                   : Text::tr("operation %1 of job %2 is already in row %3",
                                                              inQuotes(row.operation), inQuotes(row.id),
                                                              before.line))});
    }
    return true;
}

Job jobOf(const Steps& steps, const JobTable& table) {
    Job job{.id = steps[0]->id};
    if (table.has("period"))
        job.period = steps[0]->period;
    for (const JobRow* row : steps)
        job.operations.push_back({row->processor, *row->work, row->release, row->deadline});
    if (!coverOperations(job, table.isDeadlineRelative() && !table.has("period")) &&
        table.has(table.deadlineRole()))
        refuseFaults({faultInRow(steps[0]->line,
                                 Text::tr("job %1 has no deadline in any of its rows", inQuotes(job.id)))});
    return job;
}

} // namespace

void buildShop(const std::vector<JobRow>& rows, const JobTable& table, Reading& reading) {
    std::unordered_map<std::string_view, std::size_t> jobIndex;
    std::vector<Steps> jobs;
    std::set<std::string> machines;
    for (const JobRow& row : rows) {
        const std::size_t job = jobIndex.try_emplace(row.id, jobs.size()).first->second;
        jobs.resize(jobIndex.size());
        jobs[job].push_back(&row);
        machines.insert(row.processor);
    }

    Instance& shop = reading.instance;
    shop.kind = Kind::JobShop;
    for (const std::string& machine : machines)
        shop.processors.push_back({machine, *reading.applied.alpha});
    std::ranges::stable_sort(shop.processors, comesBefore, &Processor::id);
    bool isNumbered = true;
    for (Steps& steps : jobs) {
        isNumbered &= sortSteps(steps);
        shop.jobs.push_back(jobOf(steps, table));
    }
    if (!isNumbered)
        reading.notes.push_back(
            Text::tr("Operations that have names, not numbers, run in the order of their rows."));
    if (table.has("deadline") && table["deadline"].word == "due")
        reading.notes.push_back(dueDatesInWords());
    if (reading.applied.deadline)
        setCommonDeadline(reading);

    reading.faults = validate(shop);
    for (Fault& fault : reading.faults)
        if (fault.place.part == Part::Job)
            fault.where = Text::tr(
                "row %1, %2", jobs[fault.place.index][std::max(fault.place.operation, 0)]->line, fault.where);
    setHorizon(reading);
}

} // namespace rubato
