#include "engine/scheduling/migratory/schedule.h"

#include "engine/base/basics.h"
#include "engine/base/text.h"

#include <map>

namespace rubato::migratory {
namespace {

std::vector<Piece> piecesWithin(const std::vector<Piece>& pieces, double start, double end) {
    std::vector<Piece> within;
    for (Piece piece : pieces) {
        piece.start = std::max(piece.start, start);
        piece.end = std::min(piece.end, end);
        if (piece.end - piece.start > 1e-6 * (end - start))
            within.push_back(piece);
    }
    return within;
}

/// The matching changes wherever a piece begins or ends.
TimeGrid phasesOf(const std::vector<Piece>& pieces, double length) {
    std::vector<double> times;
    for (const Piece& piece : pieces)
        times.insert(times.end(), {piece.start, piece.end});
    std::ranges::sort(times);
    const auto isSame = [&](double first, double second) { return second - first < 1e-6 * length; };
    times.erase(std::unique(times.begin(), times.end(), isSame), times.end());
    return TimeGrid(std::move(times));
}

/// Shows a job's time on a processor as a bar over the whole interval, the paler the less of it there is.
void addTimeShares(Step& step, const std::vector<Piece>& within, double start, double end) {
    std::map<std::pair<int, int>, int> shown;
    for (const Piece& piece : within) {
        const auto [entry, isNew] = shown.try_emplace({piece.job, piece.processor}, sizeOf(step.plan.pieces));
        if (isNew) {
            step.plan.pieces.push_back({piece.job, -1, piece.processor, start, end, piece.speed});
            step.pieceChances.push_back(0);
        }
        step.pieceChances[entry->second] += (piece.end - piece.start) / (end - start);
    }
}

std::string pairsOf(const Instance& instance, const std::vector<Piece>& matching) {
    constexpr int mostNamed = 6;
    std::string pairs;
    for (int index = 0; index < std::min(sizeOf(matching), mostNamed); ++index)
        pairs += (index > 0 ? ", " : "") + Text::tr("\"%1\" on \"%2\"", instance.jobs[matching[index].job].id,
                                                    instance.processors[matching[index].processor].id);
    return sizeOf(matching) > mostNamed ? pairs + ", …" : pairs;
}

} // namespace

void recordMigrationSteps(Run& run, const TimeGrid& grid) {
    constexpr int mostIntervals = 2000;
    constexpr int mostMatchings = 12;
    const std::vector<Piece>& pieces = run.plan();
    Step shares{.title = Text::tr("Shares of time"),
                .caption =
                    Text::tr("Between neighbouring releases and deadlines, a convex program decides how long "
                             "each job runs on each processor, but not yet when. A paler bar has less of its "
                             "interval.")};
    int busiest = 0;
    for (int interval = 0, mostPhases = 0; interval < std::min(grid.size(), mostIntervals); ++interval) {
        const std::vector<Piece> within = piecesWithin(pieces, grid.start(interval), grid.end(interval));
        addTimeShares(shares, within, grid.start(interval), grid.end(interval));
        shares.cuts.push_back(grid.start(interval));
        if (const int phases = phasesOf(within, grid.length(interval)).size(); phases > mostPhases) {
            mostPhases = phases;
            busiest = interval;
        }
    }
    std::vector<Step>& steps = run.insight().steps;
    steps.push_back(std::move(shares));

    const double start = grid.start(busiest);
    const double end = grid.end(busiest);
    const std::vector<Piece> within = piecesWithin(pieces, start, end);
    Step one{.title = Text::tr("One interval"),
             .caption =
                 Text::tr("Take the interval from %1 to %2. No job and no processor has more time in it than "
                          "its length, so the times can be put in a row as matchings: in each, a job has at "
                          "most one processor, and a processor at most one job.",
                          start, end),
             .highlights = {{start, end}},
             .cuts = {start, end}};
    addTimeShares(one, within, start, end);
    steps.push_back(std::move(one));

    const TimeGrid phases = phasesOf(within, end - start);
    for (int phase = 0; phase < std::min(phases.size(), mostMatchings); ++phase) {
        const std::vector<Piece> matching = piecesWithin(within, phases.start(phase), phases.end(phase));
        Step step{.title = Text::tr("Matching %1", phase + 1),
                  .caption =
                      Text::tr("For time %1 run %2. A matching lasts until a job's time on its processor is "
                               "used up, or something idle can wait no longer.",
                               Text::brief(phases.length(phase)), pairsOf(run.instance(), matching)),
                  .plan = {piecesWithin(within, start, phases.end(phase))},
                  .highlights = {{phases.start(phase), phases.end(phase)}},
                  .cuts = {start, end},
                  .focus = listOf(matching, &Piece::job)};
        steps.push_back(std::move(step));
    }
    run.recordBest(Text::tr("Schedule"),
                   Text::tr("The same in every interval gives a schedule that costs %1. Prices on the "
                            "jobs' work prove that none costs less than %2.",
                            Text::brief(run.energy()), Text::briefBound(run.bound())));
}

} // namespace rubato::migratory
