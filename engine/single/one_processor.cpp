#include "engine/single/one_processor.h"

#include "engine/model/text.h"
#include "engine/numeric/basics.h"
#include "engine/rounding/draws.h"
#include "engine/run/run.h"
#include "engine/single/online.h"
#include "engine/single/yds.h"

#include <algorithm>

namespace rubato {
namespace {

std::vector<Window> windowsOf(const ScheduleProblem& problem) {
    std::vector<Window> windows;
    windows.reserve(problem.jobCount());
    for (int job = 0; job < problem.jobCount(); ++job) {
        if (problem.isFree(job))
            continue;
        const Choice choice = *problem.choice(job, 0);
        windows.push_back({choice.release, choice.deadline, choice.weight, job});
    }
    return windows;
}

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
        std::ranges::sort(step.focus);
        step.focus.erase(std::unique(step.focus.begin(), step.focus.end()), step.focus.end());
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
         .caption = Text::tr("Every job runs at one speed, and has no slower moment in its window to move "
                             "work to. So no schedule costs less than %1.",
                             Text::brief(run.energy())),
         .plan = {run.best().pieces}});
}

/// The relaxation is already whole, so every draw is the optimum.
void recordWholeRounding(Run& run, const std::vector<Window>& windows) {
    run.setRelaxation(run.energy());
    drawSamples(run, run.schedule()->alpha(0), [energy = run.energy()](Random&) { return energy; });
    for (const Window& window : windows)
        run.insight().chances.push_back({.item = window.task, .processor = 0, .chance = 1, .drawn = 1});
    run.insight().redraw = [pieces = run.best().pieces](int) { return Plan{pieces}; };
}

} // namespace

Certificate marginalWorkPrices(const ScheduleProblem& problem, std::span<const Piece> pieces) {
    std::vector<double> prices(problem.jobCount(), infinity);
    for (const Piece& piece : pieces) {
        const double alpha = problem.alpha(piece.processor);
        const double work = problem.choice(piece.job, piece.processor)->work;
        prices[piece.job] =
            alpha * problem.coefficient(piece.processor) * work * std::pow(piece.speed, alpha - 1);
    }
    Certificate certificate{.type = CertificateType::WorkPrices};
    for (int job = 0; job < problem.jobCount(); ++job)
        if (prices[job] < infinity)
            certificate.workPrices.push_back({job, -1, prices[job]});
    return certificate;
}

void solveOnOneProcessor(Run& run) {
    const ScheduleProblem& problem = *run.schedule();
    const Method method = run.options().method;
    const bool isMigratory = run.variant() == Variant::Migratory;
    const std::vector<Window> windows = windowsOf(problem);
    const std::vector<Piece> pieces = ydsPieces(problem, 0, windows);
    const auto proveOptimum = [&] {
        run.prove(isMigratory ? marginalWorkPrices(problem, pieces)
                              : Certificate{.timePrices = ydsPrices(problem, pieces)});
    };
    if (method == Method::Avr || method == Method::Oa || method == Method::Bkp) {
        proveOptimum();
        solveOnline(run);
        return;
    }
    if (run.offer(pieces) == infinity || run.stopped())
        return;
    proveOptimum();
    if (run.recordsSteps())
        recordYdsSteps(run, pieces);
    if (!isMigratory && method != Method::Yds && method != Method::Greedy)
        recordWholeRounding(run, windows);
}

} // namespace rubato
