#include "engine/solve/plans.h"

#include "engine/base/text.h"
#include "engine/model/tasks.h"
#include "engine/scheduling/clocks/clocks.h"
#include "engine/scheduling/migratory/migratory.h"
#include "engine/scheduling/partitioned/partitioned.h"
#include "engine/scheduling/relaxation/migration_relaxation.h"
#include "engine/solve/methods.h"
#include "engine/solve/too_slow.h"

#include <utility>

namespace rubato {
namespace {

enum class Exists { Yes, No, Unknown };

/// Whether these tasks would have a plan on a chip that is faster by a factor.
Exists planFor(const Run& run, const std::vector<int>& tasks, double factor, double effortForTask = 500) {
    const Instance& whole = run.instance();
    const Instance part{.processors = whole.processors,
                        .jobs = listOf(tasks, [&](int task) { return whole.jobs[task]; }),
                        .horizon = whole.horizon,
                        .maxLoad = whole.maxLoad * factor};
    Run trial(part, run.options(), {run.control().cancel}, {.hurry = run.guidance().hurry});
    partitioned::findAny(trial, Effort::upTo(trial, effortForTask * sizeOf(tasks)));
    return trial.hasSolution() ? Exists::Yes : trial.isImpossible() ? Exists::No : Exists::Unknown;
}

/// A factor at which a plan was found, close above one at which none was.
double speedNeeded(const Run& run, const std::vector<int>& tasks) {
    double low = 1;
    double high = 1.25;
    while (high < infinity && planFor(run, tasks, high) != Exists::Yes)
        low = std::exchange(high, high * high);
    while (high < infinity && high - low > std::max(0.005 * (high - 1), millionth) && !run.stopped()) {
        const double middle = std::sqrt(low) * std::sqrt(high);
        (planFor(run, tasks, middle) == Exists::Yes ? high : low) = middle;
    }
    return high;
}

/// Leaves out ever smaller groups, the lightest first, as long as the others are proven to have no plan.
std::vector<int> causeAmong(const Run& run, std::vector<int> tasks) {
    int trials = std::min(100, 10'000 / sizeOf(tasks));
    for (int group = sizeOf(tasks); group > 1;) {
        group = (group + 1) / 2;
        for (int end = sizeOf(tasks); end > 0 && --trials > 0 && !run.stopped(); end -= group) {
            std::vector<int> others = tasks;
            others.erase(others.begin() + std::max(0, end - group), others.begin() + end);
            if (!others.empty() && planFor(run, others, 1) == Exists::No)
                tasks = std::move(others);
        }
    }
    return tasks;
}

std::string timetableAdvice(const Run& run) {
    constexpr double anyWillDo = 0.9;
    constexpr double mostSeconds = 3;
    for (const Variant variant : {Variant::Migratory, Variant::NonMigratory}) {
        try {
            solve(run.instance(),
                  {.variant = variant,
                   .epsilon = anyWillDo,
                   .samples = 20,
                   .threads = run.options().threads,
                   .timeLimit =
                       std::clamp(run.options().timeLimit - run.deadline().elapsed(), 0.0, mostSeconds)},
                  {run.control().cancel});
        } catch (const Error& error) {
            if (variant != Variant::Migratory)
                return Text::tr(". A timetable would do; --variant %1 makes one", nameOf(Variant::Migratory));
            return error.failure() == Failure::Infeasible ? Text::tr(". No timetable exists either") : "";
        }
    }
    return Text::tr(". A timetable would do; --variant %1 makes one", nameOf(Variant::NonMigratory));
}

} // namespace

void proveForAnyScheduler(Run& run) {
    constexpr double finestEpsilon = 1e-3;
    if (run.schedule()->choiceCount() == 0)
        return;
    const Instance steady = steadyStateOf(run.instance());
    const SolveOptions options{.variant = Variant::Migratory,
                               .epsilon = std::max(finestEpsilon, run.options().epsilon / 10),
                               .threads = run.options().threads,
                               .timeLimit = run.options().timeLimit / 2};
    Run ideal(steady, options, {run.control().cancel}, {.hurry = run.guidance().hurry});
    // Among many tasks the cores of a clock want the same level anyway, and the prices need no schedule.
    constexpr int manyTasks = 100;
    if (sizeOf(steady.jobs) < manyTasks) {
        migratory::solveBest(ideal);
        clocks::refine(ideal, Effort::upTo(ideal, 3e4));
    } else if (run.fitsInMemory(sizeof(Choice) * run.schedule()->choiceCount())) {
        if (const auto relaxation =
                relaxMigration(PooledTable(run.schedule()->table()), options.epsilon, ideal))
            ideal.prove(relaxation->certificate);
    }
    Certificate certificate = ideal.best().certificate;
    for (WorkPrice& entry : certificate.workPrices)
        entry.price *= run.tasks()->period(entry.job) / run.tasks()->horizon();
    run.prove(std::move(certificate));
}

void explainLackOfPlan(Run& run) {
    const Instance& instance = run.instance();
    std::vector<int> tasks = run.tasks()->tasksToPlace();
    std::ranges::stable_sort(tasks, {},
                             [&](int task) { return -instance.jobs[task].work / run.tasks()->period(task); });
    const MethodEntry method = entryOf(run.options().method);
    const Exists exists = run.isImpossible() ? Exists::No
                          : method.relaxes() ? Exists::Unknown
                                             : planFor(run, tasks, 1, 2e4);
    const auto [start, end] = run.tasks()->firstRepetitions().horizon();
    if (exists == Exists::Yes)
        throw TooSlow(
            Failure::Unsolved,
            Text::tr("the method %1 finds no core for a task; --method best finds a plan", method.name),
            {{}, start, end});

    Overload cause{.jobs = exists == Exists::No ? causeAmong(run, tasks) : tasks,
                   .start = start,
                   .end = end,
                   .factor = speedNeeded(run, tasks)};
    std::string text = exists == Exists::No ? Text::tr("no plan exists: the cores have no room for %1",
                                                       jobsOf(instance, cause))
                                            : Text::tr("no plan was found, and none is proven impossible");
    if (hasPins(instance))
        text += Text::tr(", given the pins");
    text += Text::tr(". The chip would have to be about %1 % faster", roundedUp(100 * (cause.factor - 1), 3));
    if (instance.maxLoad < 1)
        text +=
            planFor(run, tasks, 1 / instance.maxLoad) == Exists::Yes || cause.factor * instance.maxLoad <= 1
                ? Text::tr(". A higher load would do; --max-load %1 allows it",
                           std::min(1.0, tidied(roundedUp(cause.factor * instance.maxLoad, 3))))
                : Text::tr(". Not even a load of 1 would do");
    if (!run.guidance().hurry)
        text += timetableAdvice(run);
    std::ranges::sort(cause.jobs);
    throw TooSlow(exists == Exists::No ? Failure::Infeasible : Failure::Unsolved, text, std::move(cause));
}

} // namespace rubato
