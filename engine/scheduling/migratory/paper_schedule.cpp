#include "engine/scheduling/migratory/paper_schedule.h"

#include "engine/base/basics.h"
#include "engine/base/text.h"

#include <algorithm>
#include <map>

namespace rubato::migratory {
namespace {

using Use = ConfigurationMaster::Use;

/// Configurations with the same jobs on the same processors become neighbours, so that their pieces join.
bool runsEarlier(const Use& one, const Use& other) {
    if (one.configuration->interval != other.configuration->interval)
        return one.configuration->interval < other.configuration->interval;
    const auto place = [](const Runner& runner) { return std::pair(runner.choice->processor, runner.job); };
    return std::ranges::lexicographical_compare(one.configuration->runners, other.configuration->runners, {},
                                                place, place);
}

struct Total {
    double time = 0;
    double weight = 0;
};

} // namespace

ConfigurationSchedule::ConfigurationSchedule(const ScheduleProblem& problem, const TimeGrid& intervals,
                                             std::vector<Use> uses) {
    std::ranges::stable_sort(uses, runsEarlier);
    std::vector<double> filled(intervals.size(), 0);
    for (const auto& [configuration, share] : uses)
        filled[configuration->interval] += share;

    std::vector<double> done(intervals.size(), 0);
    std::map<const Choice*, Total> totals;
    for (const auto& [configuration, share] : uses) {
        const int interval = configuration->interval;
        const double whole = std::max(1.0, filled[interval]); // GLPK may overfill it a little.
        const double start =
            std::lerp(intervals.start(interval), intervals.end(interval), done[interval] / whole);
        const double end =
            std::lerp(intervals.start(interval), intervals.end(interval), (done[interval] += share) / whole);
        const int firstPiece = turns_.empty() ? 0 : turns_.back().endPiece;
        turns_.push_back({interval, start, end, firstPiece, firstPiece + sizeOf(configuration->runners)});
        for (const Runner& runner : configuration->runners) {
            totals[runner.choice].time += end - start;
            totals[runner.choice].weight += share * intervals.length(interval) * runner.speed;
        }
    }
    for (int index = 0; const Turn& turn : turns_) {
        for (const Runner& runner : uses[index++].configuration->runners) {
            const Total& total = totals[runner.choice];
            const double speed = total.time > 0 ? total.weight / total.time : runner.speed;
            pieces_.push_back(
                problem.piece(runner.job, runner.choice->processor, turn.start, turn.end, speed));
            energy_ += problem.energy(pieces_.back());
        }
    }
}

void ConfigurationSchedule::recordSteps(Run& run) const {
    constexpr int mostShown = 5;
    std::span<const Turn> busiest;
    for (auto first = turns_.begin(); first != turns_.end();) {
        const auto end = std::ranges::upper_bound(turns_, first->interval, {}, &Turn::interval);
        if (end - first > sizeOf(busiest))
            busiest = {first, end};
        first = end;
    }
    for (int index = 0; index < std::min(sizeOf(busiest), mostShown); ++index) {
        const Turn& turn = busiest[index];
        Step step{.title = Text::tr("Configuration %1", index + 1),
                  .caption =
                      Text::tr("A configuration matches jobs to processors and sets their speeds. The "
                               "linear program runs this one for a time of %1; its interval has %2 in all.",
                               Text::brief(turn.end - turn.start), busiest.size()),
                  .plan = {{pieces_.begin() + busiest.front().firstPiece, pieces_.begin() + turn.endPiece}},
                  .highlights = {{turn.start, turn.end}},
                  .cuts = {busiest.front().start, busiest.back().end}};
        for (int piece = turn.firstPiece; piece < turn.endPiece; ++piece)
            step.focus.push_back(pieces_[piece].job);
        run.insight().steps.push_back(std::move(step));
    }
    run.recordBest(
        Text::tr("Schedule"),
        Text::tr("Every interval runs its configurations in turn. That costs %1, and the program's "
                 "prices prove that no schedule costs less than %2.",
                 Text::brief(run.energy()), Text::briefBound(run.bound())));
}

} // namespace rubato::migratory
