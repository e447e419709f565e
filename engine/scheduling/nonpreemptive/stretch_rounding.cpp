#include "engine/scheduling/nonpreemptive/stretch_rounding.h"

#include "engine/base/text.h"

#include <algorithm>
#include <tuple>

namespace rubato::nonpreemptive {
namespace {

/// What a job does if it draws one of its configurations.
struct Outcome {
    int configuration = 0;
    int stretch = 0;
    int processor = 0;
    Stint stint; ///< With its window confined to the stretch.
};

/// In the order in which they run if drawn, so that a draw needs no sorting.
using Outcomes = std::vector<Outcome>;

/// Turns a lottery over stretches into one over the instance's processors.
Outcomes translate(const Run& run, const Stretches& stretches, Lottery& lottery) {
    Outcomes outcomes;
    for (int job = 0; job < sizeOf(lottery.ofJob); ++job) {
        for (int index = 0; Configuration & configuration : lottery.ofJob[job]) {
            const int stretch = lottery.processorOf(configuration);
            const Span& span = stretches.spans()[stretch];
            const Choice choice = stretches.confined(*run.schedule()->choice(job, span.processor), stretch);
            outcomes.push_back({index++, stretch, span.processor, Stint::of(job, choice)});
            configuration.label = run.schedule()->processorCount() == 1
                                      ? Text::tr("%1 to %2", span.start, span.end)
                                      : Text::tr("%1, %2 to %3", run.instance().processors[span.processor].id,
                                                 span.start, span.end);
        }
    }
    for (Cell& cell : lottery.cells)
        cell.processor = stretches.spans()[cell.processor].processor;
    std::ranges::stable_sort(outcomes, {}, [](const Outcome& outcome) {
        return std::tuple(outcome.stretch, outcome.stint.release, outcome.stint.deadline);
    });
    return outcomes;
}

Sequencing merged(const ScheduleProblem& problem, const Outcomes& outcomes, const Draw& draw) {
    Sequencing sequencing{std::vector<Sequence>(problem.processorCount())};
    for (Sequence& sequence : sequencing.sequences)
        sequence.reserve(draw.size() / sequencing.sequences.size());
    for (const Outcome& outcome : outcomes)
        if (draw[outcome.stint.job] == outcome.configuration)
            sequencing.sequences[outcome.processor].push_back(outcome.stint);
    sequencing.pull(problem);
    return sequencing;
}

} // namespace

Sequencing roundStretches(Run& run, const Stretches& stretches, AssignmentRelaxation relaxation) {
    const auto lottery = std::make_shared<Lottery>(std::move(relaxation.lottery));
    const auto outcomes = std::make_shared<const Outcomes>(translate(run, stretches, *lottery));
    const Merge merge{
        .cost =
            [outcomes](const ScheduleProblem& problem, const Lottery&, const Draw& draw) {
                const Sequencing sequencing = merged(problem, *outcomes, draw);
                return DrawCost{sequencing.energy, sequencing.fits(problem)};
            },
        .pieces = [outcomes](const ScheduleProblem& problem, const Lottery&,
                             const Draw& draw) { return merged(problem, *outcomes, draw).pieces(problem); }};
    if (std::isfinite(relaxation.value) && relaxation.fits)
        run.setRelaxation(relaxation.value);
    return merged(*run.schedule(), *outcomes, roundLottery(run, lottery, 1, merge).front());
}

} // namespace rubato::nonpreemptive
