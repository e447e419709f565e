// From periodic tasks to their jobs.
#include "engine/formats/table/job_rows.h"

#include "engine/base/basics.h"
#include "engine/base/text.h"
#include "engine/model/limits.h"

#include <QByteArray>

namespace rubato {
namespace {

/// Periods are decimals that doubles cannot hold: 3 * 0.1 must be 0.3, as the next job's release is.
double tidied(double time) {
    constexpr int safeDigits = 15;
    const double tidy = QByteArray::number(time, 'g', safeDigits).toDouble();
    return tidy != 0 && std::isfinite(tidy) && time != std::floor(time) ? tidy : time;
}

/// The least common multiple of the periods; infinite if it holds more jobs than an instance may.
double hyperperiodOf(const std::vector<JobRow>& tasks) {
    // It is counted in periods of the first task, so the limit on jobs bounds the search.
    constexpr double tolerance = 1e-14;
    const double first = tasks.front().period;
    std::int64_t multiple = 1;
    for (const JobRow& task : tasks) {
        const auto isCommon = [&](std::int64_t count) {
            const double periods = static_cast<double>(count) * first / task.period;
            return std::abs(periods - std::round(periods)) <= tolerance * periods;
        };
        const std::int64_t step = multiple;
        while (multiple <= limits::items && !isCommon(multiple))
            multiple += step;
        if (multiple > limits::items)
            return infinity;
    }
    return tidied(static_cast<double>(multiple) * first);
}

void requirePeriods(const std::vector<JobRow>& tasks) {
    std::vector<Fault> faults;
    for (const JobRow& task : tasks)
        if (task.period <= 0 && faults.size() < mostImportFaults)
            faults.push_back(
                faultInRow(task.line, Text::tr("the period must be above 0, not %1", task.period)));
    refuseFaults(std::move(faults));
}

} // namespace

std::vector<JobRow> releaseJobs(const std::vector<JobRow>& tasks, const JobTable& table, Reading& reading) {
    requirePeriods(tasks);
    if (tasks.empty())
        return {};
    const double horizon = *reading.applied.horizon;
    const double hyperperiod = horizon > 0 ? 0 : hyperperiodOf(tasks);
    std::vector<JobRow> jobs;
    int withoutJobs = 0;
    for (const JobRow& task : tasks) {
        const double offset = task.release.value_or(0);
        const double firstDeadline = task.deadline && !table.isDeadlineRelative()
                                         ? *task.deadline
                                         : offset + task.deadline.value_or(task.period);
        const auto isReleased = [&](double earlier) {
            return horizon > 0 ? tidied(offset + earlier * task.period) < horizon
                               : earlier < std::round(hyperperiod / task.period);
        };
        withoutJobs += isReleased(0) ? 0 : 1;
        for (int earlier = 0; isReleased(earlier); ++earlier) {
            if (jobs.size() == limits::items)
                refuse(
                    horizon > 0
                        ? Text::tr("more than 100,000 jobs are released before the horizon; --horizon T sets "
                                   "an earlier one")
                        : Text::tr("one hyperperiod has more than 100,000 jobs, so the tasks need a horizon; "
                                   "--horizon T keeps the jobs that are released before T"));
            JobRow& job = jobs.emplace_back(task);
            job.group = task.id;
            job.id += '#' + std::to_string(earlier + 1);
            job.release = tidied(offset + earlier * task.period);
            job.deadline = tidied(firstDeadline + earlier * task.period);
            if (!std::isfinite(*job.release) || !std::isfinite(*job.deadline))
                refuseFaults({faultInRow(task.line, Text::tr("its times are too large"))});
        }
    }
    reading.notes.push_back(
        horizon > 0
            ? Text::tr("The tasks are periodic, and their jobs are those released before %1.", horizon)
            : Text::tr("The tasks are periodic, and their jobs are those of one hyperperiod, %1; --horizon T "
                       "keeps those released before T.",
                       hyperperiod));
    if (table.has("deadline") && table.isDeadlineRelative())
        reading.notes.push_back(Text::tr("Each deadline counts from its job's release."));
    if (withoutJobs > 0)
        reading.notes.push_back(Text::tr("Tasks that start after the horizon: %1", withoutJobs));
    return jobs;
}

} // namespace rubato
