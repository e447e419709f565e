#include "engine/scheduling/common/assignment.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <queue>

namespace rubato {
namespace {

/// The sum of the average rates of the jobs that are alive on one processor.
class RateLoad {
public:
    explicit RateLoad(const Power& power) : power_(power) {}

    double addedEnergy(const Choice& choice) {
        while (!alive_.empty() && alive_.top().first <= choice.release) {
            const double ended = alive_.top().second;
            alive_.pop();
            setRate(alive_.empty() ? 0 : std::max(rate_ - ended, 0.0));
        }
        const double length = choice.window();
        const double own = choice.weight / length;
        // The difference of two powers would lose a rate that is tiny beside the load.
        const double added =
            own < 1e-6 * rate_ ? power_.workPrice(own, rate_) : power_.at(rate_ + own) - drawn_;
        // Beyond a top speed all work costs the same, so the load itself must tell processors apart.
        const double overload = std::max((rate_ + own) / power_.topSpeed(), 1.0);
        return std::isnan(added * overload) ? infinity : length * added * overload;
    }

    void add(const Choice& choice) {
        const double own = choice.weight / choice.window();
        alive_.emplace(choice.deadline, own);
        setRate(rate_ + own);
    }

private:
    using Ending = std::pair<double, double>; ///< A deadline, and the rate that ends with it.

    void setRate(double rate) {
        rate_ = rate;
        drawn_ = power_.at(rate);
    }

    Power power_;
    double rate_ = 0;
    double drawn_ = 0;
    std::priority_queue<Ending, std::vector<Ending>, std::greater<>> alive_;
};

template <class ChoicesOf>
GreedyAssignment assignByRelease(const std::vector<Power>& powers, int jobs, const ChoicesOf& choicesOf) {
    std::vector<std::pair<double, int>> byRelease;
    for (int job = 0; job < jobs; ++job)
        if (const auto& choices = choicesOf(job); !choices.empty())
            byRelease.emplace_back(std::ranges::min(choices, {}, &Choice::release).release, job);
    std::ranges::sort(byRelease);

    std::vector<RateLoad> loads(powers.begin(), powers.end());
    GreedyAssignment greedy{Assignment(jobs, -1)};
    for (const auto& [release, job] : byRelease) {
        const auto& choices = choicesOf(job);
        const Choice* best = &choices.front();
        double least = infinity;
        for (const Choice& choice : choices) {
            if (const double added = loads[choice.processor].addedEnergy(choice); added < least) {
                least = added;
                best = &choice;
            }
        }
        loads[best->processor].add(*best);
        greedy.assignment[job] = best->processor;
        const Power& power = powers[best->processor];
        greedy.estimate +=
            power.isPlain() ? least : std::min(least, power.workPrice(best->weight, power.topSpeed()));
    }
    return greedy;
}

} // namespace

GreedyAssignment assignGreedily(const ScheduleProblem& problem) {
    return assignByRelease(problem.powers(), problem.taskCount(), [&](int job) {
        return problem.isFree(job) ? std::vector<Choice>{} : problem.choices(job);
    });
}

GreedyAssignment assignGreedily(const ChoiceTable& table) {
    return assignByRelease(table.power, sizeOf(table.ofTask),
                           [&](int job) -> const std::vector<Choice>& { return table.ofTask[job]; });
}

void offerGreedyAssignment(Run& run) {
    run.offer(assignedPieces(*run.schedule(), assignGreedily(*run.schedule()).assignment));
}

Assignment assignmentOf(std::span<const Piece> pieces, int jobCount) {
    Assignment assignment(jobCount, -1);
    for (const Piece& piece : pieces)
        if (piece.job < jobCount && assignment[piece.job] < 0)
            assignment[piece.job] = piece.processor;
    return assignment;
}

std::vector<std::vector<Window>> assignedWindows(const ScheduleProblem& problem,
                                                 const Assignment& assignment) {
    std::vector<std::vector<Window>> windows(problem.processorCount());
    for (int job = 0; job < sizeOf(assignment); ++job) {
        if (assignment[job] < 0)
            continue;
        const Choice choice = *problem.choice(job, assignment[job]);
        windows[choice.processor].push_back(Window::of(job, choice));
    }
    return windows;
}

DrawCost assignedCost(const ScheduleProblem& problem, const Assignment& assignment) {
    DrawCost cost;
    Yds yds;
    for (int processor = 0; const std::vector<Window>& windows : assignedWindows(problem, assignment)) {
        const Power& power = problem.power(processor++);
        yds.solve(windows);
        cost.energy += yds.energy(power);
        cost.fits = cost.fits && power.reaches(yds.highestSpeed());
    }
    return cost;
}

std::vector<Piece> assignedPieces(const ScheduleProblem& problem, const Assignment& assignment) {
    return ydsPieces(problem, assignedWindows(problem, assignment));
}

} // namespace rubato
