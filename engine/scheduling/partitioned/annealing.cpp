// Cores may be overloaded on the way, at a price. Only the critical spans count, until they are all met; then
// the full test either agrees, or names one more.
#include "engine/base/random.h"
#include "engine/scheduling/partitioned/packing.h"

#include <array>
#include <bit>

namespace rubato::partitioned {
namespace {

/// Of overload, over the dearest core's energy for the same work. Lower lets tasks move more freely.
constexpr double overloadWeight = 3;
/// The first and the last temperature, as shares of the mean power of a task.
constexpr double hottest = 0.3;
constexpr double coldest = 0.005;
/// Each one more makes a move finer, and twice as slow.
constexpr int mostMoved = 8;

class PackingAnnealer {
public:
    PackingAnnealer(const Packing& packing, std::span<const double> prices, std::uint64_t stream)
        : packing_(packing), tasks_(packing.tasks), random_(packing.run.options().seed, stream),
          weight_(overloadWeight *
                  -leastOf(packing.bins, [](const Packing::Bin& bin) { return -bin.energyPerWork; })),
          cores_(packing.bins.size()) {
        addUp();
        for (int rank = 0; rank < tasks_.count(); ++rank) {
            const std::vector<int> bins = packing.binsByPrice(rank, prices);
            binOf_.push_back(std::ranges::min(
                bins, {}, [&](int bin) { return overloadAfter(bin, packing.needs(rank, bin)); }));
            add(binOf_.back(), rank, 1);
            spent_ += 0.05 * sizeOf(bins);
        }
    }

    void run(double target, double most, Effort& effort) {
        constexpr int movesInRound = 8;
        const double unit = (power_ - packing_.fixedPower) / tasks_.count();
        for (keepIfBest();
             spent_ < most && bestPower_ > target && cores_.size() > 1 && !packing_.run.stopped();) {
            const double temperature = unit * hottest * std::pow(coldest / hottest, spent_ / most);
            for (int move = 0; move < movesInRound; ++move)
                if (tryMove(-temperature * std::log(1 - random_.unit())))
                    keepIfBest();
        }
        effort.spend(spent_ + packing_.offer(best_ ? *best_ : currentLoad()));
    }

private:
    struct Core {
        std::vector<double> needs; ///< In each critical span.
        double overload = 0;
    };

    /// Works all sums out afresh, for the spans that there are now.
    void addUp() {
        power_ = packing_.fixedPower;
        change_.resize(packing_.spans.count());
        std::ranges::fill(cores_, Core{std::vector<double>(change_.size(), 0)});
        for (int rank = 0; rank < sizeOf(binOf_); ++rank)
            add(binOf_[rank], rank, 1);
    }

    double overloadAfter(int bin, const double* change) const {
        double highest = packing_.bins[bin].capacity;
        for (const double need : cores_[bin].needs)
            highest = std::max(highest, need + *change++);
        return highest - packing_.bins[bin].capacity;
    }

    void addNeeds(std::vector<double>& sums, int bin, int rank, double sign) const {
        const double* needs = packing_.needs(rank, bin);
        for (double& sum : sums)
            sum += sign * *needs++;
    }

    /// The sign -1 takes the task away.
    void add(int bin, int rank, double sign) {
        power_ += sign * packing_.powerOf(rank, bin);
        Core& core = cores_[bin];
        addNeeds(core.needs, bin, rank, sign);
        core.overload = std::max(0.0, std::ranges::max(core.needs) - packing_.bins[bin].capacity);
    }

    /// If those of the movers that have their bit set changed sides.
    double overloadAfter(int bin, unsigned moved) {
        std::ranges::fill(change_, 0);
        for (; moved != 0; moved &= moved - 1) {
            const int rank = movers_[std::countr_zero(moved)];
            addNeeds(change_, bin, rank, binOf_[rank] == bin ? -1 : 1);
            spent_ += 0.0005 * sizeOf(change_);
        }
        return overloadAfter(bin, change_.data());
    }

