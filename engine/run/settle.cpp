#include "engine/run/settle.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <tuple>

namespace rubato {
namespace {

struct Placed {
    Piece piece;
    int task;
    Choice choice;
    double leastLength = 0; ///< Neighbours may move the piece, but not make it shorter than this.

    double length() const { return piece.end - piece.start; }
    double share() const { return length() > 0 ? length() * piece.speed / choice.work : 0; }
    double tick() const { return tickWithin(choice.release, choice.deadline); }
};

std::vector<double> doneShares(const std::vector<Placed>& all, int taskCount) {
    std::vector<double> done(taskCount, 0);
    for (const Placed& placed : all)
        done[placed.task] += placed.share();
    return done;
}

/// Short pieces keep their length. A task that lost a noticeable share of its time to rounding gets it back.
void protectShortPieces(std::vector<Placed>& all, int taskCount) {
    constexpr double shortTicks = 1000;
    constexpr double noticeable = 1e-6;
    constexpr double largestRepair = 1e-9; // Of the window.
    const std::vector<double> done = doneShares(all, taskCount);
    std::vector<Placed*> longest(taskCount, nullptr);
    for (Placed& placed : all) {
        placed.leastLength = std::min(placed.length(), shortTicks * placed.tick());
        if (!longest[placed.task] || placed.length() > longest[placed.task]->length())
            longest[placed.task] = &placed;
    }
    for (Placed* placed : longest) {
        if (!placed || done[placed->task] > 1 - noticeable)
            continue;
        const Choice& choice = placed->choice;
        const double missing = (1 - done[placed->task]) * choice.work / placed->piece.speed;
        const double most = largestRepair * choice.window() + 4 * placed->tick();
        if (placed->length() == 0 || missing <= most)
            placed->leastLength = placed->length() + std::max(std::min(missing, most), placed->tick());
    }
    std::erase_if(all, [](const Placed& placed) { return placed.leastLength == 0; });
}

/// Pushes pieces later until none overlap, then earlier until all meet their deadlines.
void separate(std::vector<Placed>& all, const ScheduleProblem& problem) {
    // The middle, unlike the start, orders an empty piece rightly against a neighbour that is a tick off.
    std::ranges::sort(all, {}, [](const Placed& placed) {
        return std::pair(placed.piece.start / 2 + placed.piece.end / 2, placed.task);
    });
    std::vector<double> processorFree(problem.processorCount(), -infinity);
    std::vector<double> jobFree(problem.jobCount(), -infinity);
    for (Placed& placed : all) {
        Piece& piece = placed.piece;
        piece.start = std::max({piece.start, processorFree[piece.processor], jobFree[piece.job]});
        piece.end =
            std::max({piece.end, piece.start + placed.leastLength, std::nextafter(piece.start, infinity)});
        processorFree[piece.processor] = jobFree[piece.job] = piece.end;
    }
    for (auto placed = all.rbegin(); placed != all.rend(); ++placed) {
        Piece& piece = placed->piece;
        const double latest =
            std::min({placed->choice.deadline, processorFree[piece.processor], jobFree[piece.job]});
        if (piece.end > latest) {
            piece.end = latest;
            piece.start =
                std::min({piece.start, latest - placed->leastLength, std::nextafter(latest, -infinity)});
        }
        processorFree[piece.processor] = jobFree[piece.job] = piece.start;
    }
}

bool continues(const Piece& before, const Piece& piece) {
    return std::tie(before.job, before.operation, before.processor, before.end) ==
               std::tie(piece.job, piece.operation, piece.processor, piece.start) &&
           std::abs(before.speed - piece.speed) <= 1e-11 * piece.speed;
}

} // namespace

std::vector<Piece> settle(const ScheduleProblem& problem, std::vector<Piece> pieces) {
    std::vector<Placed> all;
    all.reserve(pieces.size());
    for (Piece piece : pieces) {
        const int task = problem.taskOf(piece);
        const std::optional<Choice> choice = problem.choice(task, piece.processor);
        if (!choice || !std::isfinite(piece.end - piece.start))
            return pieces; // Not a matter of rounding: the checker will say what is wrong.
        piece.start = std::clamp(piece.start, choice->release, choice->deadline);
        piece.end = std::clamp(piece.end, piece.start, choice->deadline);
        if (piece.start == piece.end && !(piece.speed > 0 && piece.speed < infinity))
            piece.speed = choice->work / (choice->deadline - choice->release);
        if (piece.speed > 0 && !problem.isFree(task))
            all.push_back({piece, task, *choice});
    }
    protectShortPieces(all, problem.taskCount());
    separate(all, problem);

    const std::vector<double> done = doneShares(all, problem.taskCount());
    for (Placed& placed : all)
        placed.piece.speed /= done[placed.task];
    pieces = listOf(all, &Placed::piece);
    if (!std::ranges::is_sorted(pieces, {}, &Piece::processor))
        std::ranges::stable_sort(pieces, {}, &Piece::processor);
    std::size_t kept = 0;
    for (const Piece& piece : pieces) {
        if (kept > 0 && continues(pieces[kept - 1], piece))
            pieces[kept - 1].end = piece.end;
        else
            pieces[kept++] = piece;
    }
    pieces.resize(kept);
    return pieces;
}

} // namespace rubato
