#include "engine/scheduling/single/single.h"

#include "engine/base/basics.h"
#include "engine/base/text.h"
#include "engine/rounding/draws.h"
#include "engine/scheduling/common/speed_prices.h"
#include "engine/scheduling/common/yds.h"
#include "engine/scheduling/single/online.h"

#include <algorithm>

namespace rubato::single {
namespace {

/// Tells the levels of speed from the fastest down, which is the order in which YDS peels them off.
void recordYdsSteps(Run& run, std::vector<Piece> pieces) {
    constexpr int mostSteps = 40;
    const ScheduleProblem& problem = *run.schedule();
    std::vector<Step>& steps = run.insight().steps;
    steps.push_back(
        {.title = Text::tr("Start"),
         .caption = Text::tr("An interval's density is the work of the jobs whose windows lie inside it, "
                             "divided by its length. No schedule can be slower there on average, so YDS "
                             "starts with the densest interval.")});
    std::ranges::sort(pieces, {}, [](const Piece& piece) { return std::pair(-piece.speed, piece.start); });
    double energy = 0;
    for (auto piece = pieces.begin(); piece != pieces.end() && sizeOf(steps) <= mostSteps;) {
        Step step{.title = Text::tr("Densest interval %1", steps.size())};
        const Piece first = *piece;
        double time = 0;
        for (; piece != pieces.end() && piece->speed == first.speed; ++piece) {
            time += piece->end - piece->start;
            energy += problem.energy(*piece);
            step.focus.push_back(piece->job);
            if (!step.highlights.empty() && step.highlights.back().end >= piece->start)
                step.highlights.back().end = piece->end;
            else
                step.highlights.push_back({piece->start, piece->end});
        }
        sortUnique(step.focus);
        step.plan.pieces.assign(pieces.begin(), piece);
        step.caption =
            Text::tr("The densest free time lies between %1 and %2: work %3 in time %4 needs speed %5. "
                     "Its jobs run at that speed, earliest deadline first, and the time is taken. "
                     "Energy so far: %6.",
                     first.start, step.highlights.back().end, Text::brief(time * first.speed),
                     Text::brief(time), Text::brief(first.speed), Text::brief(energy));
        steps.push_back(std::move(step));
    }
    steps.push_back(
        {.title = Text::tr("Optimal"),
         .caption =
             !problem.isPlain()
                 ? Text::tr("These are mean speeds. The processor mixes each from the two nearest that are "
                            "worth using, or runs at the critical speed and stops early. No schedule costs "
                            "less than %1.",
                            Text::brief(run.energy()))
                 : Text::tr("Every job runs at one speed, and has no slower moment in its window to move "
                            "work to. So no schedule costs less than %1.",
                            Text::brief(run.energy())),
         .plan = {run.best().pieces}});
}

std::vector<Window> windowsOf(const ScheduleProblem& problem) {
    std::vector<Window> windows;
    windows.reserve(problem.jobCount());
    for (int job = 0; job < problem.jobCount(); ++job)
        if (!problem.isFree(job))
            windows.push_back(Window::of(job, *problem.choice(job, 0)));
    return windows;
}

void proveOptimum(Run& run, std::span<const Piece> optimum) {
    const ScheduleProblem& problem = *run.schedule();
    run.prove(run.variant() == Variant::Migratory
                  ? marginalWorkPrices(problem, optimum)
                  : Certificate{.timePrices = marginalTimePrices(problem, optimum)});
}

void solveOnline(Run& run, const OnlineRule& rule) {
    const std::vector<Window> windows = windowsOf(*run.schedule());
    proveOptimum(run, ydsPieces(*run.schedule(), 0, windows));
    followRule(run, rule, windows);
}

} // namespace

void solveByYds(Run& run) {
    const std::vector<Piece> pieces = ydsPieces(*run.schedule(), 0, windowsOf(*run.schedule()));
    if (run.offer(pieces) == infinity || run.stopped())
        return;
    proveOptimum(run, pieces);
    if (run.recordsSteps())
        recordYdsSteps(run, pieces);
}

void solveAndDraw(Run& run) {
    solveByYds(run);
    if (run.variant() == Variant::Migratory || !run.hasSolution() || run.deadline().hasInterrupted())
        return;
    run.setRelaxation(run.energy());
    drawSamples(run, [energy = run.energy()](Random&) { return DrawCost{energy}; });
    for (const Window& window : windowsOf(*run.schedule()))
        run.insight().chances.push_back({.item = window.task, .processor = 0, .chance = 1, .drawn = 1});
    run.insight().redraw = [plan = Plan{run.best().pieces}, energy = run.energy()](int) {
        return Sample{plan, plan, {}, energy};
    };
}

void solveByAvr(Run& run) {
    solveOnline(run, averageRateRule);
}

void solveByOa(Run& run) {
    solveOnline(run, optimalAvailableRule);
}

void solveByBkp(Run& run) {
    solveOnline(run, bkpRule);
}

} // namespace rubato::single
