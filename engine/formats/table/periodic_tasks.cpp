// A table with a row for each periodic task.
#include "engine/formats/table/job_rows.h"

#include "engine/base/basics.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/model/limits.h"
#include "engine/model/tasks.h"

#include <utility>

namespace rubato {
namespace {

/// Where the whole horizon is out of reach. More would show more of the pattern, and take longer to schedule.
constexpr double jobsInShortHorizon = 3000;

/// 1, 2 or 5 times a power of ten after the first release, or after 0.
double shortHorizonOf(const std::vector<Job>& tasks) {
    const double start = std::max(0.0, leastOf(tasks, &Job::release));
    const double mostJobs = std::max(jobsInShortHorizon, 2.0 * sizeOf(tasks));
    const double end = leastOf(tasks, [&](const Job& task) {
        return std::min(std::max(task.release, 0.0) + mostJobs * *task.period,
                        std::numeric_limits<double>::max());
    });
    const double exponent = std::floor(std::log10(end - start));
    double horizon = end;
    for (int step = 0;
         step < std::numeric_limits<double>::digits && jobCountUntil(tasks, horizon) >= mostJobs; ++step)
        horizon =
            tidied(start + std::array{5, 2, 1}[step % 3] * std::pow(10, exponent - std::floor(step / 3.0)));
    return horizon;
}

double chooseHorizon(const std::vector<Job>& tasks, std::vector<std::string>& notes) {
    double lastOffset = 0;
    bool overlaps = false;
    for (const Job& task : tasks) {
        lastOffset = std::max(lastOffset, task.release);
        overlaps |= task.deadline > *task.period;
        for (const Override& own : task.on)
            overlaps |= own.deadline > task.period;
    }
    const double whole = overlaps ? tidied(lastOffset + 2 * hyperperiodOf(tasks)) : hyperperiodOf(tasks);
    const bool isTooLong = jobCountUntil(tasks, whole) > limits::items;
    const double horizon = isTooLong ? shortHorizonOf(tasks) : whole;
    notes.push_back(
        isTooLong ? Text::tr("The tasks repeat their pattern only after too many jobs, so the horizon is cut "
                             "short at %1. A plan does not depend on it; --horizon T sets another.",
                             horizon)
        : overlaps
            ? Text::tr("A window reaches past the hyperperiod, so the horizon is the last offset plus two "
                       "hyperperiods, %1; --horizon T sets another.",
                       horizon)
            : Text::tr(
                  "The tasks are periodic, and the horizon is one hyperperiod, %1; --horizon T sets another.",
                  horizon));
    return horizon;
}

void repeatChains(Instance& shop, double horizon) {
    if (jobCountUntil(shop.jobs, horizon) > limits::items)
        refuse(Text::tr(
            "more than 100,000 jobs are released before the horizon; --horizon T sets an earlier one"));
    const std::vector<Job> tasks = std::exchange(shop.jobs, {});
    std::int64_t operations = 0;
    for (const Job& task : tasks) {
        for (int earlier = 0; earlier < repetitionsUntil(task, horizon); ++earlier) {
            requireWithinLimit(Counted::Operations, operations += sizeOf(task.operations));
            shop.jobs.push_back(repetitionOf(task, earlier));
        }
    }
}

} // namespace

void settlePeriods(std::vector<JobRow>& tasks, const JobTable& table, Reading& reading) {
    std::vector<Fault> faults;
    std::unordered_map<std::string_view, const JobRow*> firstRows;
    for (JobRow& task : tasks) {
        const JobRow& first =
            table.has("processor") ? *firstRows.try_emplace(task.id, &task).first->second : task;
        task.release = task.release.value_or(0);
        if (!task.deadline || table.isDeadlineRelative()) {
            const double window = task.deadline.value_or(task.period);
            task.deadline = task.release == 0 ? window : tidied(*task.release + window);
        }
        if (task.period <= 0)
            faults.push_back(
                faultInRow(task.line, Text::tr("the period must be above 0, not %1", task.period)));
        else if (task.period != first.period)
            faults.push_back(faultInRow(task.line, Text::tr("row %1 gives the task %2 another period",
                                                            first.line, inQuotes(task.id))));
        else if (!std::isfinite(*task.deadline))
            faults.push_back(faultInRow(task.line, Text::tr("its times are too large")));
        if (faults.size() == mostImportFaults)
            break;
    }
    refuseFaults(std::move(faults));
    if (table.has("deadline") && table.isDeadlineRelative())
        reading.notes.push_back(Text::tr("Each deadline counts from its job's release."));
    if (const Column& column = table["period"];
        column.remark == "(Hz)" && lowerCase(column.name).find("hz") == std::string::npos)
        reading.notes.push_back(
            Text::tr("The column %1 is taken to hold rates in Hz.", inQuotes(column.name)));
}

void setHorizon(Reading& reading) {
    Instance& instance = reading.instance;
    if (instance.jobs.empty() || !instance.jobs.front().period)
        return;
    if (reading.applied.horizon > 0)
        instance.horizon = reading.applied.horizon;
    else if (!instance.horizon)
        instance.horizon = chooseHorizon(instance.jobs, reading.notes);
    const auto late = std::ranges::count_if(
        instance.jobs, [&](const Job& task) { return task.release >= instance.horizon; });
    noteIfAny(reading.notes, late, Text::tr("Tasks that start after the horizon: %1", late));
    if (instance.kind == Kind::JobShop)
        repeatChains(instance, *std::exchange(instance.horizon, {}));
}

} // namespace rubato
