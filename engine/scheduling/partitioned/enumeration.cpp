// Places the tasks in turn, by rank. The bound is that of setting_program.h, but a core earns only
// on the room that the tasks which are left could still fill. It knows only the long run, so a branch that
// has cost as much as a linear program gets the one of packing_program.h.
#include "engine/scheduling/partitioned/packing_program.h"

#include <utility>

namespace rubato::partitioned {
namespace {

/// For each rank, the values from there on, joined.
template <class Join = std::plus<>>
std::vector<double> sumsFromEach(int count, const auto& valueOf, Join join = {}) {
    std::vector<double> sums(count + 1, 0);
    for (int rank = count - 1; rank >= 0; --rank)
        sums[rank] = join(sums[rank + 1], valueOf(rank));
    return sums;
}

class PackingEnumeration {
public:
    PackingEnumeration(const Packing& packing, std::vector<std::vector<double>> prices)
        : packing_(packing), tasks_(packing.tasks), bins_(packing.bins), prices_(std::move(prices)),
          load_(tasks_.problem), rateLeft_(tasks_.pools.size()), largestLeft_(tasks_.pools.size()),
          bounds_(prices_.size()) {
        for (const Packing::Bin& bin : bins_) {
            for (std::vector<double>& list : prices_)
                list[bin.pool] = std::max(list[bin.pool], bin.energyPerWork);
            const auto rateOf = [&](int rank) {
                return packing.fitsAlone(rank, bin) ? packing.timing(rank, bin).rate() : 0;
            };
            rateLeft_[bin.pool] = sumsFromEach(tasks_.count(), rateOf);
            largestLeft_[bin.pool] = sumsFromEach(tasks_.count(), rateOf, std::ranges::max);
        }
        for (const std::vector<double>& list : prices_)
            paidLeft_.push_back(sumsFromEach(tasks_.count(), [&](int rank) {
                return leastOf(bins_, [&](const Packing::Bin& bin) {
                    return packing.fitsAlone(rank, bin) ? list[bin.pool] * packing.timing(rank, bin).rate()
                                                        : infinity;
                });
            }));
        for (int rank = 0; rank < tasks_.count(); ++rank) {
            leastSoFar_.push_back(
                std::min(tasks_.leastRates[rank], rank > 0 ? leastSoFar_.back() : infinity));
            const auto isSame = [rank](const PooledTasks::Pool& pool) {
                return pool.timings[rank] == pool.timings[rank - 1];
            };
            turns_.push_back({packing.binsByPrice(rank, prices_.front()),
                              rank > 0 && std::ranges::all_of(tasks_.pools, isSame)});
        }
    }

    std::optional<double> run(const std::function<double()>& cutoff, double most, Effort& effort) {
        const double effortOfNode = 0.05 + 0.025 * sizeOf(bins_);
        spent_ = effortOfNode * tasks_.count();
        nextProgramAt_ = 5.0 * tasks_.count() * sizeOf(bins_);
        turns_[0].power = packing_.fixedPower;
        double enough = cutoff();
        for (int node = 0; rank_ >= 0 && spent_ < most && (node % 1024 != 0 || !packing_.run.stopped());
             ++node) {
            if (spent_ > nextProgramAt_ && relaxed_ <= rank_) {
                relaxNextTurn(enough);
            } else if (!placeNext(rank_)) {
                backTo(rank_ - 1);
            } else if (isComplete(enough)) {
                spent_ += packing_.offer(load_);
                enough = cutoff();
            }
            spent_ += effortOfNode + load_.effort();
            load_.steps = 0;
        }
        effort.spend(spent_);
        return rank_ < 0 && load_.undecidedTests == 0 ? std::optional(least_) : std::nullopt;
    }

private:
    struct Turn {
        std::vector<int> bins;
        bool repeatsTask = false; ///< The one before is just the same, so their order means nothing.
        int position = -1;        ///< Among the bins.
        double power = 0;         ///< Before this task.
    };

    double roomIn(const Packing::Bin& bin) const {
        return bin.capacity * (1 + fitSlack) - load_.rateOf(bin.core);
    }

    /// Judges the task that was just placed, and passes the turn on if the branch stays open.
    bool isComplete(double enough) {
        const Turn& turn = turns_[rank_];
        const int bin = turn.bins[turn.position];
        const double power = turn.power + packing_.powerOf(rank_, bin);
        const double bound = power + leastFrom(rank_ + 1);
        if (bound < enough && !load_.fits(bins_[bin].core, bins_[bin].speed))
            return false;
        if (bound >= enough || rank_ + 1 == tasks_.count()) {
            least_ = std::min(least_, bound);
            return bound < enough;
        }
        turns_[++rank_].power = power;
        return false;
    }

