#include "engine/solve/race.h"

#include "engine/run/run.h"
#include "engine/solve/methods.h"

#include <map>

namespace rubato {
namespace {

/// A processor's free time, from each stretch's end to its start.
using FreeTime = std::map<double, double>;

/// Runs from the piece's start for this long, in the earliest free time.
void runEarly(Piece piece, double time, FreeTime& free, std::vector<Piece>& pieces) {
    const double negligible = 1e-12 * time;
    do {
        const auto stretch = free.upper_bound(piece.start);
        const auto [end, start] = *stretch;
        piece.start = std::max(piece.start, start);
        piece.end = std::min(std::max(piece.start + time, std::nextafter(piece.start, infinity)), end);
        if (piece.end < end)
            stretch->second = piece.end;
        else
            free.erase(stretch);
        if (start < piece.start)
            free.emplace(piece.start, start);
        pieces.push_back(piece);
        time = piece.end < end ? 0 : time - (piece.end - piece.start);
    } while (time > negligible);
}

} // namespace

std::vector<Piece> runAtOnce(const ScheduleProblem& problem, std::vector<Piece> plan, bool preempts) {
    std::ranges::sort(plan, {}, [&](const Piece& piece) {
        const Choice choice = *problem.choice(piece);
        return std::tuple(preempts ? choice.deadline : piece.start, choice.release, piece.job);
    });
    std::vector<FreeTime> free(problem.processorCount(), {{infinity, -infinity}});
    std::vector<double> jobFree(problem.jobCount(), -infinity);
    std::vector<bool> hasRun(problem.taskCount(), false);
    std::vector<Piece> pieces;
    for (Piece piece : plan) {
        const int task = problem.taskOf(piece);
        if (hasRun[task])
            continue;
        hasRun[task] = true;
        const Choice choice = *problem.choice(piece);
        FreeTime& own = free[piece.processor];
        piece.start =
            std::max({choice.release, jobFree[piece.job], preempts ? -infinity : own.rbegin()->second});
        runEarly(piece, choice.work / piece.speed, own, pieces);
        jobFree[piece.job] = pieces.back().end;
    }
    return pieces;
}

void raceToIdle(Run& run) {
    SolveOptions options = run.options();
    options.method = Method::Greedy;
    const std::unique_ptr<Run> greedy = solveAside(run, options);
    run.prove(greedy->best().certificate);
    // Greedy may stretch a task beyond its share, so racing can fit where greedy does not.
    const bool preempts = run.variant() == Variant::NonMigratory || run.variant() == Variant::Migratory;
    std::vector<Piece> pieces = greedy->plan();
    for (Piece& piece : pieces)
        piece.speed = run.schedule()->powerOf(piece).topSpeed();
    pieces = runAtOnce(*run.schedule(), std::move(pieces), preempts);
    const bool isOnTime = std::ranges::all_of(pieces, [&](const Piece& piece) {
        const Choice choice = *run.schedule()->choice(piece);
        return piece.end - choice.deadline <=
               Power::topSlack * choice.work / piece.speed + 4 * tickWithin(choice.release, choice.deadline);
    });
    if (!isOnTime) {
        pieces = greedy->plan();
        run.creditTo(Method::Greedy);
    }
    run.offer(std::move(pieces));
}

} // namespace rubato
