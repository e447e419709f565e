#include "engine/scheduling/nonmigratory/non_migratory.h"

#include "engine/base/text.h"
#include "engine/scheduling/assignment/polish.h"
#include "engine/scheduling/common/speed_prices.h"
#include "engine/scheduling/nonmigratory/mixture.h"
#include "engine/scheduling/nonmigratory/search.h"
#include "engine/scheduling/relaxation/assignment_relaxation.h"
#include "engine/scheduling/relaxation/relaxing.h"

namespace rubato::nonmigratory {
namespace {

/// Returns the assignments of the cheapest draws; none if there was no memory or time to relax.
std::vector<Assignment> proveAndDraw(Run& run, std::optional<AssignmentRelaxation> relaxation) {
    constexpr int drawsToPolish = 4;
    if (!relaxation)
        return {};
    run.prove({.timePrices = std::move(relaxation->prices)});
    if (run.stopped() && run.hasSolution())
        return {};
    if (relaxation->fits)
        run.setRelaxation(relaxation->value);
    const auto lottery = std::make_shared<const Lottery>(std::move(relaxation->lottery));
    // Merged cell by cell, hardly any draw would stay under a top speed, and jobs would keep changing level.
    const Merge merge = run.schedule()->isPlain() ? Merge{} : mergeByYds();
    return listOf(roundLottery(run, lottery, drawsToPolish, merge),
                  [&](const Draw& draw) { return drawnAssignment(*lottery, draw); });
}

void proveByShares(Run& run, const WorkShares& shares) {
    std::vector<TimePrice> prices = shares.pools().pricesOfMembers(shares.timePrices());
    if (!run.stopped())
        run.prove({.timePrices = std::move(prices)});
}

/// From this many choices on, relaxing a narrow table and drawing takes longer than all else.
constexpr double manyChoices = 7500;

/// Jobs stay where they were before the edit, if they still can.
Assignment warmAssignment(const ScheduleProblem& problem, const Solution& before, Assignment assignment) {
    for (int job = 0; const int processor : assignmentOf(before.pieces, problem.jobCount())) {
        if (assignment[job] >= 0 && processor >= 0 && processor < problem.processorCount() &&
            problem.choice(job, processor))
            assignment[job] = processor;
        ++job;
    }
    return assignment;
}

void recordPolishStep(Run& run, const Assignment& drawn) {
    const Assignment polished = assignmentOf(run.best().pieces, sizeOf(drawn));
    std::vector<int> moved = indicesBelow(sizeOf(drawn));
    std::erase_if(moved, [&](int job) { return polished[job] == drawn[job]; });
    run.recordBest(
        Text::tr("Polish"),
        Text::tr("YDS gives each processor its best speeds, and a search tries other processors for the "
                 "jobs (moved: %1). The energy is now %2; prices prove that nothing costs less than %3.",
                 moved.size(), Text::brief(run.energy()), Text::briefBound(run.best().certificate.bound)));
    run.insight().steps.back().focus = std::move(moved);
}

} // namespace

void solveWell(Run& run, Effort exactSearch) {
    const ScheduleProblem& problem = *run.schedule();
    const Assignment greedy = assignGreedily(problem).assignment;
    run.offer(assignedPieces(problem, greedy));
    if (!tableFitsInMemory(run))
        return;
    if (problem.choiceCount() > veryManyChoices && !run.stopped()) {
        run.prove({.timePrices = marginalTimePrices(problem, run.plan())});
        if (run.isOver())
            return;
    }
    const ChoiceTable table = problem.table();
    const PooledTable pools(table);
    std::vector<Assignment> starts;
    if (run.guidance().warmStart)
        starts.push_back(warmAssignment(problem, *run.guidance().warmStart, greedy));

    const auto polish = [&](assignment::Patience patience) {
        assignment::polish(run, table, run.best().certificate.timePrices, starts, patience);
    };
    const std::optional<WorkShares> shares = shareWorkIfLong(pools, run.options().epsilon, run);
    if (shares) {
        proveByShares(run, *shares);
        if (run.stopped())
            return;
        if (!run.withinGap()) {
            starts.push_back(shares->dive(Random(run.options().seed)));
            run.offer(assignedPieces(problem, starts.back()));
        }
        if (!run.withinGap()) {
            polish(assignment::Patience::Brief);
            starts.push_back(assignmentOf(run.plan(), problem.jobCount()));
        }
        if (run.withinGap() && problem.choiceCount() > manyChoices)
            return;
    }
    // What the relaxation leaves of epsilon is the search's room.
    const std::vector<Assignment> drawn =
        proveAndDraw(run, relaxAssignment(pools, shares, run.options().epsilon / 5, run.cutoff(), run));
    if (run.stopped() && drawn.empty())
        return;
    starts.insert(starts.end(), drawn.begin(), drawn.end());
    starts.push_back(greedy);
    polish(assignment::Patience::Full);
    searchAssignmentsExactly(run, table, exactSearch);
    if (run.recordsSteps() && !drawn.empty())
        recordPolishStep(run, drawn.front());
}

void solveByRounding(Run& run) {
    if (!tableFitsInMemory(run))
        return;
    const PooledTable pools(run.schedule()->table());
    const std::optional<WorkShares> shares = shareWorkIfLong(pools, run.options().epsilon, run);
    if (shares)
        proveByShares(run, *shares);
    if (shares && run.schedule()->choiceCount() > veryManyChoices && roundMixture(run, *shares))
        return;
    proveAndDraw(run, relaxAssignment(pools, shares, run.options().epsilon, infinity, run));
}

} // namespace rubato::nonmigratory
