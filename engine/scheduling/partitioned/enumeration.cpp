// Places the tasks in turn, the heaviest first. The bound is that of setting_program.h, but a core earns only
// on the room that the tasks which are left could still fill.
#include "engine/scheduling/partitioned/packing.h"

namespace rubato::partitioned {
namespace {

/// For each rank, the sum of `valueOf` from there on.
std::vector<double> sumsFromEach(int count, const auto& valueOf) {
    std::vector<double> sums(count + 1, 0);
    for (int rank = count - 1; rank >= 0; --rank)
        sums[rank] = sums[rank + 1] + valueOf(rank);
    return sums;
}

class PackingEnumeration {
public:
    PackingEnumeration(const Packing& packing, std::vector<std::vector<double>> prices)
        : packing_(packing), tasks_(packing.tasks), bins_(packing.bins), prices_(std::move(prices)),
          load_(tasks_.problem), rateLeft_(tasks_.pools.size()), bounds_(prices_.size()) {
        for (const Packing::Bin& bin : bins_) {
            for (std::vector<double>& list : prices_)
                list[bin.pool] = std::max(list[bin.pool], bin.energyPerWork);
            rateLeft_[bin.pool] = sumsFromEach(tasks_.count(), [&](int rank) {
                return packing.fitsAlone(rank, bin) ? packing.timing(rank, bin).rate() : 0;
            });
        }
        for (const std::vector<double>& list : prices_)
            paidLeft_.push_back(sumsFromEach(tasks_.count(), [&](int rank) {
                return leastOf(bins_, [&](const Packing::Bin& bin) {
                    return packing.fitsAlone(rank, bin) ? list[bin.pool] * packing.timing(rank, bin).rate()
                                                        : infinity;
                });
            }));
        for (int rank = 0; rank < tasks_.count(); ++rank) {
            const auto isSame = [rank](const PooledTasks::Pool& pool) {
                return pool.timings[rank] == pool.timings[rank - 1];
            };
            turns_.push_back({packing.binsByPrice(rank, prices_.front()),
                              rank > 0 && std::ranges::all_of(tasks_.pools, isSame)});
        }
    }

    std::optional<double> run(const std::function<double()>& cutoff, double most, Effort& effort) {
        const double effortOfNode = 0.05 + 0.025 * sizeOf(bins_);
        double spent = effortOfNode * tasks_.count();
        double least = infinity;
        double enough = cutoff();
        int rank = 0;
        turns_[0].power = packing_.fixedPower;
        for (int node = 0; rank >= 0 && spent + load_.effort() < most; ++node, spent += effortOfNode) {
            if (node % 1024 == 0 && packing_.run.stopped())
                break;
            if (!placeNext(rank)) {
                --rank;
                continue;
            }
            const Packing::Bin& bin = bins_[turns_[rank].bins[turns_[rank].position]];
            const double power = turns_[rank].power + bin.energyPerWork * packing_.timing(rank, bin).rate();
            const double bound = power + leastFrom(rank + 1);
            const bool isWhole = rank + 1 == tasks_.count();
            if (bound < enough && !load_.fits(bin.core, bin.speed))
                continue;
            if (bound < enough && isWhole) {
                spent += packing_.offer(load_);
                enough = cutoff();
            }
            if (bound >= enough || isWhole)
                least = std::min(least, bound);
            else
                turns_[++rank].power = power;
        }
        effort.spend(spent + load_.effort());
        return rank < 0 && load_.undecidedTests == 0 ? std::optional(least) : std::nullopt;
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
            bounds_[list] = paidLeft_[list][rank] * (1 - 1e-13);
        for (auto bin = bins_.begin(); bin != bins_.end();) {
            const Packing::Bin& first = *bin;
            for (rooms_.clear(); bin != bins_.end() && bin->pool == first.pool; ++bin)
                rooms_.push_back(roomIn(*bin));
            std::ranges::sort(rooms_);
            // The smallest rooms together take no more than all tasks that fit into the largest of them.
            double filled = 0;
            for (const double room : rooms_) {
                const auto fitting = std::lower_bound(tasks_.leastRates.begin() + rank,
                                                      tasks_.leastRates.end(), room, std::greater());
                filled = std::min(filled + room, rateLeft_[first.pool][fitting - tasks_.leastRates.begin()]);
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
    std::vector<std::vector<double>> rateLeft_; ///< By pool and rank.
    std::vector<std::vector<double>> paidLeft_; ///< By list of prices and rank.
    std::vector<Turn> turns_;
    std::vector<double> bounds_;
    std::vector<double> rooms_;
};

} // namespace

std::optional<double> enumerate(const Packing& packing, std::vector<std::vector<double>> prices,
                                const std::function<double()>& cutoff, double most, Effort& effort) {
    return PackingEnumeration(packing, std::move(prices)).run(cutoff, most, effort);
}

} // namespace rubato::partitioned
