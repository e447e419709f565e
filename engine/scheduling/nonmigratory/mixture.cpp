#include "engine/scheduling/nonmigratory/mixture.h"

#include "engine/model/time_grid.h"
#include "engine/run/realise.h"
#include "engine/run/settle.h"

namespace rubato::nonmigratory {
namespace {

Lottery mixtureOf(const ScheduleProblem& problem, const std::vector<std::vector<Piece>>& schedules) {
    ChoiceTable stretches{problem.powers()};
    for (const std::vector<Piece>& pieces : schedules)
        for (const Piece& piece : pieces)
            stretches.ofTask.push_back({{piece.processor, piece.start, piece.end}});
    const std::vector<TimeGrid> grids = gridsOfProcessors(stretches);
    Lottery lottery{.ofJob = std::vector<std::vector<Configuration>>(problem.jobCount()),
                    .mixedSchedules = sizeOf(schedules)};
    const auto firstCell =
        listOf(indicesBelow(sizeOf(grids)), [&](int own) { return lottery.addCells(own, grids[own]); });
    for (std::size_t index = 0; index < schedules.size(); ++index) {
        for (const Piece& piece : schedules[index]) {
            std::vector<Configuration>& own = lottery.ofJob[piece.job];
            own.resize(index + 1, {1.0 / sizeOf(schedules)});
            const Choice choice = *problem.choice(piece.job, piece.processor);
            const TimeGrid& grid = grids[piece.processor];
            const CellRange cells = grid.between(piece.start, piece.end);
            for (int cell = cells.first; cell < cells.end; ++cell)
                own.back().loads.push_back({piece.job, firstCell[piece.processor] + cell,
                                            grid.length(cell) * piece.speed * (choice.weight / choice.work)});
        }
    }
    return lottery;
}

} // namespace

Assignment drawnAssignment(const Lottery& lottery, const Draw& draw) {
    Assignment assignment(draw.size(), -1);
    for (int job = 0; job < sizeOf(draw); ++job)
        if (draw[job] >= 0)
            assignment[job] = lottery.processorOf(lottery.ofJob[job][draw[job]]);
    return assignment;
}

Merge mergeByYds() {
    return {[](const ScheduleProblem& problem, const Lottery& lottery, const Draw& draw) {
                return assignedCost(problem, drawnAssignment(lottery, draw));
            },
            [](const ScheduleProblem& problem, const Lottery& lottery, const Draw& draw) {
                return assignedPieces(problem, drawnAssignment(lottery, draw));
            }};
}

bool roundMixture(Run& run, const WorkShares& shares) {
    constexpr int dives = 4;
    const ScheduleProblem& problem = *run.schedule();
    std::vector<std::vector<Piece>> schedules;
    double sum = 0;
    while (sizeOf(schedules) < dives) {
        if (run.stopped())
            return false;
        const Assignment assignment = shares.dive(Random(~run.options().seed, schedules.size()));
        for (const Piece& piece :
             schedules.emplace_back(settle(problem, assignedPieces(problem, assignment))))
            sum += problem.energy(piece);
        if (!(run.boundNeededFor(sum / sizeOf(schedules)) <= run.bound()) ||
            overloadOf(problem, schedules.back()))
            return false;
    }
    run.setRelaxation(sum / dives);
    // Short slices collide often.
    roundLottery(run, std::make_shared<const Lottery>(mixtureOf(problem, schedules)), 1, mergeByYds());
    return true;
}

} // namespace rubato::nonmigratory
