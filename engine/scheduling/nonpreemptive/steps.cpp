#include "engine/scheduling/nonpreemptive/stretch_rounding.h"

#include "engine/base/text.h"

#include <algorithm>

namespace rubato::nonpreemptive {
namespace {

constexpr int cutsShownSingly = 3;

/// Every job spread over its whole window.
Plan windowsOf(const ScheduleProblem& problem, const Sequencing& guide) {
    Plan plan;
    for (int processor = 0; processor < sizeOf(guide.sequences); ++processor)
        for (const Stint& stint : guide.sequences[processor])
            plan.pieces.push_back(problem.piece(stint.job, processor, stint.release, stint.deadline,
                                                stint.weight / (stint.deadline - stint.release)));
    return plan;
}

std::string captionOfCut(int index, const Span& span, const std::string& closer) {
    return index == 0 ? Text::tr("Each bar is a job's window. The first deadline is that of \"%1\", at %2: "
                                 "cut time there.",
                                 closer, span.end)
                      : Text::tr("Of the jobs released after %1, \"%2\" is due first, at %3: cut there too. "
                                 "No job can run across both cuts, or \"%2\" would get no turn.",
                                 span.start, closer, span.end);
}

std::string captionOfStretches(const ScheduleProblem& problem, int count) {
    if (problem.processorCount() > 1)
        return Text::tr("Each processor is cut at the deadlines of the jobs that a greedy rule gives it. "
                        "Stretches in all: %1. Each now counts as a processor, and a job must pick one.",
                        count);
    if (!problem.isPlain())
        return Text::tr("Each stretch now counts as a processor (here: %1), and a job must pick one. Within "
                        "a stretch no job needs to be preempted.",
                        count);
    return Text::tr(
        "Each stretch now counts as a processor (here: %1), and a job must pick one. That costs at "
        "most a factor of %2, and within a stretch no job needs to be preempted.",
        count, Text::brief(std::pow(2, problem.largestAlpha() - 1)));
}

} // namespace

void recordCutSteps(Run& run, const Sequencing& guide, const Stretches& stretches) {
    const ScheduleProblem& problem = *run.schedule();
    const std::vector<Span>& spans = stretches.spans();
    const Plan windows = windowsOf(problem, guide);
    std::vector<double> cuts;
    for (int index = 0; problem.processorCount() == 1 && index + 1 < sizeOf(spans); ++index) {
        cuts.push_back(spans[index].end);
        if (index >= cutsShownSingly)
            continue;
        const int closer = stretches.closers()[index];
        run.insight().steps.push_back(
            {.title = Text::tr("Cut %1", index + 1),
             .caption = captionOfCut(index, spans[index], run.instance().jobs[closer].id),
             .plan = windows,
             .highlights = {spans[index]},
             .cuts = cuts,
             .focus = {closer}});
    }
    Step all{.title = Text::tr("Stretches"),
             .caption = captionOfStretches(problem, sizeOf(spans)),
             .plan = windows,
             .cuts = cuts};
    for (int index = 0; index < sizeOf(spans); index += 2)
        all.highlights.push_back(spans[index]);
    run.insight().steps.push_back(std::move(all));
}

void recordPolishStep(Run& run) {
    if (!run.recordsSteps() || !run.hasSolution())
        return;
    const std::string energy = Text::brief(run.energy());
    const std::string bound = Text::briefBound(run.best().certificate.bound);
    const std::optional<Rounding>& rounding = run.best().rounding;
    const double drawn =
        rounding && !rounding->energies.empty() ? std::ranges::min(rounding->energies) : infinity;
    constexpr double visibleGain = 1e-4;
    const bool hasGained = drawn < infinity && run.energy() < drawn * (1 - visibleGain);
    run.recordBest(Text::tr("Polish"),
                   hasGained
                       ? Text::tr("Without the cuts, jobs may cross them and change places. That lowers "
                                  "the energy from %1 to %2. Prices prove that it cannot go below %3.",
                                  Text::brief(drawn), energy, bound)
                       : Text::tr("No other order that was tried costs less than %1. "
                                  "Prices prove that none costs less than %2.",
                                  energy, bound));
}

} // namespace rubato::nonpreemptive
