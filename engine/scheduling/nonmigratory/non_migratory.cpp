#include "engine/scheduling/nonmigratory/non_migratory.h"

#include "engine/base/text.h"
#include "engine/scheduling/nonmigratory/search.h"
#include "engine/scheduling/relaxation/assignment_relaxation.h"
#include "engine/scheduling/relaxation/relaxing.h"

namespace rubato::nonmigratory {
namespace {

/// Returns the assignments of the cheapest draws; none if there was no memory or time to relax.
std::vector<Assignment> relaxAndRound(Run& run, const ChoiceTable& table, double epsilon) {
    constexpr int drawsToPolish = 4;
    std::optional<AssignmentRelaxation> relaxation = relaxAssignment(table, epsilon, run);
    if (!relaxation)
        return {};
    run.prove({.timePrices = std::move(relaxation->prices)});
    if (run.stopped() && run.hasSolution())
        return {};
    run.setRelaxation(relaxation->value);
    const auto lottery = std::make_shared<const Lottery>(std::move(relaxation->lottery));
    std::vector<Assignment> assignments;
    for (Draw& draw : roundLottery(run, lottery, drawsToPolish)) {
        for (int job = 0; job < sizeOf(draw); ++job)
            if (draw[job] >= 0)
                draw[job] = lottery->processorOf(lottery->ofJob[job][draw[job]]);
        assignments.push_back(std::move(draw));
    }
    return assignments;
}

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
    Step step{.title = Text::tr("Polish"), .plan = {run.best().pieces}};
    for (int job = 0; const int processor : assignmentOf(run.best().pieces, run.schedule()->jobCount())) {
        if (processor != drawn[job])
            step.focus.push_back(job);
        ++job;
    }
    step.caption =
        Text::tr("YDS gives each processor its best speeds, and a search tries other processors for the "
                 "jobs (moved: %1). The energy is now %2; prices prove that nothing costs less than %3.",
                 step.focus.size(), Text::brief(run.energy()), Text::brief(run.bound()));
    run.insight().steps.push_back(std::move(step));
}

/// `finish`, if given, goes on from the polished answer.
void solveAndPolish(Run& run, void (*finish)(Run&, const ChoiceTable&)) {
    const ScheduleProblem& problem = *run.schedule();
    const Assignment greedy = assignGreedily(problem).assignment;
    run.offer(assignedPieces(problem, greedy));
    if (!tableFitsInMemory(run))
        return;
    const ChoiceTable table = problem.table();
    // What the relaxation leaves of epsilon is the search's room.
    const std::vector<Assignment> drawn = relaxAndRound(run, table, run.options().epsilon / 5);

    if (run.stopped() && drawn.empty())
        return;

    std::vector<Assignment> starts;
    if (run.guidance().warmStart)
        starts.push_back(warmAssignment(problem, *run.guidance().warmStart, greedy));
    starts.insert(starts.end(), drawn.begin(), drawn.end());
    starts.push_back(greedy);
    polishAssignment(run, table, starts);
    if (finish)
        finish(run, table);
    if (run.recordsSteps() && !drawn.empty())
        recordPolishStep(run, drawn.front());
}

} // namespace

void solveBest(Run& run) {
    solveAndPolish(run, nullptr);
}

void solveExactly(Run& run) {
    solveAndPolish(run, searchAssignmentsExactly);
}

void solveByRounding(Run& run) {
    if (tableFitsInMemory(run))
        relaxAndRound(run, run.schedule()->table(), run.options().epsilon);
}

} // namespace rubato::nonmigratory
