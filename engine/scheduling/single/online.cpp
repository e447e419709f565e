#include "engine/scheduling/single/online.h"

#include "engine/base/basics.h"
#include "engine/base/text.h"
#include "engine/scheduling/single/online_rules.h"

#include <algorithm>
#include <numbers>

namespace rubato::single {
namespace {

constexpr int mostArrivalsShown = 12;

/// A job takes about 1 / margin steps of BKP, so the margin grows with the instance.
double bkpMargin(int jobs) {
    constexpr double stepsInAll = 100'000;
    constexpr double finest = 0.002;
    constexpr double coarsest = 0.1;
    return std::clamp(jobs / stepsInAll, finest, coarsest);
}

/// What the rule has done and intends to do once it knows these windows.
Step arrivalStep(const Run& run, const OnlineRule& rule, std::span<const Window> known,
                 std::span<const Slice> slices) {
    const double now = known.back().release;
    Step step{.plan = {.pieces = piecesOf(*run.schedule(), 0, known, slices)}, .cuts = {now}};
    for (const Window& window : known)
        if (window.release == now)
            step.focus.push_back(window.task);
    step.title = step.focus.size() == 1
                     ? Text::tr("Time %1: \"%2\" arrives", now, run.instance().jobs[step.focus.front()].id)
                     : Text::tr("Time %1: %2 jobs arrive", now, step.focus.size());
    const auto next =
        std::ranges::find_if(step.plan.pieces, [&](const Piece& piece) { return piece.end > now; });
    step.caption = rule.reaction(Text::brief(next == step.plan.pieces.end() ? 0 : next->speed));
    return step;
}

void recordSteps(Run& run, const OnlineRule& rule, std::span<const Window> windows, double energy) {
    std::vector<Step>& steps = run.insight().steps;
    for (int known = 1; known <= sizeOf(windows) && sizeOf(steps) < mostArrivalsShown; ++known) {
        if (known < sizeOf(windows) && windows[known].release == windows[known - 1].release)
            continue;
        const auto slices = rule.follow(run, windows.first(known), run.schedule()->power(0).topSpeed());
        if (!slices)
            return;
        steps.push_back(arrivalStep(run, rule, windows.first(known), *slices));
    }
    const ScheduleProblem& problem = *run.schedule();
    const double optimum = ydsEnergy(windows, problem.power(0));
    run.recordBest(
        Text::tr("The whole schedule"),
        Text::tr("Learning of each job only at its release, the rule spent %1.", Text::brief(energy)));
    steps.push_back(
        {.title = Text::tr("With hindsight"),
         .caption =
             !problem.isPlain()
                 ? Text::tr("YDS knows all jobs in advance and spends %1. The rule needed %2 times as much.",
                            Text::brief(optimum), Text::brief(energy / optimum))
                 : Text::tr("YDS knows all jobs in advance and spends %1. The rule needed %2 times "
                            "as much; on no instance does it need more than %3 times.",
                            Text::brief(optimum), Text::brief(energy / optimum),
                            Text::brief(*run.insight().competitiveRatio)),
         .plan = {.pieces = ydsPieces(problem, 0, windows)}});
}

} // namespace

const OnlineRule averageRateRule{
    [](const Run&, std::span<const Window> windows, double top) {
        return std::optional(averageRate(windows, top));
    },
    [](double alpha) { return std::pow(alpha, alpha) * std::pow(2, alpha - 1); },
    [](const std::string& speed) {
        return Text::tr("AVR spreads each job evenly over its window and adds up these rates, which makes "
                        "speed %1 now. Right of the line is its plan if no other job comes.",
                        speed);
    }};

const OnlineRule optimalAvailableRule{
    [](const Run& run, std::span<const Window> windows, double top) {
        return optimalAvailable(windows, run.deadline(), top);
    },
    [](double alpha) { return std::pow(alpha, alpha); },
    [](const std::string& speed) {
        return Text::tr("OA plans the cheapest schedule for the work that is left, and starts it at speed "
                        "%1. Right of the line is its plan if no other job comes.",
                        speed);
    }};

const OnlineRule bkpRule{
    [](const Run& run, std::span<const Window> windows, double top) {
        return bansalKimbrelPruhs(windows, bkpMargin(run.schedule()->taskCount()), run.deadline(), top);
    },
    [](double alpha) { return 2 * std::pow(std::numbers::e * alpha / (alpha - 1), alpha); },
    [](const std::string& speed) {
        return Text::tr("BKP expects more work of the density that it has seen, and hurries at speed %1 to "
                        "make room. Right of the line is its plan if no other job comes.",
                        speed);
    }};

void followRule(Run& run, const OnlineRule& rule, std::vector<Window> windows) {
    const ScheduleProblem& problem = *run.schedule();
    std::ranges::stable_sort(windows, {}, &Window::release);
    auto slices = rule.follow(run, windows, problem.power(0).topSpeed());
    if (slices && slices->empty()) // The speed that it asked for tells how near the miss was.
        slices = rule.follow(run, windows, infinity);
    if (!slices) {
        run.creditTo(Method::Avr); // It takes next to no time.
        run.offer(piecesOf(problem, 0, windows, averageRate(windows)));
        return;
    }
    // With a linear power, all schedules cost the same.
    if (problem.isPlain())
        run.insight().competitiveRatio =
            problem.power(0).isLinear() ? 1 : rule.competitiveRatio(problem.largestAlpha());
    const double energy = run.offer(piecesOf(problem, 0, windows, *slices));
    if (run.recordsSteps() && run.hasSolution())
        recordSteps(run, rule, windows, energy);
}

} // namespace rubato::single