    /// Takes back all later turns.
    void backTo(int rank) {
        for (; rank_ > rank; --rank_)
            if (std::exchange(turns_[rank_].position, -1) >= 0)
                load_.remove(tasks_.ofRank[rank_]);
        if (relaxed_ > rank + 1)
            relaxed_ = rank + 1;
    }

    void relaxNextTurn(double enough) {
        const auto placed = listOf(std::span(turns_).first(relaxed_),
                                   [](const Turn& turn) { return turn.bins[turn.position]; });
        const double power = turns_[relaxed_].power;
        double effort = 0;
        const double bound = power + relaxedRest(packing_, placed, enough - power, effort);
        spent_ += effort;
        nextProgramAt_ = spent_ + effort / 4;
        if (bound >= enough) {
            least_ = std::min(least_, bound);
            backTo(relaxed_ - 1);
        } else {
            ++relaxed_;
        }
    }

    /// Moves the task on to its next bin with room. Of a pool's empty cores, the first stands for all.
    bool placeNext(int rank) {
        Turn& turn = turns_[rank];
        if (turn.position >= 0)
            load_.remove(tasks_.ofRank[rank]);
        if (turn.position < 0 && turn.repeatsTask)
            turn.position = turns_[rank - 1].position - 1;
        while (++turn.position < sizeOf(turn.bins)) {
            const int index = turn.bins[turn.position];
            const Packing::Bin& bin = bins_[index];
            const bool followsEmpty = index > 0 && bins_[index - 1].pool == bin.pool &&
                                      load_.tasksOf(bins_[index - 1].core).empty();
            if (!followsEmpty && packing_.timing(rank, bin).rate() <= roomIn(bin)) {
                load_.add(tasks_.ofRank[rank], bin.core, packing_.timing(rank, bin));
                return true;
            }
        }
        turn.position = -1;
        return false;
    }

    /// What the tasks from this rank on add to the mean power, at least.
    double leastFrom(int rank) {
        for (int list = 0; list < sizeOf(prices_); ++list)
            bounds_[list] = paidLeft_[list][rank] * lessRounding;
        for (auto bin = bins_.begin(); bin != bins_.end();) {
            const Packing::Bin& first = *bin;
            for (rooms_.clear(); bin != bins_.end() && bin->pool == first.pool; ++bin)
                rooms_.push_back(std::min(roomIn(*bin), std::floor(roomIn(*bin) / leastSoFar_.back()) *
                                                            largestLeft_[first.pool][rank]));
            std::ranges::sort(rooms_);
            // The smallest rooms together take no more than all tasks that fit into the largest of them.
            double filled = 0;
            for (const double room : rooms_) {
                const auto fitting =
                    std::lower_bound(leastSoFar_.begin() + rank, leastSoFar_.end(), room, std::greater());
                filled = std::min(filled + room, rateLeft_[first.pool][fitting - leastSoFar_.begin()]);
            }
            for (int list = 0; list < sizeOf(prices_); ++list)
                bounds_[list] -= (prices_[list][first.pool] - first.energyPerWork) * filled;
        }
        return std::ranges::max(bounds_);
    }

    const Packing& packing_;
    const PooledTasks& tasks_;
    const std::vector<Packing::Bin>& bins_;
    std::vector<std::vector<double>> prices_;
    ChipLoad load_;
    std::vector<std::vector<double>> rateLeft_; ///< By pool and rank, as is the next.
    std::vector<std::vector<double>> largestLeft_;
    std::vector<std::vector<double>> paidLeft_; ///< By list of prices and rank.
    std::vector<double> leastSoFar_;            ///< By rank, the least rate up to there.
    std::vector<Turn> turns_;
    int rank_ = 0;    ///< Whose turn it is.
    int relaxed_ = 0; ///< So many of the present branch's turns have had their linear program.
    double spent_ = 0;
    double nextProgramAt_ = 0;

    double least_ = infinity; ///< The least bound of what was dropped.
    std::vector<double> bounds_;
    std::vector<double> rooms_;
};

} // namespace

std::optional<double> enumerate(const Packing& packing, std::vector<std::vector<double>> prices,
                                const std::function<double()>& cutoff, double most, Effort& effort) {
    return PackingEnumeration(packing, std::move(prices)).run(cutoff, most, effort);
}

} // namespace rubato::partitioned
