#include "engine/scheduling/single/yds_steps.h"

#include "engine/base/basics.h"
#include "engine/base/text.h"

#include <algorithm>
#include <utility>

namespace rubato::single {
namespace {

constexpr std::size_t mostDensities = 4; ///< They fit one line of a slide.
constexpr std::size_t mostTies = 3;
/// Pairs of a start and a job that a round looks at. Up to 1000 jobs that is all of them; of more, the rivals
/// are the strongest that start near the densest interval.
constexpr std::size_t mostPairs = 1'000'000;
constexpr double sameSpeed = 1 - 1e-9;

/// The jobs that are left, in the time that is left.
class Rounds {
public:
    explicit Rounds(const ScheduleProblem& problem) {
        for (int job = 0; job < problem.jobCount(); ++job)
            if (const std::optional<Choice> choice = problem.choice(job, 0); choice && !problem.isFree(job))
                left_.push_back({job, choice->release, choice->deadline, choice->work});
        std::ranges::sort(left_, {}, &Waiting::end);
    }

    /// Weighs the intervals, and then takes out these jobs, which are the fastest and in ascending order.
    std::vector<Density> peel(const std::vector<int>& fastest) {
        const auto isFastest = [&fastest](const Waiting& job) {
            return std::ranges::binary_search(fastest, job.job);
        };
        std::vector<Waiting> winners;
        std::ranges::copy_if(left_, std::back_inserter(winners), isFastest);
        const std::vector<Density> densest = intervalsOf(std::move(winners));
        if (densest.empty())
            return {};
        std::vector<Density> shown = densest;
        shown.resize(std::min(shown.size(), mostTies));
        std::ranges::copy(rivalsOf(densest.front(), mostDensities - shown.size()), std::back_inserter(shown));
        std::erase_if(left_, isFastest);
        take(densest);
        return shown;
    }

private:
    /// Its window ends in free time. Moving the ends there keeps the order of the deadlines.
    struct Waiting {
        int job;
        double start;
        double end;
        double work;
        double takenBeforeStart = 0;
        double takenBeforeEnd = 0;
    };

    static double freeTime(const Waiting& first, const Waiting& last) {
        return (last.end - first.start) - (last.takenBeforeEnd - first.takenBeforeStart);
    }

    /// One for each stretch of free time that their windows cover.
    static std::vector<Density> intervalsOf(std::vector<Waiting> jobs) {
        std::ranges::sort(jobs, {}, &Waiting::start);
        std::vector<Density> intervals;
        for (auto job = jobs.begin(); job != jobs.end();) {
            const auto first = job;
            auto last = job;
            double work = 0;
            for (; job != jobs.end() && (job == first || job->start <= last->end); ++job) {
                work += job->work;
                last = job->end > last->end ? job : last;
            }
            if (const double time = freeTime(*first, *last); time > 0)
                intervals.push_back({first->start, last->end, work, time, true});
        }
        return intervals;
    }

    std::vector<Density> rivalsOf(const Density& densest, std::size_t count) const {
        std::vector<Waiting> firsts = left_;
        std::ranges::sort(firsts, {}, [&densest](const Waiting& job) {
            return std::pair(std::abs(job.start - densest.start), job.start);
        });
        firsts.erase(std::ranges::unique(firsts, {}, &Waiting::start).begin(), firsts.end());
        firsts.resize(std::min(firsts.size(), mostPairs / left_.size() + 1));
        std::vector<Density> rivals;
        const auto offer = [&](const Density& rival) {
            if (!(rival.freeTime > 0) || rival.value() >= sameSpeed * densest.value() ||
                (rivals.size() == count && rival.value() <= rivals.back().value()))
                return;
            rivals.insert(std::ranges::upper_bound(rivals, rival.value(), std::greater(), &Density::value),
                          rival);
            rivals.resize(std::min(rivals.size(), count));
        };
        for (const Waiting& first : firsts) {
            // An interval counts only if jobs inside it reach both its ends.
            double work = 0;
            bool reachesStart = false;
            bool reachesEnd = false;
            for (auto job = left_.begin(); job != left_.end(); ++job) {
                if (job->start >= first.start) {
                    work += job->work;
                    reachesStart = reachesStart || job->start == first.start;
                    reachesEnd = true;
                }
                const bool isLastOfItsEnd = job + 1 == left_.end() || (job + 1)->end > job->end;
                if (isLastOfItsEnd && std::exchange(reachesEnd, false) && reachesStart)
                    offer({first.start, job->end, work, freeTime(first, *job)});
            }
        }
        return rivals;
    }

