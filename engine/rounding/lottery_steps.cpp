#include "engine/rounding/lottery.h"

#include "engine/base/basics.h"
#include "engine/base/text.h"

#include <algorithm>
#include <iterator>
#include <map>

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

/// A bar for each configuration would be a hairline, so each bar is the chance that a task runs at that time.
void addOccupancy(Step& step, const ScheduleProblem& problem, const Lottery& lottery,
                  const std::vector<Configuration>& configurations) {
    constexpr double alike = 0.1; // Neighbours whose chances are so close make one bar.
    struct Use {
        int task = 0;
        Cell cell;
        double chance = 0;
        double weight = 0; ///< Expected.
    };
    std::map<std::tuple<int, int, double>, Use> uses;
    for (const Configuration& configuration : configurations)
        for (const Load& load : configuration.loads) {
            const Cell& cell = lottery.cells[load.cell];
            Use& use =
                uses.try_emplace({load.task, cell.processor, cell.start}, Use{load.task, cell}).first->second;
            use.chance += configuration.chance;
            use.weight += configuration.chance * load.weight;
        }
    for (auto next = uses.begin(); next != uses.end();) {
        const Use first = next->second;
        double end = first.cell.start;
        double time = 0;
        double weight = 0;
        const auto continues = [&](const Use& use) {
            return use.task == first.task && use.cell.processor == first.cell.processor &&
                   use.cell.start == end && std::abs(use.chance - first.chance) <= alike;
        };
        for (; next != uses.end() && continues(next->second); ++next) {
            const Use& use = next->second;
            time += use.chance * (use.cell.end - use.cell.start);
            weight += use.weight;
            end = use.cell.end;
        }
        if (time > 0) {
            step.plan.pieces.push_back(
                problem.piece(first.task, first.cell.processor, first.cell.start, end, weight / time));
            step.pieceChances.push_back(std::min(time / (end - first.cell.start), 1.0));
        }
    }
}

Step fractionalStep(Run& run, const Lottery& lottery) {
    constexpr int mostBarsForAJob = 4;
    Step step{.title = Text::tr("Fractional")};
    int splitting = 0;
    for (const std::vector<Configuration>& configurations : lottery.ofJob) {
        splitting += configurations.size() > 1 ? 1 : 0;
        if (sizeOf(configurations) > mostBarsForAJob) {
            addOccupancy(step, *run.schedule(), lottery, configurations);
            continue;
        }
        for (const Configuration& configuration : configurations) {
            addSpread(step.plan.pieces, *run.schedule(), lottery, configuration);
            step.pieceChances.resize(step.plan.pieces.size(), configuration.chance);
        }
    }
    const std::string value = Text::brief(run.best().relaxation.value_or(run.bound()));
    step.caption = splitting == 0
                       ? Text::tr("The relaxation lets each job split its chances, but none does here: "
                                  "it is already whole, and costs %1.",
                                  value)
                       : Text::tr("The relaxation lets each job split its chances, and then costs %1. "
                                  "Jobs that split them: %2 of %3. A paler bar is less likely.",
                                  value, splitting, lottery.ofJob.size());
    return step;
}

Step drawStep(Run& run, const Lottery& lottery, const Draw& draw, const Sample& sample) {
    Step step{.title = Text::tr("Draw"), .plan = sample.drawn};
    int luckiest = -1;
    const auto drawn = [&](int job) -> const Configuration& { return lottery.ofJob[job][draw[job]]; };
    for (int job = 0; job < sizeOf(draw); ++job)
        if (draw[job] >= 0 && (luckiest < 0 || drawn(job).chance < drawn(luckiest).chance))
            luckiest = job;
    step.caption = luckiest < 0 || drawn(luckiest).chance > 0.999
                       ? Text::tr("Each job drew an outcome that was certain, or all but certain.")
                       : Text::tr("Each job draws one outcome, without looking at the others. "
                                  "Here \"%1\" drew one that had a chance of %2.",
                                  run.instance().jobs[luckiest].id, Text::brief(drawn(luckiest).chance));
    return step;
}

