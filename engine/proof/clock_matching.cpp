// Branch and bound. Each clock has a range of speeds, within which every job takes the one that suits it.
// Where the jobs that are matched disagree, the range is split between them. Only the levels on the hull
// count, since all cores of a clock could mix those alike.
#include "engine/proof/clock_matching.h"

#include "engine/numeric/matching.h"

#include <map>

namespace rubato {
namespace {

/// Enough for every setting of a chip with three clocks that could matter.
constexpr int mostMatchings = 1000;

class ClockSearch {
public:
    ClockSearch(const ScheduleProblem& problem, std::span<const Bid> bids)
        : problem_(problem), bids_(bids), ranges_(problem.clocks().size(), {0, infinity}) {
        std::map<int, int> rowOfJob;
        for (const Bid& bid : bids) {
            rows_.push_back(rowOfJob.try_emplace(bid.job, sizeOf(rowOfJob)).first->second);
            wishedSpeeds_.push_back(problem.power(bid.processor).mostProfitableSpeed(1, bid.pay));
        }
        weights_.resize(rowOfJob.size() * problem.processorCount());
        search();
    }

    ClockMatching result;

private:
    using SpeedRange = std::pair<double, double>;

    int clockOf(int bid) const { return problem_.clockOf(bids_[bid].processor); }

    /// Profit is concave in the speed, so the best within a range is the nearest to the best of all.
    double speedOf(int bid) const {
        return std::clamp(wishedSpeeds_[bid], ranges_[clockOf(bid)].first, ranges_[clockOf(bid)].second);
    }

    Matching match() {
        const int columns = problem_.processorCount();
        for (int bid = 0; const auto& [job, processor, pay] : bids_) {
            const Power& power = problem_.power(processor);
            const double speed = speedOf(bid);
            weights_[std::size_t{1} * rows_[bid++] * columns + processor] =
                power.hull().empty() ? power.profit(1, pay) : std::max(0.0, pay * speed - power.at(speed));
        }
        ++result.matchings;
        return heaviestMatching(weights_, sizeOf(weights_) / columns, columns);
    }

    void search() {
        const Matching matching = match();
        if (matching.weight <= bestFound_)
            return;
        std::vector<std::pair<int, double>> accepted;
        std::vector<SpeedRange> used(ranges_.size(), {infinity, 0});
        for (int bid = 0; bid < sizeOf(bids_); ++bid) {
            if (matching.columnOfRow[rows_[bid]] != bids_[bid].processor)
                continue;
            const double speed = accepted.emplace_back(bid, speedOf(bid)).second;
            used[clockOf(bid)] = {std::min(used[clockOf(bid)].first, speed),
                                  std::max(used[clockOf(bid)].second, speed)};
        }
        const auto widest =
            std::ranges::max_element(used, {}, [](SpeedRange range) { return range.second - range.first; });
        const bool agrees = widest->first >= widest->second;
        if (agrees)
            std::tie(bestFound_, result.accepted) = std::pair(matching.weight, std::move(accepted));
        if (agrees || result.matchings >= mostMatchings)
            result.mostEarned = std::max(result.mostEarned, matching.weight);
        else
            split(static_cast<int>(widest - used.begin()), std::midpoint(widest->first, widest->second));
    }

    void split(int clock, double speed) {
        const auto hull = problem_.power(problem_.clocks()[clock].front()).hull();
        const auto above = std::ranges::upper_bound(hull, speed, {}, &Power::Point::speed);
        const SpeedRange whole = ranges_[clock];
        for (const SpeedRange& half :
             {SpeedRange(above->speed, whole.second), {whole.first, above[-1].speed}}) {
            ranges_[clock] = half;
            search();
        }
        ranges_[clock] = whole;
    }

    const ScheduleProblem& problem_;
    std::span<const Bid> bids_;
    std::vector<SpeedRange> ranges_;
    std::vector<int> rows_;
    std::vector<double> wishedSpeeds_;
    std::vector<double> weights_;
    double bestFound_ = 0;
};

} // namespace

ClockMatching bestClockMatching(const ScheduleProblem& problem, std::span<const Bid> bids) {
    return ClockSearch(problem, bids).result;
}

} // namespace rubato
