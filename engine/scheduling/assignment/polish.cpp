#include "engine/scheduling/assignment/polish.h"

#include "engine/base/basics.h"
#include "engine/base/parallel.h"
#include "engine/scheduling/assignment/annealing.h"

#include <algorithm>
#include <array>

namespace rubato::assignment {
namespace {

/// A longer round can start at a higher temperature, and still has the time to cool.
struct Round {
    double effortPerJob;
    double temperature;
};

constexpr auto rounds =
    std::to_array<Round>({{300, 0}, {1200, 0.003}, {5000, 0.007}, {20'000, 0.012}, {60'000, 0.015}});

/// While nothing fits under the top speeds: so hot that a few percent of a job may be traded in overload.
constexpr auto roundsToFit = std::to_array<Round>(
    {{3000, 1e4}, {3000, 5e4}, {10'000, 2e4}, {10'000, 1e5}, {40'000, 5e4}, {40'000, 2e5}});
constexpr std::size_t briefRounds = 3;
constexpr double mostEffort = 6e7;    // About three seconds on two cores.
constexpr double hurriedEffort = 6e4; // A few milliseconds.
constexpr int chains = 2;             // Fixed, so that the thread count changes nothing.

class Polisher {
public:
    Polisher(Run& run, const ChoiceTable& table, std::span<const TimePrice> prices, double energy)
        : run_(run), problem_(*run.schedule()),
          targets_(table, prices, energy - run.best().certificate.bound) {
        for (int job = 0; job < sizeOf(table.ofTask); ++job)
            if (table.ofTask[job].size() > 1)
                jobs_.push_back(job);
        std::ranges::stable_sort(jobs_, {}, [&](int job) {
            return table.ofTask[job][0].release / 2 + table.ofTask[job][0].deadline / 2;
        });
    }

    int jobCount() const { return sizeOf(jobs_); }

    Assignment improve(const Assignment& start, double effort, double temperature) {
        constexpr int manyJobs = 80;
        return jobCount() < manyJobs ? bestOfChains(start, effort, temperature)
                                     : byHalves(start, effort, temperature);
    }

private:
    std::array<Assignment, chains> annealAll(const Assignment& start,
                                             const std::array<Annealing, chains>& plans) {
        std::array<Assignment, chains> results;
        parallelFor(chains, run_.threads(), [&](int chain) {
            const Random random(run_.options().seed, streams_ + chain);
            results[chain] = anneal(problem_, targets_, start, plans[chain], random, run_.deadline());
        });
        streams_ += chains;
        return results;
    }

    /// One chain runs hotter, to escape a local optimum that holds the other.
    Assignment bestOfChains(const Assignment& start, double effort, double temperature) {
        const auto results = annealAll(start, {Annealing{jobs_, effort / chains, temperature},
                                               {jobs_, effort / chains, 4 * temperature}});
        return std::ranges::min(results, {},
                                [&](const Assignment& one) { return assignedCost(problem_, one).energy; });
    }

    /// Early and late jobs hardly affect each other, so each chain takes a half. The border moves between
    /// phases, which mends what the two did across it.
    Assignment byHalves(Assignment assignment, double effort, double temperature) {
        constexpr auto borders = std::to_array({0.5, 0.44, 0.56, 0.5, 0.44, 0.56});
        constexpr double lastShare = 0.03;
        const std::span<const int> jobs = jobs_;
        for (int phase = 0; phase < sizeOf(borders); ++phase) {
            const auto border = static_cast<std::size_t>(borders[phase] * jobCount());
            const auto planFor = [&](std::span<const int> half) {
                const auto temperatureAt = [&](int at) {
                    return temperature * (sizeOf(borders) - at) / sizeOf(borders);
                };
                return Annealing{half, effort / chains / sizeOf(borders), temperatureAt(phase),
                                 temperatureAt(phase + 1), false};
            };
            auto results =
                annealAll(assignment, {planFor(jobs.first(border)), planFor(jobs.subspan(border))});
            assignment = std::move(results[0]);
            for (const int job : jobs.subspan(border))
                assignment[job] = results[1][job];
        }
        const Random random(run_.options().seed, streams_++);
        return anneal(problem_, targets_, assignment, {jobs, lastShare * effort}, random, run_.deadline());
    }

    Run& run_;
    const ScheduleProblem& problem_;
    MoveTargets targets_;
    std::vector<int> jobs_;                          ///< Those with a choice, from early to late.
    std::uint64_t streams_ = std::uint64_t{1} << 32; ///< The draws use the streams below.
};

} // namespace

void polish(Run& run, const ChoiceTable& table, std::span<const TimePrice> prices,
            const std::vector<Assignment>& starts, Patience patience) {
    const ScheduleProblem& problem = *run.schedule();
    Assignment best = starts.front();
    double least = infinity;
    const auto keepIfBetter = [&](const Assignment& assignment) {
        if (const double energy = assignedCost(problem, assignment).energy; energy < least * (1 - 1e-9)) {
            least = energy;
            best = assignment;
        }
    };
    const auto offerBest = [&] {
        if (least < run.energy() * (1 - 1e-9))
            run.offer(assignedPieces(problem, best));
    };
    std::ranges::for_each(starts, keepIfBetter);
    offerBest();
    if (run.stopped() || least == infinity)
        return;

    constexpr int fewestJobsCounted = 20;
    Polisher polisher(run, table, prices, least);
    // Top speeds leave fewer ways between good assignments, and full processors make YDS split more often.
    const double heat = problem.hasTopSpeed() ? 4 : 1;
    double effortLeft = run.guidance().hurry    ? hurriedEffort
                        : problem.hasTopSpeed() ? mostEffort / 4
                                                : mostEffort;
    const auto improve = [&](double effortPerJob, double temperature) {
        const double effort =
            std::min(effortPerJob * std::max(polisher.jobCount(), fewestJobsCounted), effortLeft);
        effortLeft -= effort;
        keepIfBetter(polisher.improve(best, effort, temperature));
        offerBest();
    };
    const auto isOver = [&] { return run.withinGap() || effortLeft <= 0 || run.stopped(); };
    // The first round is always run: it is cheap, and takes away the waste that anyone could see.
    for (const Round& round :
         std::span(rounds).first(patience == Patience::Brief ? briefRounds : rounds.size())) {
        improve(round.effortPerJob, heat * round.temperature);
        if (&round == &rounds[1])
            for (const Round& hot : roundsToFit)
                if (!run.hasSolution() && run.nearestMiss() && !isOver())
                    improve(hot.effortPerJob, hot.temperature);
        if (isOver())
            return;
    }
}

} // namespace rubato::assignment