    void take(const std::vector<Density>& intervals) {
        for (const Density& interval : intervals)
            taken_.push_back({interval.start, interval.end});
        std::ranges::sort(taken_, {}, &Span::start);
        std::vector<double> sums{0};
        for (const Span& span : std::exchange(taken_, {}))
            if (!taken_.empty() && span.start <= taken_.back().end)
                taken_.back().end = std::max(taken_.back().end, span.end);
            else
                taken_.push_back(span);
        sums.reserve(taken_.size() + 1);
        for (const Span& span : taken_)
            sums.push_back(sums.back() + (span.end - span.start));
        for (Waiting& job : left_) {
            const auto afterStart = std::ranges::upper_bound(taken_, job.start, {}, &Span::start);
            if (afterStart != taken_.begin())
                job.start = std::max(job.start, (afterStart - 1)->end);
            const auto atEnd = std::ranges::lower_bound(taken_, job.end, {}, &Span::end);
            if (atEnd != taken_.end())
                job.end = std::min(job.end, atEnd->start);
            job.takenBeforeStart = sums[afterStart - taken_.begin()];
            job.takenBeforeEnd = sums[atEnd - taken_.begin()];
        }
    }

    std::vector<Waiting> left_; ///< By their ends.
    std::vector<Span> taken_;   ///< Ascending, and apart.
};

/// How the processor comes to this mean speed for this long, and so to its energy.
std::string runInWords(const Power& power, double speed, double time) {
    const auto [low, high] = power.mixFor(speed);
    const auto product = [&power](double part, double at) {
        return Text::brief(part) + " × " + Text::brief(power.at(at));
    };
    if (speed >= sameSpeed * high || sameSpeed * speed <= low)
        return Text::tr("Its jobs run at that speed, earliest deadline first, and the time is taken. "
                        "They cost time × power = %1.",
                        product(time, speed));
    const double fast = time * (speed - low) / (high - low);
    if (low == 0)
        return Text::tr(
            "That is only the mean: power / speed, the cost of work, is least at the critical speed %1, so "
            "the jobs run at that and stop early. They cost time × power = %2.",
            Text::brief(high), product(fast, high));
    return Text::tr("That is only the mean: the cheapest way to it is a mix of the levels %1 and %2. "
                    "They cost time × power = %3 + %4.",
                    Text::brief(low), Text::brief(high), product(time - fast, low), product(fast, high));
}

} // namespace

void recordYdsSteps(Run& run, std::vector<Piece> pieces) {
    constexpr int mostSteps = 40;
    const ScheduleProblem& problem = *run.schedule();
    std::vector<Step>& steps = run.insight().steps;
    steps.push_back(
        {.title = Text::tr("Start"),
         .caption = Text::tr("An interval's density is the work of the jobs whose windows lie inside it, "
                             "divided by its length. No schedule can be slower there on average, so YDS "
                             "starts with the densest interval.")});
    std::ranges::sort(pieces, {}, [](const Piece& piece) { return std::pair(-piece.speed, piece.start); });
    Rounds rounds(problem);
    double energy = 0;
    for (auto piece = pieces.begin(); piece != pieces.end() && sizeOf(steps) <= mostSteps;) {
        Step step{.title = Text::tr("Densest interval %1", steps.size())};
        // Rounding may tell speeds apart that are one.
        const auto slower =
            std::find_if(piece, pieces.end(), [least = sameSpeed * piece->speed](const Piece& other) {
                return other.speed < least;
            });
        std::ranges::stable_sort(piece, slower, {}, &Piece::start);
        const Piece first = *piece;
        double time = 0;
        for (; piece != slower; ++piece) {
            time += piece->end - piece->start;
            energy += problem.energy(*piece);
            step.focus.push_back(piece->job);
            if (!step.highlights.empty() && step.highlights.back().end >= piece->start)
                step.highlights.back().end = piece->end;
            else
                step.highlights.push_back({piece->start, piece->end});
        }
        sortUnique(step.focus);
        step.densities = rounds.peel(step.focus);
        step.plan.pieces.assign(pieces.begin(), piece);
        step.caption = Text::tr(
            "The densest free time lies between %1 and %2: work %3 in time %4 needs speed %5. "
            "%6 Energy so far: %7.",
            first.start, step.highlights.back().end, Text::brief(time * first.speed), Text::brief(time),
            Text::brief(first.speed), runInWords(problem.power(0), first.speed, time), Text::brief(energy));
        steps.push_back(std::move(step));
    }
    run.recordBest(
        Text::tr("Optimal"),
        !problem.isPlain()
            ? Text::tr("Here each mean speed is made of the speeds that the processor really runs at. "
                       "No job has a cheaper moment to move work to, so the energy of %1 is optimal.",
                       Text::brief(run.energy()))
            : Text::tr("Every job runs at one speed, and has no slower moment in its window to move "
                       "work to. So the energy of %1 is optimal.",
                       Text::brief(run.energy())));
}

} // namespace rubato::single
