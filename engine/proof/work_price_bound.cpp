#include "engine/base/basics.h"
#include "engine/numeric/matching.h"
#include "engine/proof/bounds.h"
#include "engine/proof/clock_matching.h"

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

namespace rubato {
namespace {

/// A job becomes available to a processor, or ceases to be.
struct Event {
    double time;
    bool starts;
    int processor;
    int job;
    double profit;
    double pay; ///< For a unit of weight.
};

bool countsClocks(const ScheduleProblem& problem) {
    return problem.hasSharedClocks() && problem.processorCount() <= ClockMatching::mostProcessors;
}

/// Equal processors make equal profits, so the first stands for all.
bool needsOneProcessor(const ScheduleProblem& problem) {
    return problem.hasEqualProcessors() && !countsClocks(problem);
}

/// The jobs that are alive at one moment, and what the processors can earn from them.
class IntervalMatching {
public:
    explicit IntervalMatching(const ScheduleProblem& problem)
        : problem_(problem), processors_(problem.processorCount()),
          profits_(needsOneProcessor(problem) ? 1 : processors_), leastTaken_(profits_.size(), 0),
          rowOfJob_(problem.jobCount(), -1) {}

    void apply(const Event& event) {
        auto& profits = profits_[event.processor];
        if (event.profit >= leastTaken_[event.processor])
            isStale_ = true;
        if (event.starts)
            profits.insert({event.profit, event.job, event.pay});
        else
            profits.erase(profits.find({event.profit, event.job, event.pay}));
    }

    double bestProfit() {
        if (std::exchange(isStale_, false))
            best_ = profits_.size() == 1 ? sumOfHighest() : heaviest();
        return best_;
    }

private:
    struct Profit {
        double amount;
        int job;
        double pay;
        auto operator<=>(const Profit&) const = default;
    };
    using Profits = std::multiset<Profit, std::greater<>>;

    double sumOfHighest() const {
        double sum = 0;
        int matched = 0;
        for (auto entry = profits_[0].begin(); entry != profits_[0].end() && matched < processors_;
             ++entry, ++matched)
            sum += entry->amount;
        return sum;
    }

    /// With k processors in demand, a best matching takes one of each processor's k most profitable jobs.
    double heaviest() {
        const auto columns = static_cast<int>(std::ranges::count_if(profits_, std::not_fn(&Profits::empty)));
        std::vector<int> jobs;
        bids_.clear();
        weights_.clear();
        auto leastTaken = leastTaken_.begin();
        for (int column = 0; const Profits& profits : profits_) {
            *leastTaken = 0;
            int taken = 0;
            for (auto entry = profits.begin(); entry != profits.end() && taken < columns; ++entry) {
                int& row = rowOfJob_[entry->job];
                if (row < 0) {
                    row = sizeOf(jobs);
                    jobs.push_back(entry->job);
                    weights_.resize(weights_.size() + columns, 0);
                }
                double& weight = weights_[std::size_t{1} * row * columns + column];
                if (weight == 0 && countsClocks(problem_))
                    bids_.push_back(
                        {entry->job, static_cast<int>(leastTaken - leastTaken_.begin()), entry->pay});
                taken += weight == 0 ? 1 : 0;
                weight = std::max(weight, entry->amount);
                *leastTaken = taken == columns ? entry->amount : 0;
            }
            ++leastTaken;
            column += profits.empty() ? 0 : 1;
        }
        for (const int job : jobs)
            rowOfJob_[job] = -1;
        return countsClocks(problem_) ? bestClockMatching(problem_, bids_).mostEarned
                                      : heaviestMatching(weights_, sizeOf(jobs), columns).weight;
    }

    const ScheduleProblem& problem_;
    int processors_;
    std::vector<Profits> profits_;
    std::vector<double>
        leastTaken_; ///< For each processor: a lower profit comes and goes without changing best_.
    double best_ = 0;
    bool isStale_ = false;
    std::vector<int> rowOfJob_;
    std::vector<double> weights_;
    std::vector<Bid> bids_;
};

} // namespace

double workPriceBound(const ScheduleProblem& problem, std::span<const WorkPrice> prices,
                      const Deadline& deadline) {
    constexpr std::size_t quickEvents = 250'000;
    double bound = 0;
    std::vector<Event> events;
    const auto givesUp = [&] { return events.size() > quickEvents && deadline.passed(); };
    for (const WorkPrice& entry : prices) {
        if (givesUp())
            return -infinity;
        if (entry.price == 0)
            continue;
        bound += entry.price;
        const int task = problem.taskOf(entry.job, entry.operation);
        const std::vector<Choice> choices =
            needsOneProcessor(problem) ? std::vector{*problem.choice(task, 0)} : problem.choices(task);
        for (const Choice& choice : choices) {
            const double profit = problem.power(choice.processor).profit(choice.weight, entry.price);
            if (!std::isfinite(profit))
                return -infinity;
            if (profit > 0) {
                events.push_back(
                    {choice.release, true, choice.processor, entry.job, profit, entry.price / choice.weight});
                events.push_back({choice.deadline, false, choice.processor, entry.job, profit,
                                  entry.price / choice.weight});
            }
        }
    }
    std::ranges::sort(events, {}, &Event::time);
    IntervalMatching matching(problem);
    for (std::size_t next = 1; next < events.size(); ++next) {
        if (givesUp())
            return -infinity;
        matching.apply(events[next - 1]);
        if (events[next].time > events[next - 1].time)
            bound -= (events[next].time - events[next - 1].time) * matching.bestProfit();
    }
    return bound;
}

} // namespace rubato