    /// Of some tasks on two cores, the best subset changes sides. Swapping single tasks is too coarse to fill
    /// cores to a thousandth. The long run alone rules out nearly all subsets, at a few additions each.
    bool tryMove(double allowedRise) {
        std::array<int, 2> pair{random_.below(sizeOf(cores_)), 0};
        if (cores_[pair[0]].overload == 0)
            pair[0] = random_.below(sizeOf(cores_));
        pair[1] = (pair[0] + 1 + random_.below(sizeOf(cores_) - 1)) % sizeOf(cores_);
        const auto otherBin = [&](int rank) { return pair[0] + pair[1] - binOf_[rank]; };
        movers_.clear();
        for (int rank = 0; rank < tasks_.count(); ++rank)
            if ((binOf_[rank] == pair[0] || binOf_[rank] == pair[1]) &&
                packing_.fitsAlone(rank, packing_.bins[otherBin(rank)]))
                movers_.push_back(rank);
        random_.shuffle(movers_);
        movers_.resize(std::min<std::size_t>(movers_.size(), mostMoved));

        // For each subset and both cores, by how much the long run would then exceed the capacity.
        const Packing::Bin& first = packing_.bins[pair[0]];
        const Packing::Bin& second = packing_.bins[pair[1]];
        excesses_.resize(1U << movers_.size());
        excesses_[0] = {cores_[pair[0]].needs[0] - first.capacity,
                        cores_[pair[1]].needs[0] - second.capacity};
        for (unsigned bit = 1; const int rank : movers_) {
            const double sign = binOf_[rank] == pair[0] ? -1 : 1;
            const std::array change{sign * *packing_.needs(rank, pair[0]),
                                    -sign * *packing_.needs(rank, pair[1])};
            for (unsigned rest = 0; rest < bit; ++rest)
                excesses_[bit + rest] = {excesses_[rest][0] + change[0], excesses_[rest][1] + change[1]};
            bit *= 2;
        }
        const auto powerOf = [&](unsigned moved) {
            return first.energyPerWork * excesses_[moved][0] + second.energyPerWork * excesses_[moved][1];
        };
        double least =
            powerOf(0) + weight_ * (cores_[pair[0]].overload + cores_[pair[1]].overload) + allowedRise;
        unsigned best = 0;
        for (unsigned moved = 1; moved < excesses_.size(); ++moved) {
            const double ofSecond = weight_ * std::max(0.0, excesses_[moved][1]);
            double cost = powerOf(moved);
            if (!(cost + weight_ * std::max(0.0, excesses_[moved][0]) + ofSecond < least))
                continue;
            cost += weight_ * overloadAfter(pair[0], moved);
            if (!(cost + ofSecond < least))
                continue;
            cost += weight_ * overloadAfter(pair[1], moved);
            if (cost < least)
                std::tie(least, best) = std::pair(cost - 1e-12 * power_, moved);
        }
        spent_ += 0.2 + 0.002 * tasks_.count() + 0.003 * sizeOf(excesses_);
        for (unsigned moved = best; moved != 0; moved &= moved - 1) {
            const int rank = movers_[std::countr_zero(moved)];
            add(binOf_[rank], rank, -1);
            add(binOf_[rank] = otherBin(rank), rank, 1);
        }
        return best != 0;
    }

    ChipLoad currentLoad() const {
        ChipLoad load(tasks_.problem);
        for (int rank = 0; rank < tasks_.count(); ++rank) {
            const Packing::Bin& bin = packing_.bins[binOf_[rank]];
            load.add(tasks_.ofRank[rank], bin.core, packing_.timing(rank, bin));
        }
        return load;
    }

    void keepIfBest() {
        constexpr double worthATest = 1e-4;
        if (power_ >= bestPower_ * (1 - worthATest) || sumOf(cores_, &Core::overload) > 0)
            return;
        ChipLoad load = currentLoad();
        bool fits = true;
        for (const Packing::Bin& bin : packing_.bins) {
            if (!load.fits(bin.core, bin.speed)) {
                fits = false;
                packing_.spans.add(load.overloadedSpan);
            }
        }
        spent_ += load.effort() + tasks_.count() * (0.1 + 0.003 * packing_.spans.count());
        if (!fits)
            return addUp();
        best_ = std::move(load);
        bestPower_ = power_;
    }

    const Packing& packing_;
    const PooledTasks& tasks_;
    Random random_;
    double weight_;
    std::vector<Core> cores_; ///< By bin.
    std::vector<int> binOf_;
    std::vector<int> movers_;
    std::vector<std::array<double, 2>> excesses_;
    std::vector<double> change_;
    double power_ = 0;
    double spent_ = 0;
    std::optional<ChipLoad> best_;
    double bestPower_ = infinity;
};

} // namespace

void anneal(const Packing& packing, std::span<const double> prices, double target, double most,
            Effort& effort, std::uint64_t stream) {
    PackingAnnealer(packing, prices, stream).run(target, most, effort);
}

} // namespace rubato::partitioned
