#include "engine/scheduling/nonpreemptive/starts.h"

#include "engine/scheduling/common/yds.h"

#include <algorithm>

namespace rubato::nonpreemptive {
namespace {

/// How many of a sequence's last jobs make room for a new one when its cost is estimated.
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
    /// The tail begins no earlier than the stints before it end.
    double extraEnergy(const Sequence& sequence, std::span<const double> earliestEnds, const Stint& stint,
                       const Power& power) {
        const double earliest = sizeOf(earliestEnds) > tailLength
                                    ? earliestEnds[earliestEnds.size() - tailLength - 1]
                                    : -infinity;
        tail_.assign(sequence.end() - std::min(sizeOf(sequence), tailLength), sequence.end());
        std::ranges::sort(tail_, comesBefore);
        const auto place = std::ranges::upper_bound(tail_, stint, comesBefore) - tail_.begin();
        const double before = string_.pull(tail_, power, earliest);
        tail_.insert(tail_.begin() + place, stint);
        return string_.pull(tail_, power, earliest) - before;
    }

private:
    TautString string_;
    Sequence tail_;
};

} // namespace

Sequencing greedySequencing(const ScheduleProblem& problem, const Deadline& deadline) {
    std::vector<std::pair<double, int>> byMiddle;
    for (int job = 0; job < problem.jobCount(); ++job)
        if (!problem.isFree(job))
            byMiddle.emplace_back(Stint::of(job, someChoices(problem, job, 0, 1).front()).middle(), job);
    std::ranges::sort(byMiddle);

    Sequencing sequencing{std::vector<Sequence>(problem.processorCount())};
    std::vector<std::vector<double>> earliestEnds(problem.processorCount()); // Under a top speed only.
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
            const double extra =
                appender.extraEnergy(sequencing.sequences[choice.processor], earliestEnds[choice.processor],
                                     Stint::of(job, choice), problem.power(choice.processor));
            if (extra < least) {
                least = extra;
                best = &choice;
            }
        }
        sequencing.sequences[best->processor].push_back(Stint::of(job, *best));
        if (const double top = problem.power(best->processor).topSpeed(); top < infinity) {
            std::vector<double>& ends = earliestEnds[best->processor];
            ends.push_back(std::max(best->release, ends.empty() ? -infinity : ends.back()) +
                           best->weight / top);
        }
    }
    sequencing.orderAndPull(problem);
    return sequencing;
}

Sequencing sequencingLike(const ScheduleProblem& problem, std::span<const Piece> pieces,
                          const Sequencing& fallback) {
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

    Sequencing sequencing{std::vector<Sequence>(problem.processorCount())};
    for (int processor = 0; processor < sizeOf(fallback.sequences); ++processor) {
        for (Stint stint : fallback.sequences[processor]) {
            const Piece* piece = longest[stint.job];
            if (piece) {
                stint = Stint::of(stint.job, *problem.choice(stint.job, piece->processor));
                stint.start = std::clamp(piece->start, stint.release, stint.deadline);
                stint.end = std::clamp(piece->end, stint.release, stint.deadline);
            }
            sequencing.sequences[piece ? piece->processor : processor].push_back(stint);
        }
    }
    sequencing.orderAndPull(problem);
    return sequencing;
}

std::vector<Piece> preemptedPieces(const ScheduleProblem& problem, const Sequencing& sequencing) {
    const auto windowOf = [](const Stint& own) {
        return Window{own.release, own.deadline, own.weight, own.job};
    };
    return ydsPieces(
        problem, listOf(sequencing.sequences, [&](const Sequence& own) { return listOf(own, windowOf); }));
}

} // namespace rubato::nonpreemptive
