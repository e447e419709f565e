#include "engine/model/tasks.h"

#include "engine/base/basics.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/model/error.h"
#include "engine/model/limits.h"

#include <charconv>
#include <map>
#include <utility>

namespace rubato {
namespace {

bool isMultiple(double time, double period) {
    constexpr double tolerance = 1e-14;
    return std::abs(time / period - std::round(time / period)) <= tolerance * time / period;
}

} // namespace

// A release that misses the horizon by rounding alone is not before it.
double repetitionsUntil(const Job& task, double horizon) {
    return task.period ? std::max(0.0, std::ceil((horizon - task.release) / *task.period - 1e-9)) : 1;
}

Job repetitionOf(Job job, int earlier) {
    const double period = *std::exchange(job.period, {});
    const auto delayed = [&](double time) { return earlier == 0 ? time : tidied(time + earlier * period); };
    if (job.group.empty())
        job.group = job.id;
    job.id += '#' + std::to_string(earlier + 1);
    job.release = delayed(job.release);
    job.deadline = delayed(job.deadline);
    const auto delay = [&](auto& parts) {
        for (auto& part : parts)
            for (std::optional<double>* time : {&part.release, &part.deadline})
                if (*time)
                    *time = delayed(**time);
    };
    delay(job.on);
    delay(job.operations);
    return job;
}

bool hasTasks(const Instance& instance) {
    return instance.kind == Kind::Jobs &&
           std::ranges::any_of(instance.jobs, [](const Job& job) { return job.period.has_value(); });
}

bool hasRunTimes(const Job& job) {
    return std::ranges::any_of(job.on, [](const Override& own) { return own.work.has_value(); });
}

bool isPinnedOff(const Job& job, const Override& own) {
    return own.forbidden && (own.work || !hasRunTimes(job));
}

bool hasPins(const Instance& instance) {
    const auto isPinned = [](const Job& job) {
        return std::ranges::any_of(job.on, std::bind_front(isPinnedOff, std::cref(job)));
    };
    return std::ranges::any_of(instance.jobs, isPinned) ||
           std::ranges::any_of(instance.processors, [](const Processor& core) {
               return std::ranges::any_of(core.levels, &Level::pinned);
           });
}

std::string whyNoPlan(const Instance& instance) {
    if (!hasTasks(instance))
        return Text::tr("a plan needs periodic tasks, and no job has a period");
    for (const Job& job : instance.jobs)
        if (!job.period)
            return Text::tr("a plan needs periodic tasks, and job %1 has no period", inQuotes(job.id));
    for (const Processor& processor : instance.processors)
        if (processor.levels.empty())
            return Text::tr(
                "a plan needs speed levels, and processor %1 has none; --chip NAME gives real ones",
                inQuotes(processor.id));
    return {};
}

std::vector<std::vector<int>> clocksOf(const Instance& instance) {
    std::vector<std::vector<int>> clocks;
    std::map<std::string_view, std::size_t> named;
    for (int index = 0; const Processor& processor : instance.processors) {
        const std::size_t clock = processor.clock.empty()
                                      ? clocks.size()
                                      : named.try_emplace(processor.clock, clocks.size()).first->second;
        clocks.resize(std::max(clocks.size(), clock + 1));
        clocks[clock].push_back(index++);
    }
    return clocks;
}

double jobCountUntil(const std::vector<Job>& jobs, double horizon) {
    return sumOf(jobs, [&](const Job& job) { return std::max(1.0, repetitionsUntil(job, horizon)); });
}

std::vector<int> originsOfJobs(const Instance& instance) {
    const double horizon = instance.horizon.value_or(0);
    if (jobCountUntil(instance.jobs, horizon) > limits::items)
        throw Error(
            Failure::BadInput,
            {{inQuotes("horizon"),
              Text::tr("more than 100,000 jobs are released before it; --horizon T sets an earlier one"),
              {.key = "horizon"}}});
    std::vector<int> origins = indicesBelow(sizeOf(instance.jobs));
    for (int task = 0; task < sizeOf(instance.jobs); ++task)
        for (int earlier = 1; earlier < repetitionsUntil(instance.jobs[task], horizon); ++earlier)
            origins.push_back(task);
    return origins;
}

Instance unrolled(const Instance& instance) {
    Instance timetable = instance;
    if (!hasTasks(instance))
        return timetable;
    timetable.jobs.clear();
    timetable.horizon.reset();
    if (timetable.solve.variant == Variant::Partitioned)
        timetable.solve = {};
    std::vector<int> released(instance.jobs.size(), 0);
    for (const int origin : originsOfJobs(instance)) {
        const Job& task = instance.jobs[origin];
        Job& job = timetable.jobs.emplace_back(task.period ? repetitionOf(task, released[origin]++) : task);
        if (repetitionsUntil(task, *instance.horizon) == 0) { // It only keeps the task's place.
            job.work = 0;
            job.on.clear();
        }
    }
    return timetable;
}

double hyperperiodOf(const std::vector<Job>& jobs) {
    // It is counted in periods of the first task, so the limit on jobs bounds the search.
    std::optional<double> first;
    std::int64_t multiple = 1;
    for (const Job& task : jobs) {
        if (!task.period)
            continue;
        first = first.value_or(*task.period);
        const std::int64_t step = multiple;
        while (multiple <= limits::items && !isMultiple(static_cast<double>(multiple) * *first, *task.period))
            multiple += step;
        if (multiple > limits::items)
            return infinity;
    }
    return tidied(static_cast<double>(multiple) * first.value_or(infinity));
}

double tidied(double time) {
    constexpr int safeDigits = 15;
    char digits[32];
    double tidy = time;
    if (time != std::floor(time))
        std::from_chars(
            digits, std::to_chars(digits, std::end(digits), time, std::chars_format::general, safeDigits).ptr,
            tidy);
    return tidy;
}

std::optional<double> meanPowerOf(const Instance& instance, Variant variant, double energy) {
    const auto repeatsWithin = [&](const Job& task) {
        const auto isWithin = [&](const Override& own) {
            return own.release.value_or(task.release) >= 0 &&
                   own.deadline.value_or(task.deadline) <= *task.period;
        };
        return task.period && isMultiple(*instance.horizon, *task.period) && isWithin({}) &&
               std::ranges::all_of(task.on, isWithin);
    };
    if (!hasTasks(instance) || !instance.horizon ||
        (variant != Variant::Partitioned && !std::ranges::all_of(instance.jobs, repeatsWithin)))
        return std::nullopt;
    return energy / *instance.horizon;
}

Instance steadyStateOf(const Instance& instance) {
    Instance steady{.processors = instance.processors, .jobs = instance.jobs, .units = instance.units};
    for (Job& job : steady.jobs) {
        const double repetitions = *instance.horizon / std::exchange(job.period, {}).value_or(infinity);
        job.release = 0;
        job.deadline = *instance.horizon;
        job.work *= repetitions;
        for (Override& own : job.on)
            own = {own.processor, own.forbidden, {}, {}, own.work ? *own.work * repetitions : own.work};
    }
    return steady;
}

} // namespace rubato
