#include "engine/solve/methods.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/routing/routing.h"
#include "engine/scheduling/clocks/clocks.h"
#include "engine/scheduling/common/assignment.h"
#include "engine/scheduling/jobshop/job_shop.h"
#include "engine/scheduling/migratory/migratory.h"
#include "engine/scheduling/nonmigratory/non_migratory.h"
#include "engine/scheduling/nonpreemptive/non_preemptive.h"
#include "engine/scheduling/partitioned/partitioned.h"
#include "engine/scheduling/single/single.h"
#include "engine/solve/race.h"

// An enumerator without a case stops every build, not only the strict one.
#pragma GCC diagnostic error "-Wswitch"

namespace rubato {
namespace {

template <auto solveWell>
void best(Run& run) {
    solveWell(run, Effort::ifCheap(run));
}

template <auto solveWell>
void exact(Run& run) {
    solveWell(run, Effort::untilStopped(run));
}

} // namespace

MethodEntry entryOf(Method method) {
    using enum MethodEntry::Family;
    switch (method) {
    case Method::Best:
        return {"best",
                Text::tr("Best"),
                Text::tr("Rounds at random, then improves the result by local search."),
                Relaxing,
                {single::solveAsRelaxation, best<nonmigratory::solveWell>, migratory::solveBest,
                 best<nonpreemptive::solveWell>, best<jobshop::solveWell>, best<routing::solveWell>,
                 partitioned::solveBest}};
    case Method::Rounding:
        return {"rounding",
                Text::tr("Rounding"),
                Text::tr("Solves with fractions allowed, draws at random and keeps the cheapest draw."),
                Relaxing,
                {single::solveAsRelaxation, nonmigratory::solveByRounding, migratory::solveBest,
                 nonpreemptive::solveByRounding, jobshop::solveByRounding, routing::solveByRounding}};
    case Method::Paper:
        return {"paper",
                Text::tr("Paper"),
                Text::tr("The paper's own linear programs. For small instances only."),
                Relaxing,
                {nullptr, nonmigratory::solveAsInPaper, migratory::solveAsInPaper,
                 nonpreemptive::solveAsInPaper, jobshop::solveAsInPaper, routing::solveAsInPaper}};
    case Method::Exact:
        return {"exact",
                Text::tr("Exact"),
                Text::tr("Searches until the answer is proven within epsilon. It can take long."),
                Relaxing,
                {single::solveAsRelaxation, exact<nonmigratory::solveWell>, migratory::solveBest,
                 exact<nonpreemptive::solveWell>, exact<jobshop::solveWell>, exact<routing::solveWell>,
                 exact<partitioned::solveWell>}};
    case Method::Greedy:
        return {"greedy",
                Text::tr("Greedy"),
                Text::tr("A baseline that decides one thing at a time and never looks back."),
                Direct,
                {single::solveByYds, offerGreedyAssignment, migratory::solveGreedily,
                 nonpreemptive::solveGreedily, jobshop::solveGreedily, routing::solveGreedily,
                 partitioned::solveGreedily}};
    case Method::Race:
        return {"race",
                Text::tr("Race to idle"),
                Text::tr("A baseline that runs every job at the top speed, and then stands still."),
                Direct,
                {raceToIdle, raceToIdle, raceToIdle, raceToIdle, raceToIdle, nullptr, partitioned::race}};
    case Method::ShortestPath:
        return {"shortest-path",
                Text::tr("Shortest path"),
                Text::tr("A baseline in which each demand ignores all the others."),
                Direct,
                {.routing = routing::solveByShortestPaths}};
    case Method::Yds:
        return {"yds",
                Text::tr("YDS"),
                Text::tr("The optimum on one processor: the densest interval comes first."),
                Direct,
                {single::solveByYds}};
    case Method::Avr:
        return {"avr",
                Text::tr("AVR"),
                Text::tr("Average rate, an online rule: each job adds its own average speed."),
                Online,
                {[](Run& run) { single::solveOnline(run, single::averageRateRule); }}};
    case Method::Oa:
        return {"oa",
                Text::tr("OA"),
                Text::tr("Optimal available, an online rule: plans as if no more jobs will come."),
                Online,
                {[](Run& run) { single::solveOnline(run, single::optimalAvailableRule); }}};
    case Method::Bkp:
        return {"bkp",
                Text::tr("BKP"),
                Text::tr("An online rule that runs faster than needed, in case more jobs come."),
                Online,
                {[](Run& run) { single::solveOnline(run, single::bkpRule); }}};
    case Method::Eas:
        return {"eas",
                Text::tr("Linux EAS"),
                Text::tr("A model, not a measurement, of Linux's energy-aware scheduler with schedutil."),
                Direct,
                {.partitioned = partitioned::solveAsLinux}};
    }
    return {};
}

Solver Solvers::of(Variant variant) const {
    switch (variant) {
    case Variant::NonMigratory:
        return nonMigratory;
    case Variant::Migratory:
        return migratory;
    case Variant::NonPreemptive:
        return nonPreemptive;
    case Variant::JobShop:
        return jobShop;
    case Variant::Routing:
        return routing;
    case Variant::Partitioned:
        return partitioned;
    }
    return nullptr;
}

const std::vector<std::string_view>& namesOf(Method) {
    static const auto names = [] {
        std::vector<std::string_view> all;
        for (int index = 0; !entryOf(static_cast<Method>(index)).name.empty(); ++index)
            all.push_back(entryOf(static_cast<Method>(index)).name);
        return all;
    }();
    return names;
}

Variant variantOf(const Instance& instance, const SolveOptions& options) {
    const Variant usual = defaultVariant(instance);
    const bool makesNoPlan = usual == Variant::Partitioned && !entryOf(options.method).solvers.partitioned;
    return options.variant.value_or(makesNoPlan ? Variant::NonMigratory : usual);
}

bool appliesTo(std::string_view option, Variant variant, Method method) {
    const bool migrates = variant == Variant::Migratory;
    if (option == "slots")
        return method == Method::Paper && !migrates && variant != Variant::Routing;
    return !isAmong(option, " epsilon additive samples ") ||
           (entryOf(method).relaxes() &&
            !((migrates || variant == Variant::Partitioned) && option == "samples"));
}

std::string standInInWords(const Solution& solution) {
    return solution.insteadOf ? Text::tr("This is the answer of %1, in place of %2.",
                                         entryOf(solution.method).title, entryOf(*solution.insteadOf).title)
                              : std::string();
}

Solver solverFor(const Instance& instance, Variant variant, Method method) {
    const Solvers solvers = entryOf(method).solvers;
    return solvers.oneProcessor && isSingleProcessor(instance, variant) ? solvers.oneProcessor
                                                                        : solvers.of(variant);
}

void runMethod(Run& run, Method method) {
    solverFor(run.instance(), run.variant(), method)(run);
    if (entryOf(method).relaxes())
        clocks::refine(run, method == Method::Exact ? Effort::untilStopped(run) : Effort::upTo(run, 2e6));
}

std::unique_ptr<Run> solveAside(const Run& run, const SolveOptions& options) {
    auto aside = std::make_unique<Run>(run.instance(), options, SolveControl{run.control().cancel},
                                       Guidance{.hurry = run.guidance().hurry});
    runMethod(*aside, options.method);
    return aside;
}

namespace {

std::string whyNotThesePowers(const Instance& instance, Method method) {
    for (const Processor& processor : instance.processors) {
        const bool hasTop = !processor.levels.empty() || processor.maxSpeed;
        if (method == Method::Paper && (hasTop || processor.staticPower != 0))
            return Text::tr("the method paper needs the plain law, coefficient * speed^alpha, and processor "
                            "%1 has levels, static power or a top speed",
                            inQuotes(processor.id));
        if (method == Method::Race && !hasTop)
            return Text::tr("the method race needs a top speed, and processor %1 has none",
                            inQuotes(processor.id));
    }
    return {};
}

} // namespace

std::string whyNot(const Instance& instance, Variant variant, Method method) {
    if (kindOf(variant) != instance.kind)
        return Text::tr("the variant %1 needs an instance of kind \"%2\", and this one is of kind \"%3\"",
                        nameOf(variant), nameOf(kindOf(variant)), nameOf(instance.kind));
    if (std::string cause = variant == Variant::Partitioned ? whyNoPlan(instance) : ""; !cause.empty())
        return cause;
    if (solverFor(instance, variant, method))
        return whyNotThesePowers(instance, method);
    const MethodEntry entry = entryOf(method);
    const Solvers& solvers = entry.solvers;
    if (solvers.routing && !solvers.nonMigratory)
        return Text::tr("the method %1 is for routing only", entry.name);
    if (!solvers.oneProcessor || solvers.nonMigratory || variant == Variant::Partitioned)
        return Text::tr("the method %1 does not solve the variant %2", entry.name, nameOf(variant));
    if (instance.kind != Kind::Jobs)
        return Text::tr("the method %1 schedules plain jobs, not a job shop or a network", entry.name);
    if (instance.processors.size() > 1)
        return Text::tr("the method %1 needs one processor, and this instance has %2", entry.name,
                        instance.processors.size());
    return Text::tr("the method %1 interrupts jobs, which the non-preemptive variant forbids", entry.name);
}

} // namespace rubato