std::vector<Collision> collisionsOf(const Lottery& lottery, const Draw& draw) {
    std::vector<std::vector<int>> visitors(lottery.cells.size());
    for (int job = 0; job < sizeOf(draw); ++job)
        if (draw[job] >= 0)
            for (const Load& load : lottery.ofJob[job][draw[job]].loads)
                if (std::vector<int>& jobs = visitors[load.cell]; jobs.empty() || jobs.back() != job)
                    jobs.push_back(job);
    std::vector<Collision> inCells;
    for (int index = 0; const Cell& cell : lottery.cells)
        if (std::vector<int>& jobs = visitors[index++]; jobs.size() > 1)
            inCells.push_back({.span = {cell.start, cell.end, cell.processor}, .items = std::move(jobs)});
    std::ranges::sort(inCells, {},
                      [](const Collision& it) { return std::pair(it.span.processor, it.span.start); });

    std::vector<Collision> joined;
    for (Collision& next : inCells) {
        Collision* last = joined.empty() ? nullptr : &joined.back();
        if (last && last->span.processor == next.span.processor && last->span.end == next.span.start) {
            last->span.end = next.span.end;
            std::vector<int> jobs;
            std::ranges::set_union(last->items, next.items, std::back_inserter(jobs));
            last->items = std::move(jobs);
        } else {
            joined.push_back(std::move(next));
        }
    }
    return joined;
}

Step collideStep(const Sample& sample) {
    Step step{.title = Text::tr("Collide"), .plan = sample.drawn};
    for (const Collision& collision : sample.collisions)
        step.highlights.push_back(collision.span);
    step.caption = sample.collisions.empty()
                       ? Text::tr("No two jobs drew the same time on the same processor.")
                       : Text::tr("Where it is marked, several jobs want the same processor at once, so this "
                                  "is not yet a schedule. Collisions: %1.",
                                  sample.collisions.size());
    return step;
}

std::string costInWords(const Rounding& rounding) {
    const std::vector<double>& energies = rounding.energies;
    if (energies.empty())
        return Text::tr("All %1 draws exceed a top speed; this one is the nearest.", rounding.overloaded);
    const std::string least = Text::brief(std::ranges::min(energies));
    if (rounding.overloaded > 0)
        return Text::tr("This draw costs %1, the least of %2; %3 more exceed a top speed.", least,
                        energies.size(), rounding.overloaded);
    return Text::tr("This draw costs %1, the least of %2; their sample mean is %3.", least, energies.size(),
                    Text::brief(sumOf(energies) / sizeOf(energies)));
}

Step mergeStep(const Rounding& rounding, Sample sample) {
    const std::string how = sample.collisions.empty()
                                ? Text::tr("Without a collision, nobody has to run faster.")
                            : std::isfinite(rounding.guarantee)
                                ? Text::tr("Jobs that collide take turns at the sum of their speeds.")
                                : Text::tr("Jobs that collide take turns, and so must run faster.");
    return {.title = Text::tr("Merge"),
            .caption = how + ' ' + costInWords(rounding),
            .plan = std::move(sample.merged)};
}

} // namespace

Sample unmergedSample(const ScheduleProblem& problem, const Lottery& lottery, const Draw& draw) {
    Sample sample{.collisions = collisionsOf(lottery, draw)};
    for (int job = 0; job < sizeOf(draw); ++job)
        if (draw[job] >= 0)
            addSpread(sample.drawn.pieces, problem, lottery, lottery.ofJob[job][draw[job]]);
    return sample;
}

void recordLotterySteps(Run& run, const Lottery& lottery, const Draw& draw, Sample sample) {
    std::vector<Step>& steps = run.insight().steps;
    steps.push_back(fractionalStep(run, lottery));
    steps.push_back(drawStep(run, lottery, draw, sample));
    steps.push_back(collideStep(sample));
    steps.push_back(mergeStep(*run.best().rounding, std::move(sample)));
}

} // namespace rubato
