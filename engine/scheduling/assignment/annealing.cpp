#include "engine/scheduling/assignment/annealing.h"

#include "engine/base/basics.h"
#include "engine/proof/pricing/preemptive_pricer.h"
#include "engine/scheduling/assignment/processor_schedule.h"

#include <algorithm>
#include <utility>

namespace rubato::assignment {
namespace {

class Annealer {
public:
    Annealer(const ScheduleProblem& problem, const MoveTargets& targets, Assignment start,
             std::span<const int> jobs, Random random)
        : problem_(problem), targets_(targets), assignment_(std::move(start)), jobs_(jobs),
          mayMove_(assignment_.size(), false), random_(random) {
        for (int processor = 0; const std::vector<Window>& windows : assignedWindows(problem, assignment_))
            schedules_.emplace_back(problem.power(processor++), windows);
        const double meanPrice = sumOf(targets.workPrices) / sizeOf(assignment_);
        // Jobs that the prices leave undecided are picked more often, and so are expensive ones. Those with
        // long windows are picked less often, since moving one takes long.
        constexpr double fewSlices = 150;
        double sum = 0;
        for (const int job : jobs) {
            mayMove_[job] = true;
            const double fractionality = std::min(weightOfOthers(job), 1.0);
            const double size = schedules_[assignment_[job]].sliceCountDuring(windowOf(job));
            sum += fractionality * std::clamp(std::sqrt(targets.workPrices[job] / meanPrice), 0.1, 2.0) /
                   std::max(size / fewSlices, 1.0);
            cumulativeWeights_.push_back(sum);
        }
        audit(0);
    }

    /// Moves a job. Two times in three, a job that it meets there moves on too. Returns the effort.
    int tryMove(double temperature) {
        constexpr int overhead = 4;
        const auto drawn =
            std::ranges::upper_bound(cumulativeWeights_, random_.unit() * cumulativeWeights_.back());
        const int job = jobs_[std::min<std::size_t>(drawn - cumulativeWeights_.begin(), jobs_.size() - 1)];
        const MoveTarget* target = pickTarget(job);
        if (!target)
            return overhead;
        const int pushed =
            random_.below(3) > 0 ? schedules_[target->processor].pickJobDuring(target->window, random_) : -1;
        const MoveTarget* onward =
            pushed >= 0 && mayMove_[pushed] ? pickOnward(pushed, assignment_[job]) : nullptr;

        ProcessorSchedule& from = schedules_[assignment_[job]];
        ProcessorSchedule& to = schedules_[target->processor];
        const bool isSwap = onward && onward->processor == assignment_[job];
        ProcessorSchedule* const third = onward && !isSwap ? &schedules_[onward->processor] : nullptr;
        const Window leaving = windowOf(job);
        const Window displaced = onward ? windowOf(pushed) : Window{};
        double change = from.evaluate(&leaving, isSwap ? &onward->window : nullptr) +
                        to.evaluate(onward ? &displaced : nullptr, &target->window);
        const double tolerated = -temperature * targets_.workPrices[job] * std::log(1 - random_.unit());
        int effort = overhead + from.lastSize() + to.lastSize();
        if (third && change < tolerated) {
            change += third->evaluate(nullptr, &onward->window);
            effort += third->lastSize();
        }
        if (!(change < tolerated))
            return effort;

        for (ProcessorSchedule* schedule : {&from, &to, third})
            if (schedule)
                schedule->apply();
        audit(change);
        assign(job, target->processor);
        if (onward)
            assign(pushed, onward->processor);
        aboveBest_ += change;
        if (aboveBest_ < 0) {
            aboveBest_ = 0;
            sinceBest_.clear();
        }
        return effort;
    }

    Assignment finish(bool returnsBest) {
        for (auto undo = sinceBest_.rbegin(); returnsBest && undo != sinceBest_.rend(); ++undo)
            assignment_[undo->first] = undo->second;
        return std::move(assignment_);
    }

private:
    Window windowOf(int job) const { return Window::of(job, *problem_.choice(job, assignment_[job])); }

    void audit(double change) {
        audit_.confirm(change, [&](MoveAudit::Measure& measure) {
            for (const ProcessorSchedule& schedule : schedules_)
                schedule.addTo(measure);
        });
    }

    double weightOfOthers(int job) const {
        return sumOf(targets_.ofJob[job], [&](const MoveTarget& target) {
            return target.processor == assignment_[job] ? 0 : target.pickWeight;
        });
    }

    /// Null if the job has nowhere else to go.
    const MoveTarget* pickTarget(int job) {
        double left = random_.unit() * weightOfOthers(job);
        for (const MoveTarget& target : targets_.ofJob[job]) {
            left -= target.processor == assignment_[job] ? 0 : target.pickWeight;
            if (left < 0)
                return &target;
        }
        return nullptr;
    }

    /// The processor that has just been relieved is the likeliest to have room.
    const MoveTarget* pickOnward(int job, int relieved) {
        const std::vector<MoveTarget>& targets = targets_.ofJob[job];
        const auto back = std::ranges::find(targets, relieved, &MoveTarget::processor);
        return back != targets.end() && random_.unit() < 0.7 * back->pickWeight ? &*back : pickTarget(job);
    }

    void assign(int job, int processor) {
        sinceBest_.emplace_back(job, std::exchange(assignment_[job], processor));
    }

    const ScheduleProblem& problem_;
    const MoveTargets& targets_;
    Assignment assignment_;
    std::span<const int> jobs_;
    std::vector<bool> mayMove_;
    std::vector<double> cumulativeWeights_; ///< Running sums of how often each of jobs_ is picked.
    std::vector<ProcessorSchedule> schedules_;
    Random random_;
    MoveAudit audit_;
    double aboveBest_ = 0;
    std::vector<std::pair<int, int>> sinceBest_; ///< Jobs, and the processors that they left.
};

} // namespace

MoveTargets::MoveTargets(const ChoiceTable& table, std::span<const TimePrice> prices, double gap) {
    constexpr double halfWeightAt =
        0.05; // A reduced cost, as a share of the work price. More explores more widely.
    PreemptivePricer pricer(prices, table.power);
    for (int job = 0; job < sizeOf(table.ofTask); ++job) {
        const auto costs = listOf(table.ofTask[job], [&](const Choice& own) { return pricer.cost(own); });
        const double least = workPrices.emplace_back(costs.empty() ? 0 : std::ranges::min(costs));
        std::vector<MoveTarget>& targets = ofJob.emplace_back();
        for (int index = 0; const Choice& choice : table.ofTask[job]) {
            const double extra = costs[index++] - least;
            const double distance = extra > 0 ? extra / (halfWeightAt * least) : 0;
            if (extra <= gap)
                targets.push_back({choice.processor, Window::of(job, choice), 1 / (1 + distance * distance)});
        }
    }
}

Assignment anneal(const ScheduleProblem& problem, const MoveTargets& targets, Assignment start,
                  const Annealing& annealing, Random random, const Deadline& deadline) {
    if (annealing.jobs.empty() || deadline.passed())
        return start;
    Annealer annealer(problem, targets, std::move(start), annealing.jobs, random);
    for (double spent = 0; spent < annealing.effort && !deadline.passed();)
        spent += annealer.tryMove(
            std::lerp(annealing.firstTemperature, annealing.lastTemperature, spent / annealing.effort));
    return annealer.finish(annealing.returnsBest);
}

} // namespace rubato::assignment
