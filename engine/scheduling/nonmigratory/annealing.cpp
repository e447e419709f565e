#include "engine/scheduling/nonmigratory/annealing.h"

#include "engine/base/basics.h"
#include "engine/proof/pricing/preemptive_pricer.h"
#include "engine/scheduling/nonmigratory/processor_schedule.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace rubato::nonmigratory {
namespace {

class Annealer {
public:
    Annealer(const ScheduleProblem& problem, const Prospects& prospects, Assignment start,
             std::span<const int> jobs, Random random)
        : problem_(problem), prospects_(prospects), assignment_(std::move(start)), jobs_(jobs),
          mayMove_(assignment_.size(), false), random_(random) {
        for (int processor = 0; const std::vector<Window>& windows : assignedWindows(problem, assignment_))
            lanes_.emplace_back(problem.power(processor++), windows);
        const double meanStake =
            std::accumulate(prospects.stake.begin(), prospects.stake.end(), 0.0) / sizeOf(assignment_);
        double sum = 0;
        for (const int job : jobs) {
            mayMove_[job] = true;
            const double doubt = std::min(appealOfOthers(job), 1.0);
            sum += doubt * std::clamp(std::sqrt(prospects.stake[job] / meanStake), 0.1, 2.0);
            attention_.push_back(sum);
        }
        audit(0);
    }

    /// Returns the effort that it took.
    int tryMove(double heat) {
        constexpr int overhead = 4;
        const auto drawn = std::ranges::upper_bound(attention_, random_.unit() * attention_.back());
        const int job = jobs_[std::min<std::size_t>(drawn - attention_.begin(), jobs_.size() - 1)];
        const Prospect* target = pickOption(job);
        if (!target)
            return overhead;
        const int pushed =
            random_.below(3) > 0 ? lanes_[target->processor].pickJobDuring(target->window, random_) : -1;
        const Prospect* onward =
            pushed >= 0 && mayMove_[pushed] ? pickOnward(pushed, assignment_[job]) : nullptr;

        Lane& from = lanes_[assignment_[job]];
        Lane& to = lanes_[target->processor];
        const bool isSwap = onward && onward->processor == assignment_[job];
        Lane* const third = onward && !isSwap ? &lanes_[onward->processor] : nullptr;
        const Window leaving = windowOf(job);
        const Window displaced = onward ? windowOf(pushed) : Window{};
        double change = from.evaluate(&leaving, isSwap ? &onward->window : nullptr) +
                        to.evaluate(onward ? &displaced : nullptr, &target->window);
        const double tolerated = -heat * prospects_.stake[job] * std::log(1 - random_.unit());
        int effort = overhead + from.lastSize() + to.lastSize();
        if (third && change < tolerated) {
            change += third->evaluate(nullptr, &onward->window);
            effort += third->lastSize();
        }
        if (!(change < tolerated))
            return effort;

        for (Lane* lane : {&from, &to, third})
            if (lane)
                lane->apply();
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
            for (const Lane& lane : lanes_)
                lane.addTo(measure);
        });
    }

    double appealOfOthers(int job) const {
        double sum = 0;
        for (const Prospect& option : prospects_.ofJob[job])
            sum += option.processor == assignment_[job] ? 0 : option.appeal;
        return sum;
    }

    /// Null if the job has nowhere else to go.
    const Prospect* pickOption(int job) {
        double left = random_.unit() * appealOfOthers(job);
        for (const Prospect& option : prospects_.ofJob[job]) {
            left -= option.processor == assignment_[job] ? 0 : option.appeal;
            if (left < 0)
                return &option;
        }
        return nullptr;
    }

    /// The processor that has just been relieved is the likeliest to have room.
    const Prospect* pickOnward(int job, int relieved) {
        const std::vector<Prospect>& options = prospects_.ofJob[job];
        const auto back = std::ranges::find(options, relieved, &Prospect::processor);
        return back != options.end() && random_.unit() < 0.7 * back->appeal ? &*back : pickOption(job);
    }

    void assign(int job, int processor) {
        sinceBest_.emplace_back(job, std::exchange(assignment_[job], processor));
    }

    const ScheduleProblem& problem_;
    const Prospects& prospects_;
    Assignment assignment_;
    std::span<const int> jobs_;
    std::vector<bool> mayMove_;
    std::vector<double> attention_; ///< Running sums of how often each of jobs_ is picked.
    std::vector<Lane> lanes_;
    Random random_;
    MoveAudit audit_;
    double aboveBest_ = 0;
    std::vector<std::pair<int, int>> sinceBest_; ///< Jobs, and the processors that they left.
};

} // namespace

Prospects::Prospects(const ChoiceTable& table, std::span<const TimePrice> prices, double gap) {
    constexpr double halfAppealAt = 0.05; // Of the stake, paid on top of it.
    TimeMarket market(prices, sizeOf(table.power));
    std::vector<double> costs;
    for (int job = 0; job < sizeOf(table.ofTask); ++job) {
        costs.clear();
        for (const Choice& choice : table.ofTask[job])
            costs.push_back(market.cost(choice, table.power[choice.processor]));
        const double least = stake.emplace_back(costs.empty() ? 0 : std::ranges::min(costs));
        std::vector<Prospect>& options = ofJob.emplace_back();
        for (int index = 0; const Choice& choice : table.ofTask[job]) {
            const double extra = costs[index++] - least;
            const double distance = extra > 0 ? extra / (halfAppealAt * least) : 0;
            if (extra <= gap)
                options.push_back({choice.processor, Window::of(job, choice), 1 / (1 + distance * distance)});
        }
    }
}

Assignment anneal(const ScheduleProblem& problem, const Prospects& prospects, Assignment start,
                  const Annealing& annealing, Random random, const Deadline& deadline) {
    if (annealing.jobs.empty() || deadline.passed())
        return start;
    Annealer annealer(problem, prospects, std::move(start), annealing.jobs, random);
    for (double spent = 0; spent < annealing.effort && !deadline.passed();)
        spent +=
            annealer.tryMove(std::lerp(annealing.firstHeat, annealing.lastHeat, spent / annealing.effort));
    return annealer.finish(annealing.returnsBest);
}

} // namespace rubato::nonmigratory
