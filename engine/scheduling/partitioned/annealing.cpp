// Every core always meets its deadlines. A task that finds no room waits outside, at a price.
#include "engine/base/random.h"
#include "engine/scheduling/partitioned/packing.h"

namespace rubato::partitioned {
namespace {

/// Of waiting work, over that of the dearest core. Lower lets tasks make room more freely, and leaves more
/// outside.
constexpr double waitingPrice = 3;
/// The first and the last temperature, as shares of the mean power of a task.
constexpr double hottest = 0.1;
constexpr double coldest = 0.003;
constexpr double effortOfMove = 0.06;

class PackingAnnealer {
public:
    PackingAnnealer(const Packing& packing, std::span<const double> prices, std::uint64_t stream)
        : packing_(packing), tasks_(packing.tasks), random_(packing.run.options().seed, stream),
          load_(tasks_.problem), binOf_(tasks_.count(), outside), rankOf_(tasks_.problem.taskCount()),
          dearest_(-leastOf(packing.bins, [](const Packing::Bin& bin) { return -bin.energyPerWork; })),
          power_(packing.fixedPower) {
        for (int rank = 0; rank < tasks_.count(); ++rank) {
            rankOf_[tasks_.ofRank[rank]] = rank;
            const std::vector<int> bins = packing.binsByPrice(rank, prices);
            if (packing.run.stopped() ||
                std::ranges::none_of(bins, [&](int bin) { return enter(rank, bin); }))
                enter(rank, outside);
            power_ += costOf(rank, binOf_[rank]);
        }
    }

    void run(double target, double most, Effort& effort) {
        constexpr int movesInRound = 64;
        const double unit =
            (power_ - packing_.fixedPower + dearest_ * tasks_.leastRates.back()) / tasks_.count();
        const double start = load_.effort() + 0.1 * tasks_.count() * sizeOf(packing_.bins);
        double moves = 0;
        const auto spent = [&] { return start + moves * effortOfMove + load_.effort(); };
        while (spent() - start < most && !(waiting_.empty() && power_ <= target) && !packing_.run.stopped()) {
            const double temperature = unit * hottest * std::pow(coldest / hottest, (spent() - start) / most);
            for (int move = 0; move < movesInRound; ++move, ++moves)
                tryMove(-temperature * std::log(1 - random_.unit()));
        }
        const bool isLastBetter = !best_ || (waiting_.empty() && power_ < bestPower_);
        effort.spend(spent() + packing_.offer(isLastBetter ? load_ : *best_));
    }

private:
    static constexpr int outside = -1;

    double rateIn(int rank, int bin) const { return packing_.timing(rank, packing_.bins[bin]).rate(); }

    double costOf(int rank, int bin) const {
        return bin == outside ? waitingPrice * dearest_ * tasks_.leastRates[rank]
                              : packing_.bins[bin].energyPerWork * rateIn(rank, bin);
    }

    double roomIn(int bin) const {
        return packing_.bins[bin].capacity - load_.rateOf(packing_.bins[bin].core);
    }

    bool enter(int rank, int bin) {
        if (bin == outside)
            waiting_.push_back(rank);
        else if (!packing_.addIfFits(load_, rank, packing_.bins[bin]))
            return false;
        binOf_[rank] = bin;
        return true;
    }

    void leave(int rank) {
        if (binOf_[rank] == outside)
            std::erase(waiting_, rank);
        else
            load_.remove(tasks_.ofRank[rank]);
    }

    /// Without a test, since the task was there before.
    void putBack(int rank, int bin) {
        binOf_[rank] = bin;
        if (bin == outside)
            waiting_.push_back(rank);
        else
            load_.add(tasks_.ofRank[rank], packing_.bins[bin].core,
                      packing_.timing(rank, packing_.bins[bin]));
    }

    /// A task goes to another core. Half of the time it ousts one, which takes its place or any other.
    void tryMove(double allowedRise) {
        const int rank = !waiting_.empty() && random_.below(3) == 0 ? random_.pick(waiting_)
                                                                    : random_.below(tasks_.count());
        const int from = binOf_[rank];
        const int to = random_.below(sizeOf(packing_.bins));
        if (to == from || !packing_.fitsAlone(rank, packing_.bins[to]))
            return;
        const std::vector<int>& there = load_.tasksOf(packing_.bins[to].core);
        double rise = costOf(rank, to) - costOf(rank, from);
        if (there.empty() || (rateIn(rank, to) <= roomIn(to) && random_.below(2) == 0)) {
            if (rise > allowedRise)
                return;
            leave(rank);
            return enter(rank, to) ? accept(rise) : putBack(rank, from);
        }
        const int ousted = rankOf_[random_.pick(there)];
        const int refuge = random_.below(2) == 0 ? from : random_.below(sizeOf(packing_.bins) + 1) - 1;
        rise += costOf(ousted, refuge) - costOf(ousted, to);
        if (!(rise <= allowedRise) || refuge == to || rateIn(rank, to) > roomIn(to) + rateIn(ousted, to) ||
            (refuge != outside &&
             rateIn(ousted, refuge) > roomIn(refuge) + (refuge == from ? rateIn(rank, from) : 0)))
            return;
        leave(rank);
        leave(ousted);
        if (enter(rank, to)) {
            if (enter(ousted, refuge))
                return accept(rise);
            leave(rank);
        }
        putBack(rank, from);
        putBack(ousted, to);
    }

    void accept(double rise) {
        constexpr double worthACopy = 1e-4;
        power_ += rise;
        if (waiting_.empty() && power_ < bestPower_ * (1 - worthACopy)) {
            best_ = load_;
            bestPower_ = power_;
        }
    }

    const Packing& packing_;
    const PooledTasks& tasks_;
    Random random_;
    ChipLoad load_;
    std::vector<int> binOf_;
    std::vector<int> rankOf_;
    std::vector<int> waiting_;
    double dearest_;
    double power_;
    std::optional<ChipLoad> best_;
    double bestPower_ = infinity;
};

} // namespace

void anneal(const Packing& packing, std::span<const double> prices, double target, double most,
            Effort& effort, std::uint64_t stream) {
    PackingAnnealer(packing, prices, stream).run(target, most, effort);
}

} // namespace rubato::partitioned
