#include "engine/solve/too_slow.h"

#include "engine/base/digits.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/scheduling/common/assignment.h"
#include "engine/scheduling/relaxation/speed_limit.h"
#include "engine/solve/methods.h"

namespace rubato {
namespace {

std::string jobsOf(const Instance& instance, const Overload& overload) {
    constexpr int mostNamed = 8;
    std::string names;
    for (int index = 0; index < std::min(sizeOf(overload.jobs), mostNamed); ++index)
        names += (index > 0 ? ", " : "") + inQuotes(instance.jobs[overload.jobs[index]].id);
    return overload.jobs.size() == 1 ? Text::tr("job %1", names)
           : sizeOf(overload.jobs) <= mostNamed
               ? Text::tr("jobs %1", names)
               : Text::tr("jobs %1 and %2 more", names, sizeOf(overload.jobs) - mostNamed);
}

std::string timeUnitOf(const Instance& instance) {
    return instance.units.time.empty() ? "" : ' ' + instance.units.time;
}

std::string processorsOf(const Instance& instance, const Overload& overload) {
    return overload.processor < 0
               ? Text::tr("the processors")
               : Text::tr("processor %1", inQuotes(instance.processors[overload.processor].id));
}

[[noreturn]] void refuse(const Instance& instance, const Overload& overload) {
    throw TooSlow(
        Failure::Infeasible,
        Text::tr("no schedule exists: for %1 between %2 and %3%6, %4 would have to be at least %5 % faster",
                 jobsOf(instance, overload), overload.start, overload.end, processorsOf(instance, overload),
                 roundedDown(100 * (overload.factor - 1), 3), timeUnitOf(instance)),
        overload);
}

/// Within what is left of the time limit.
bool hasScheduleAs(Variant variant, const Run& run) {
    constexpr double anyWillDo = 0.5;
    const SolveOptions options{.variant = variant,
                               .epsilon = anyWillDo,
                               .samples = 20,
                               .threads = run.options().threads,
                               .timeLimit = run.options().timeLimit - run.deadline().elapsed()};
    const SolveControl control{run.control().cancel};
    const Guidance guidance{.hurry = run.guidance().hurry};
    Run freer(run.instance(), options, control, guidance);
    solverFor(run.instance(), variant, Method::Best)(freer);
    return freer.hasSolution();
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

void refuseIfTooSlow(Run& run) {
    const ScheduleProblem& problem = *run.schedule();
    std::optional<Overload> overload = plainOverload(problem);
    const bool searchesLong = !run.guidance().hurry && entryOf(run.options().method).relaxes() &&
                              (run.options().method == Method::Exact ||
                               run.variant() == Variant::NonPreemptive || problem.isJobShop());
    if (overload || (searchesLong && (problem.isJobShop() ||
                                      !assignedCost(problem, assignGreedily(problem).assignment).fits)))
        overload = worstOverload(run, std::move(overload));
    if (overload)
        refuse(run.instance(), *overload);
}

void explainMiss(Run& run) {
    if (const std::optional<Overload> overload = worstOverload(run, {}))
        refuse(run.instance(), *overload);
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
