#include "engine/rounding/lottery.h"

#include "engine/base/basics.h"
#include "engine/base/text.h"

#include <algorithm>
#include <numeric>

namespace rubato {
namespace {

/// Each load is spread over its whole cell. Neighbouring cells of about one speed make one piece.
void addSpread(std::vector<Piece>& pieces, const ScheduleProblem& problem, const Lottery& lottery,
               const Configuration& configuration) {
    const std::size_t first = pieces.size();
    for (const Load& load : configuration.loads) {
        const Cell& cell = lottery.cells[load.cell];
        const Piece piece = problem.piece(load.task, cell.processor, cell.start, cell.end,
                                          load.weight / (cell.end - cell.start));
        Piece* last = pieces.size() > first ? &pieces.back() : nullptr;
        if (last && last->operation == piece.operation && last->end == piece.start &&
            std::abs(last->speed - piece.speed) < 1e-3 * piece.speed)
            last->end = piece.end;
        else
            pieces.push_back(piece);
    }
}

/// The jobs that have more than one outcome.
std::vector<int> undecidedJobs(const std::vector<Chance>& chances) {
    std::vector<int> jobs;
    for (int index = 1; index < sizeOf(chances); ++index)
        if (chances[index].item == chances[index - 1].item &&
            (jobs.empty() || jobs.back() != chances[index].item))
            jobs.push_back(chances[index].item);
    return jobs;
}

Step fractionalStep(Run& run, const Lottery& lottery) {
    Step step{.title = Text::tr("Fractional"), .focus = undecidedJobs(run.insight().chances)};
    for (const std::vector<Configuration>& configurations : lottery.ofJob) {
        for (const Configuration& configuration : configurations) {
            addSpread(step.plan.pieces, *run.schedule(), lottery, configuration);
            step.pieceChances.resize(step.plan.pieces.size(), configuration.chance);
        }
    }
    const std::string value = Text::brief(run.best().relaxation.value_or(run.bound()));
    step.caption = step.focus.empty()
                       ? Text::tr("The relaxation lets each job split its chances, but none does here: "
                                  "it is already whole, and costs %1.",
                                  value)
                       : Text::tr("The relaxation lets each job split its chances, and then costs %1. "
                                  "Jobs that split them: %2 of %3. A paler bar is less likely.",
                                  value, step.focus.size(), lottery.ofJob.size());
    return step;
}

Step drawStep(Run& run, const Lottery& lottery, const Draw& draw) {
    Step step{.title = Text::tr("Draw"), .focus = undecidedJobs(run.insight().chances)};
    int luckiest = -1;
    const auto drawn = [&](int job) -> const Configuration& { return lottery.ofJob[job][draw[job]]; };
    for (int job = 0; job < sizeOf(draw); ++job) {
        if (draw[job] < 0)
            continue;
        addSpread(step.plan.pieces, *run.schedule(), lottery, drawn(job));
        if (luckiest < 0 || drawn(job).chance < drawn(luckiest).chance)
            luckiest = job;
    }
    step.caption = luckiest < 0 || drawn(luckiest).chance > 0.999
                       ? Text::tr("Each job has one outcome only, so every draw is the same.")
                       : Text::tr("Each job draws one outcome, without looking at the others. "
                                  "Here \"%1\" drew one that had a chance of %2.",
                                  run.instance().jobs[luckiest].id, Text::brief(drawn(luckiest).chance));
    return step;
}

Step collideStep(const Lottery& lottery, const Draw& draw, Plan drawn) {
    std::vector<int> visitors(lottery.cells.size(), 0);
    for (int job = 0; job < sizeOf(draw); ++job)
        if (draw[job] >= 0)
            for (const Load& load : lottery.ofJob[job][draw[job]].loads)
                ++visitors[load.cell];
    Step step{.title = Text::tr("Collide"), .plan = std::move(drawn)};
    std::vector<Span>& spans = step.highlights;
    for (int index = 0; const Cell& cell : lottery.cells) {
        if (visitors[index++] < 2)
            continue;
        if (!spans.empty() && spans.back().processor == cell.processor && spans.back().end == cell.start)
            spans.back().end = cell.end;
        else
            spans.push_back({cell.start, cell.end, cell.processor});
    }
    step.caption = spans.empty()
                       ? Text::tr("No two jobs drew the same time on the same processor.")
                       : Text::tr("In the marked stretches, up to %1 jobs want the same processor at "
                                  "once. This is not yet a schedule.",
                                  std::ranges::max(visitors));
    return step;
}

Step mergeStep(const Rounding& rounding, Plan merged) {
    const std::vector<double>& energies = rounding.energies;
    if (!std::isfinite(rounding.guarantee))
        return {.title = Text::tr("Merge"),
                .caption = energies.empty()
                               ? Text::tr("Jobs that collide take turns, and so must run faster. In all %1 "
                                          "draws that exceeds a top speed; this one is the nearest.",
                                          rounding.overloaded)
                               : Text::tr("Jobs that collide take turns, and so must run faster. This draw "
                                          "then costs %1, the least of %2; %3 more exceed a top speed.",
                                          Text::brief(std::ranges::min(energies)), energies.size(),
                                          rounding.overloaded),
                .plan = std::move(merged)};
    const double mean = std::accumulate(energies.begin(), energies.end(), 0.0) / sizeOf(energies);
    return {.title = Text::tr("Merge"),
            .caption =
                Text::tr("Jobs that collide take turns at the sum of their speeds. This draw then costs "
                         "%1, the least of %2; their mean is %3.",
                         Text::brief(std::ranges::min(energies)), energies.size(), Text::brief(mean)),
            .plan = std::move(merged)};
}

} // namespace

void recordLotterySteps(Run& run, const Lottery& lottery, const Draw& draw, Plan merged) {
    std::vector<Step>& steps = run.insight().steps;
    steps.push_back(fractionalStep(run, lottery));
    steps.push_back(drawStep(run, lottery, draw));
    steps.push_back(collideStep(lottery, draw, steps.back().plan));
    steps.push_back(mergeStep(*run.best().rounding, std::move(merged)));
}

} // namespace rubato
