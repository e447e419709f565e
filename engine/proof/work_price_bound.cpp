#include "engine/base/basics.h"
#include "engine/numeric/matching.h"
#include "engine/proof/bounds.h"

#include <algorithm>
#include <functional>
#include <set>

namespace rubato {
namespace {

/// A job starts or stops bidding for a processor.
struct Bid {
    double time;
    bool starts;
    int processor;
    int job;
    double rate;
};

/// The jobs that are alive at one moment, and what the processors can earn from them.
class Auction {
public:
    /// Equal processors get equal bids, so the first stands for all.
    explicit Auction(const ScheduleProblem& problem)
        : seats_(problem.processorCount()), bids_(problem.hasEqualProcessors() ? 1 : seats_),
          rowOfJob_(problem.jobCount(), -1) {}

    void apply(const Bid& bid) {
        auto& bids = bids_[bid.processor];
        if (bid.starts)
            bids.emplace(bid.rate, bid.job);
        else
            bids.erase(bids.find({bid.rate, bid.job}));
    }

    double bestRate() { return bids_.size() == 1 ? sumOfHighest() : heaviest(); }

private:
    using Bids = std::multiset<std::pair<double, int>, std::greater<>>;

    double sumOfHighest() const {
        double sum = 0;
        int seat = 0;
        for (auto bid = bids_[0].begin(); bid != bids_[0].end() && seat < seats_; ++bid, ++seat)
            sum += bid->first;
        return sum;
    }

    /// With k processors in demand, a best matching takes one of each processor's k highest bidders.
    double heaviest() {
        const auto columns = static_cast<int>(std::ranges::count_if(bids_, std::not_fn(&Bids::empty)));
        std::vector<int> jobs;
        weights_.clear();
        for (int column = 0; const Bids& bids : bids_) {
            int bidders = 0;
            for (auto bid = bids.begin(); bid != bids.end() && bidders < columns; ++bid) {
                int& row = rowOfJob_[bid->second];
                if (row < 0) {
                    row = sizeOf(jobs);
                    jobs.push_back(bid->second);
                    weights_.resize(weights_.size() + columns, 0);
                }
                double& weight = weights_[std::size_t{1} * row * columns + column];
                bidders += weight == 0 ? 1 : 0;
                weight = std::max(weight, bid->first);
            }
            column += bids.empty() ? 0 : 1;
        }
        for (const int job : jobs)
            rowOfJob_[job] = -1;
        return heaviestMatching(weights_, sizeOf(jobs), columns).weight;
    }

    int seats_;
    std::vector<Bids> bids_;
    std::vector<int> rowOfJob_;
    std::vector<double> weights_;
};

} // namespace

double workPriceBound(const ScheduleProblem& problem, std::span<const WorkPrice> prices) {
    double bound = 0;
    std::vector<Bid> bids;
    for (const WorkPrice& entry : prices) {
        if (entry.price == 0)
            continue;
        bound += entry.price;
        const int task = problem.taskOf(entry.job, entry.operation);
        const std::vector<Choice> choices =
            problem.hasEqualProcessors() ? std::vector{*problem.choice(task, 0)} : problem.choices(task);
        for (const Choice& choice : choices) {
            const double rate = problem.power(choice.processor).profit(choice.weight, entry.price);
            if (!std::isfinite(rate))
                return -infinity;
            if (rate > 0) {
                bids.push_back({choice.release, true, choice.processor, entry.job, rate});
                bids.push_back({choice.deadline, false, choice.processor, entry.job, rate});
            }
        }
    }
    std::ranges::sort(bids, {}, &Bid::time);
    Auction auction(problem);
    for (std::size_t next = 1; next < bids.size(); ++next) {
        auction.apply(bids[next - 1]);
        if (bids[next].time > bids[next - 1].time)
            bound -= (bids[next].time - bids[next - 1].time) * auction.bestRate();
    }
    return bound;
}

} // namespace rubato
