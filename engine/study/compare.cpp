#include "engine/study/compare.h"

#include "engine/base/text.h"
#include "engine/model/overload.h"
#include "engine/model/tasks.h"
#include "engine/model/validation.h"
#include "engine/solve/methods.h"

#include <algorithm>

namespace rubato {
namespace {

/// `exact` takes exponential time, and would keep a comparison waiting beyond this many jobs, operations or
/// demands.
constexpr std::size_t mostItemsForExact = 12;

std::vector<Method> methodsToCompare(const Instance& instance, Variant variant, Method chosen) {
    std::vector<Method> methods{Method::Best};
    if (chosen == Method::Exact ||
        (variant == Variant::Partitioned ? instance.jobs.size() <= mostItemsForExact
                                         : isSmallEnoughForExact(instance)))
        methods.push_back(Method::Exact);
    methods.push_back(Method::Rounding);
    // The paper's own grid fits few instances, so it joins only where it was asked for.
    if (chosen == Method::Paper)
        methods.push_back(Method::Paper);
    methods.insert(methods.end(), {Method::Greedy, Method::ShortestPath, Method::Eas, Method::Race});
    std::erase_if(methods, [&](Method method) { return !whyNot(instance, variant, method).empty(); });
    return methods;
}

bool mayUse(const Solution& solution, const Solution& other) {
    if (solution.variant != other.variant)
        return solution.variant == Variant::Migratory || other.variant == Variant::NonPreemptive;
    return solution.method == Method::Exact ||
           (solution.method == Method::Best && other.method != Method::Exact);
}

} // namespace

bool isSmallEnoughForExact(const Instance& instance) {
    if (hasTasks(instance) && jobCountUntil(instance.jobs, instance.horizon.value_or(0)) > mostItemsForExact)
        return false;
    std::size_t items = instance.demands.size();
    for (const Job& job : instance.jobs)
        items += std::max<std::size_t>(job.operations.size(), 1);
    return items <= mostItemsForExact;
}

ComparedRun solveToCompare(const Instance& instance, const SolveOptions& options,
                           const SolveControl& control) {
    try {
        return {options, solve(instance, options, control)};
    } catch (const Error& miss) {
        if (miss.failure() != Failure::Unsolved && !dynamic_cast<const TooSlow*>(&miss))
            throw;
        return {options, std::nullopt, miss.what()};
    }
}

void takeAnswer(Solution& solution, const Solution& other) {
    solution.energy = other.energy;
    solution.pieces = other.pieces;
    solution.routes = other.routes;
    solution.placements = other.placements;
}

std::optional<Solution> withCheaperAnswer(const Instance& instance, const Solution& solution,
                                          const Solution& other) {
    if (!(other.energy < solution.energy) || !mayUse(solution, other))
        return std::nullopt;
    Solution cheaper = solution;
    takeAnswer(cheaper, other);
    return check(instance, cheaper).faults.empty() ? std::optional(std::move(cheaper)) : std::nullopt;
}

std::string whyNot(const Instance& instance, Compared compared) {
    if (compared == Compared::Variants && instance.kind != Kind::Jobs)
        return Text::tr("A job shop or a network has only one variant.");
    if (compared == Compared::OnlineRules && (instance.kind != Kind::Jobs || instance.processors.size() != 1))
        return Text::tr("The online rules need jobs on one processor.");
    if (compared == Compared::Schedulers && !whyNoPlan(instance).empty())
        return Text::tr("The ladder of schedulers needs periodic tasks on a chip.");
    if (compared == Compared::Chips &&
        !(hasTasks(instance) &&
          std::ranges::all_of(instance.jobs, [](const Job& job) { return job.period.has_value(); })))
        return Text::tr("Chips are compared on periodic tasks.");
    return {};
}

std::vector<SolveOptions> runsToCompare(const Instance& instance, const SolveOptions& options,
                                        Compared compared) {
    std::vector<SolveOptions> runs;
    const auto add = [&](Variant variant, Method method) {
        SolveOptions& run = runs.emplace_back(options);
        run.variant = variant;
        run.method = method;
        run.additive = options.additive && variant == Variant::Migratory;
    };
    if (!whyNot(instance, compared).empty())
        return runs;
    if (compared == Compared::Variants) {
        const Method method = options.method == Method::Exact ? Method::Exact : Method::Best;
        // One processor leaves a job nowhere to migrate to.
        if (instance.processors.size() > 1)
            add(Variant::Migratory, Method::Best);
        add(Variant::NonMigratory, method);
        add(Variant::NonPreemptive, method);
    } else if (compared == Compared::OnlineRules) {
        for (const Method method : {Method::Yds, Method::Oa, Method::Avr, Method::Bkp})
            add(Variant::NonMigratory, method);
    } else {
        const Variant variant = *withFittingVariant(options, instance).variant;
        for (const Method method : methodsToCompare(instance, variant, options.method))
            add(variant, method);
    }
    return runs;
}

} // namespace rubato
