#include "engine/scheduling/nonmigratory/search.h"

#include "engine/base/basics.h"
#include "engine/proof/pricing/preemptive_pricer.h"
#include "engine/scheduling/common/assignment.h"
#include "engine/scheduling/common/processor_pools.h"
#include "engine/scheduling/relaxation/assignment_relaxation.h"
#include "engine/scheduling/relaxation/relaxing.h"

#include <algorithm>

namespace rubato::nonmigratory {
namespace {

/// Enumeration prunes less than the relaxation, but a thousand times faster.
bool isSmall(const ChoiceTable& table) {
    double assignments = 1;
    for (const std::vector<Choice>& choices : table.ofTask)
        assignments *= std::max(sizeOf(choices), 1);
    return assignments <= 2e7;
}

void offerLikeliest(Run& run, const Lottery& lottery) {
    const Assignment assignment = listOf(lottery.ofJob, [&](const std::vector<Configuration>& own) {
        return own.empty() ? -1
                           : lottery.processorOf(*std::ranges::max_element(own, {}, &Configuration::chance));
    });
    if (assignedCost(*run.schedule(), assignment).energy < run.energy() * (1 - 1e-12))
        run.offer(assignedPieces(*run.schedule(), assignment));
}

struct Branching {
    int job = -1;
    double boundOfDropped = infinity;
};

/// Drops the choices whose price alone closes the gap, and picks the most fractional job, by its cost.
Branching narrow(const Run& run, ChoiceTable& table, const AssignmentRelaxation& relaxation) {
    PreemptivePricer pricer(relaxation.prices, table.power);
    Branching branching;
    double heaviest = -1;
    for (int job = 0; job < sizeOf(table.ofTask); ++job) {
        std::vector<Choice>& choices = table.ofTask[job];
        if (choices.size() < 2)
            continue;
        const double least = pricer.leastCost(choices);
        std::erase_if(choices, [&](const Choice& choice) {
            const double bound = relaxation.bound + (pricer.cost(choice) - least);
            const bool isHopeless = bound >= run.cutoff();
            branching.boundOfDropped = std::min(branching.boundOfDropped, isHopeless ? bound : infinity);
            return isHopeless;
        });
        const double fractionality =
            1 - std::ranges::max_element(relaxation.lottery.ofJob[job], {}, &Configuration::chance)->chance;
        if (choices.size() > 1 && fractionality * least > heaviest) {
            heaviest = fractionality * least;
            branching.job = job;
        }
    }
    return branching;
}

/// One choice for each pool of equal processors, the likeliest first.
std::vector<Choice> branchesOf(const ChoiceTable& table, const Lottery& lottery, int job) {
    const ProcessorPools pools(table);
    std::vector<Choice> branches = table.ofTask[job];
    std::erase_if(branches, [&](const Choice& choice) {
        return pools.members[pools.poolOf[choice.processor]].front() != choice.processor;
    });
    std::vector<double> chances(table.power.size(), 0);
    for (const Configuration& configuration : lottery.ofJob[job])
        chances[lottery.processorOf(configuration)] = configuration.chance;
    std::ranges::stable_sort(branches, {}, [&](const Choice& choice) { return -chances[choice.processor]; });
    return branches;
}

/// Returns a bound on the table's assignments, of which `known` is one already.
double search(Run& run, ChoiceTable table, double known, Effort& effort) {
    if (known >= run.cutoff() || effort.isOver())
        return known;
    if (isSmall(table))
        return std::max(known, enumerateAssignments(run, table, effort));
    effort.spend(10 * timeCount(table));
    std::optional<AssignmentRelaxation> relaxation =
        relaxAssignment(table, std::min(run.options().epsilon, 1e-3), run);
    if (!relaxation)
        return known;
    offerLikeliest(run, relaxation->lottery);
    known = std::max(known, relaxation->bound);
    if (known >= run.cutoff())
        return known;

    const auto [job, boundOfDropped] = narrow(run, table, *relaxation);
    if (job < 0 || isSmall(table))
        return std::max(known, std::min(boundOfDropped, enumerateAssignments(run, table, effort)));
    const std::vector<Choice> branches = branchesOf(table, relaxation->lottery, job);
    relaxation.reset();
    double lowest = boundOfDropped;
    for (const Choice& choice : branches) {
        table.ofTask[job] = {choice};
        lowest = std::min(lowest, search(run, table, known, effort));
    }
    return std::max(known, lowest);
}

} // namespace

void searchAssignmentsExactly(Run& run, const ChoiceTable& table, Effort effort) {
    const double bound = search(run, table, run.bound(), effort);
    run.proveBySearch(std::min(bound, run.energy()));
}

} // namespace rubato::nonmigratory
