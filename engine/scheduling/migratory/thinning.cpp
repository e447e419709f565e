#include "engine/scheduling/migratory/schedule.h"

#include "engine/run/settle.h"
#include "engine/scheduling/common/yds.h"

#include <numeric>

namespace rubato::migratory {
namespace {

/// Keeps each job's largest piece in any case. Its other pieces make up for the work.
std::vector<Piece> withoutSmallest(const ScheduleProblem& problem, const std::vector<Piece>& pieces,
                                   int count) {
    std::vector<std::pair<double, int>> byEnergy;
    std::vector<int> left(problem.jobCount(), 0);
    for (const Piece& piece : pieces) {
        byEnergy.emplace_back(problem.energy(piece), sizeOf(byEnergy));
        ++left[piece.job];
    }
    std::ranges::sort(byEnergy);
    std::vector<Piece> kept;
    for (const auto& [energy, index] : byEnergy) {
        if (left[pieces[index].job] > 1 && count-- > 0)
            --left[pieces[index].job];
        else
            kept.push_back(pieces[index]);
    }
    setBestSpeeds(problem, kept);
    return kept;
}

/// Fixes the times at which jobs change processor. Each stay is then a job of its own for YDS.
std::vector<Piece> regrouped(const ScheduleProblem& problem, std::vector<Piece> pieces) {
    std::ranges::sort(pieces, {},
                      [](const Piece& piece) { return std::tuple(piece.job, piece.start, piece.end); });
    std::vector<std::vector<Window>> stays(problem.processorCount());
    for (const Piece* before = nullptr; const Piece& piece : pieces) {
        const Choice choice = *problem.choice(piece.job, piece.processor);
        std::vector<Window>& own = stays[piece.processor];
        const bool goesOn = before && before->job == piece.job;
        if (!goesOn || before->processor != piece.processor) {
            own.push_back({choice.release, choice.deadline, 0, piece.job});
            if (goesOn) {
                Window& last = stays[before->processor].back();
                const double change = std::max(std::midpoint(before->end, piece.start), choice.release);
                last.deadline = std::min(last.deadline, change);
                own.back().release = std::max(choice.release, last.deadline);
            }
        }
        own.back().weight += (piece.end - piece.start) * piece.speed * (choice.weight / choice.work);
        before = &piece;
    }
    for (std::vector<Window>& own : stays)
        std::erase_if(own,
                      [](const Window& stay) { return !(stay.release < stay.deadline && stay.weight > 0); });
    pieces = ydsPieces(problem, stays);
    setBestSpeeds(problem, pieces);
    return settle(problem, std::move(pieces));
}

} // namespace

std::vector<Piece> thinned(const Run& run, std::vector<Piece> pieces, double mostEnergy,
                           std::size_t fewEnough) {
    constexpr int mostPasses = 16;
    // Of the pieces beyond few enough, dropped in one pass. It is halved when that costs too much.
    constexpr double firstShare = 0.4;
    constexpr double leastShare = 0.02;
    const ScheduleProblem& problem = *run.schedule();
    double share = firstShare;
    for (int pass = 0;
         pass < mostPasses && share >= leastShare && pieces.size() > fewEnough && !run.stopped(); ++pass) {
        const int count =
            pass == 0 ? 0
                      : static_cast<int>(std::ceil(share * static_cast<double>(pieces.size() - fewEnough)));
        std::vector<Piece> fewer = regrouped(problem, withoutSmallest(problem, pieces, count));
        if (fewer.size() < pieces.size() && energyOf(run, fewer) <= mostEnergy)
            pieces = std::move(fewer);
        else if (count == 1)
            break;
        else if (count > 0)
            share /= 2;
    }
    return pieces;
}

} // namespace rubato::migratory
