#include "engine/solve/too_slow.h"

#include "engine/base/digits.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/scheduling/common/assignment.h"
#include "engine/scheduling/relaxation/speed_limit.h"
#include "engine/solve/methods.h"

namespace rubato {
namespace {

std::string timeUnitOf(const Instance& instance) {
    return instance.units.time.empty() ? "" : ' ' + instance.units.time;
}

std::string processorsOf(const Instance& instance, const Overload& overload) {
    return overload.processor < 0
               ? Text::tr("the processors")
               : Text::tr("processor %1", inQuotes(instance.processors[overload.processor].id));
}

void refuseWorstOverload(Run& run, std::optional<Overload> known) {
    const Instance& instance = run.instance();
    if (const std::optional<Overload> worst = worstOverload(run, std::move(known)))
        throw TooSlow(
            Failure::Infeasible,
            Text::tr(
                "no schedule exists: for %1 between %2 and %3%6, %4 would have to be at least %5 % faster",
                jobsOf(instance, *worst), worst->start, worst->end, processorsOf(instance, *worst),
                roundedDown(100 * (worst->factor - 1), 3), timeUnitOf(instance)),
            *worst);
}

/// Within what is left of the time limit.
bool hasScheduleAs(Variant variant, const Run& run) {
    constexpr double anyWillDo = 0.5;
    const SolveOptions options{.variant = variant,
                               .epsilon = anyWillDo,
                               .samples = 20,
                               .threads = run.options().threads,
                               .timeLimit = run.options().timeLimit - run.deadline().elapsed()};
    return solveAside(run, options)->hasSolution();
}

std::string adviceFor(const Run& run) {
    const bool isUnbroken = run.variant() == Variant::NonPreemptive;
    if (isUnbroken && hasScheduleAs(Variant::NonMigratory, run))
        return Text::tr(". Preemption would help; --variant non-migratory allows it");
    const bool staysPut = isUnbroken || run.variant() == Variant::NonMigratory;
    if (staysPut && run.schedule()->processorCount() > 1 && hasScheduleAs(Variant::Migratory, run))
        return Text::tr(". Migration would help; --variant migratory allows it");
    return {};
}

} // namespace

std::string jobsOf(const Instance& instance, const Overload& overload) {
    constexpr int mostNamed = 8;
    const int others = sizeOf(overload.jobs) - mostNamed;
    std::string names;
    for (int index = 0; index < std::min(sizeOf(overload.jobs), mostNamed); ++index)
        names += (index > 0 ? ", " : "") + inQuotes(instance.jobs[overload.jobs[index]].id);
    if (others > 0)
        names = Text::tr("%1 and %2 more", names, others);
    if (hasTasks(instance))
        return overload.jobs.size() == 1 ? Text::tr("task %1", names) : Text::tr("tasks %1", names);
    return overload.jobs.size() == 1 ? Text::tr("job %1", names) : Text::tr("jobs %1", names);
}

void refuseLongRunOverload(const Instance& instance, const SolveOptions& options,
                           const SolveControl& control) {
    // Where a window outlasts the period, several repetitions of a task can run side by side.
    Instance steady = steadyStateOf(instance);
    std::vector<int> origins = indicesBelow(sizeOf(instance.jobs));
    for (int index = 0; const Job& task : instance.jobs) {
        double release = task.release;
        double deadline = task.deadline;
        for (const Override& own : task.on) {
            release = std::min(release, own.release.value_or(release));
            deadline = std::max(deadline, own.deadline.value_or(deadline));
        }
        const int abreast = static_cast<int>(std::clamp<double>(
            std::ceil((deadline - release) / task.period.value_or(infinity) - relativeNoise), 1,
            sizeOf(instance.processors)));
        Job& share = steady.jobs[index];
        share.work /= abreast;
        for (Override& own : share.on)
            own.work = own.work ? *own.work / abreast : own.work;
        steady.jobs.insert(steady.jobs.end(), abreast - 1, Job(share));
        origins.insert(origins.end(), abreast - 1, index++);
    }
    Run run(steady, options, {control.cancel}, {});
    const ScheduleProblem& problem = *run.schedule();
    if (!problem.hasTopSpeed() || problem.choiceCount() == 0 ||
        assignedCost(problem, assignGreedily(problem).assignment).fits)
        return;
    std::optional<Overload> worst = worstOverload(run, plainOverload(problem));
    if (!worst)
        return;
    worst->jobs = listOf(worst->jobs, [&](int job) { return origins[job]; });
    sortUnique(worst->jobs);
    throw TooSlow(
        Failure::Infeasible,
        Text::tr("no schedule exists: in the long run, for %1, %2 would have to be at least %3 % faster",
                 jobsOf(instance, *worst), processorsOf(instance, *worst),
                 roundedDown(100 * (worst->factor - 1), 3)),
        *worst);
}

bool refuseIfTooSlow(Run& run) {
    const ScheduleProblem& problem = *run.schedule();
    std::optional<Overload> overload = plainOverload(problem);
    const bool searchesLong = !run.guidance().hurry && entryOf(run.options().method).relaxes() &&
                              (run.options().method == Method::Exact ||
                               run.variant() == Variant::NonPreemptive || problem.isJobShop());
    const bool isDoubtful =
        overload || (searchesLong && (problem.isJobShop() ||
                                      !assignedCost(problem, assignGreedily(problem).assignment).fits));
    if (isDoubtful)
        refuseWorstOverload(run, std::move(overload));
    return isDoubtful;
}

void explainMiss(Run& run, bool hasSoughtOverload) {
    if (!hasSoughtOverload)
        refuseWorstOverload(run, {});
    const Overload& miss = *run.nearestMiss();
    const double place = std::pow(10, std::floor(std::log10(miss.end - miss.start)) - 3);
    const std::string nearest = Text::tr("for %1 between %2 and %3%6, %4 would have to be %5 % faster",
                                         jobsOf(run.instance(), miss), 0 - roundedUp(-miss.start, 15, place),
                                         roundedUp(miss.end, 15, place), processorsOf(run.instance(), miss),
                                         roundedUp(100 * (miss.factor - 1), 3), timeUnitOf(run.instance()));
    if (run.isImpossible())
        throw TooSlow(Failure::Infeasible,
                      Text::tr("no schedule of this variant exists. The nearest miss: %1", nearest) +
                          adviceFor(run),
                      miss);
    const MethodEntry method = entryOf(run.options().method);
    if (!method.relaxes())
        throw TooSlow(Failure::Unsolved,
                      Text::tr("the method %1 misses a deadline: %2; --method best may find a schedule",
                               method.name, nearest),
                      miss);
    throw TooSlow(
        Failure::Unsolved,
        Text::tr("no schedule was found, and none is proven impossible. The nearest miss: %1", nearest) +
            adviceFor(run),
        miss);
}

} // namespace rubato
