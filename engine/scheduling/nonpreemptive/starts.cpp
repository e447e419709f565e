#include "engine/scheduling/nonpreemptive/starts.h"

#include "engine/scheduling/common/yds.h"

#include <algorithm>

namespace rubato::nonpreemptive {
namespace {

/// How many of a lane's last jobs make room for a new one when its cost is estimated.
constexpr int tailLength = 8;
/// Estimates for all jobs together. Beyond this, each job tries only some of the processors.
constexpr int estimateBudget = 400'000;
constexpr int pollPeriod = 256;

/// The first `wanted` choices on the processors from `first` on, going round.
std::vector<Choice> someChoices(const ScheduleProblem& problem, int job, int first, int wanted) {
    std::vector<Choice> some;
    for (int step = 0; step < std::min(wanted, problem.processorCount()); ++step) {
        const auto choice = problem.choice(job, (first + step) % problem.processorCount());
        if (!choice)
            return problem.choices(job);
        some.push_back(*choice);
    }
    return some;
}

class Appender {
public:
    double extraEnergy(const Lane& lane, const Stint& stint, const Power& power) {
        tail_.assign(lane.end() - std::min(sizeOf(lane), tailLength), lane.end());
        std::ranges::sort(tail_, comesBefore);
        const auto place = std::ranges::upper_bound(tail_, stint, comesBefore) - tail_.begin();
        const double before = string_.pull(tail_, power);
        tail_.insert(tail_.begin() + place, stint);
        return string_.pull(tail_, power) - before;
    }

private:
    TautString string_;
    Lane tail_;
};

} // namespace

Timetable greedyTimetable(const ScheduleProblem& problem, const Deadline& deadline) {
    std::vector<std::pair<double, int>> byMiddle;
    for (int job = 0; job < problem.jobCount(); ++job)
        if (!problem.isFree(job))
            byMiddle.emplace_back(Stint::of(job, someChoices(problem, job, 0, 1).front()).middle(), job);
    std::ranges::sort(byMiddle);

    Timetable timetable{std::vector<Lane>(problem.processorCount())};
    Appender appender;
    int tries = std::min(estimateBudget / std::max(1, problem.jobCount()), problem.processorCount());
    int next = 0;
    for (int count = 0; const auto& [middle, job] : byMiddle) {
        if (++count % pollPeriod == 0 && deadline.passed())
            tries = 1;
        const std::vector<Choice> choices = someChoices(problem, job, next, tries);
        next = (next + tries) % problem.processorCount();
        const Choice* best = &choices[count % sizeOf(choices)];
        double least = infinity;
        for (int index = 0; tries > 1 && index < sizeOf(choices); ++index) {
            const Choice& choice = choices[index];
            const double extra = appender.extraEnergy(
                timetable.lanes[choice.processor], Stint::of(job, choice), problem.power(choice.processor));
            if (extra < least) {
                least = extra;
                best = &choice;
            }
        }
        timetable.lanes[best->processor].push_back(Stint::of(job, *best));
    }
    timetable.orderAndPull(problem);
    return timetable;
}

Timetable timetableLike(const ScheduleProblem& problem, std::span<const Piece> pieces,
                        const Timetable& fallback) {
    const auto fits = [&](const Piece& piece) {
        return piece.job >= 0 && piece.job < problem.jobCount() && piece.processor >= 0 &&
               piece.processor < problem.processorCount() && std::isfinite(piece.end - piece.start) &&
               problem.choice(piece.job, piece.processor);
    };
    std::vector<const Piece*> longest(problem.jobCount(), nullptr);
    for (const Piece& piece : pieces) {
        if (!fits(piece))
            continue;
        const Piece*& known = longest[piece.job];
        if (!known || piece.end - piece.start > known->end - known->start)
            known = &piece;
    }

    Timetable timetable{std::vector<Lane>(problem.processorCount())};
    for (int processor = 0; processor < sizeOf(fallback.lanes); ++processor) {
        for (Stint stint : fallback.lanes[processor]) {
            const Piece* piece = longest[stint.job];
            if (piece) {
                stint = Stint::of(stint.job, *problem.choice(stint.job, piece->processor));
                stint.start = std::clamp(piece->start, stint.release, stint.deadline);
                stint.end = std::clamp(piece->end, stint.release, stint.deadline);
            }
            timetable.lanes[piece ? piece->processor : processor].push_back(stint);
        }
    }
    timetable.orderAndPull(problem);
    return timetable;
}

std::vector<Piece> preemptedPieces(const ScheduleProblem& problem, const Timetable& timetable) {
    std::vector<Piece> pieces;
    for (int processor = 0; processor < sizeOf(timetable.lanes); ++processor) {
        std::vector<Window> windows;
        for (const Stint& stint : timetable.lanes[processor])
            windows.push_back({stint.release, stint.deadline, stint.weight, stint.job});
        const std::vector<Piece> own = ydsPieces(problem, processor, windows);
        pieces.insert(pieces.end(), own.begin(), own.end());
    }
    return pieces;
}

} // namespace rubato::nonpreemptive
