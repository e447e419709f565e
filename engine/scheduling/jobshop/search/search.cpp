#include "engine/scheduling/jobshop/search/search.h"

#include "engine/base/parallel.h"
#include "engine/run/run.h"
#include "engine/scheduling/jobshop/search/annealing.h"
#include "engine/scheduling/jobshop/search/polish.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

/// Apart from the streams of the draws.
constexpr std::uint64_t firstStream = std::uint64_t{1} << 32;

/// How the effort is laid out. Temperatures are multiples of the energy at stake.
struct Campaign {
    double effort = 0;
    int replicas = 0;
    int rounds = 0;
    double hottest = 0;
    double coldest = 0;

    double temperatureAt(int round) const {
        return hottest * std::pow(coldest / hottest, 1.0 * round / rounds);
    }
};

/// `gap` is how far the energy can fall at most, per stage and as a multiple of the energy at stake.
Campaign campaignFor(const Shop& shop, double gap, bool hurry) {
    constexpr double effortPerPair = 2.5e4;
    constexpr double mostEffort = 5e8;
    constexpr double hurriedEffort = 1.5e5;
    constexpr double meltingPoint = 2;
    constexpr double freezingPoint = 0.15;
    constexpr double effortToRefreeze = 3e4; // For each stage of a molten schedule.
    constexpr double effortPerReplica = 2e5; // For each stage, as is the next.
    constexpr double effortPerRound = 2e3;
    constexpr double mostReplicas = 8;
    constexpr double mostRounds = 16;
    const double stages = shop.stageCount();

    Campaign campaign;
    campaign.effort = hurry ? hurriedEffort : std::min(effortPerPair * stages * stages, mostEffort);
    // An even number, which keeps two cores busy.
    campaign.replicas = 2 * static_cast<int>(std::clamp(campaign.effort / stages / effortPerReplica / 2, 1.0,
                                                        mostReplicas / 2));
    campaign.rounds =
        static_cast<int>(std::clamp(campaign.effort / stages / effortPerRound, 2.0, mostRounds));
    // Close to the bound, only small differences are left to find, and heat would undo the rest; but a
    // small shop always has the effort to melt.
    const double affordable = std::sqrt(campaign.effort / campaign.replicas / stages / effortToRefreeze);
    campaign.hottest = std::min({meltingPoint, 10 * gap + 15 / stages, meltingPoint * affordable});
    campaign.coldest = std::min({freezingPoint, gap, campaign.hottest * freezingPoint / meltingPoint});
    return campaign;
}

struct Replica {
    Stints stints;
    Random random;
    Annealed quenched; ///< A copy, cooled fast: it tells how good the replica is without its heat.
};

class Search {
public:
    Search(const Shop& shop, const std::vector<Stints>& starts, Run& run)
        : shop_(shop), run_(run), best_(starts.front()), bestEnergy_(shop.energy(best_)),
          unit_(energyAtStake(shop, best_)) {
        constexpr double leastGap = 1e-4;
        const double gap = std::max(leastGap, (bestEnergy_ - run.bound()) / shop.stageCount() / unit_);
        campaign_ = campaignFor(shop, gap, run.guidance().hurry);
        for (int index = 0; index < campaign_.replicas; ++index)
            replicas_.push_back(
                {starts[index % starts.size()], Random(run.options().seed, firstStream + 1 + index)});
    }

    Stints run() {
        for (int round = 0; round < campaign_.rounds && !isOver(); ++round) {
            advance(round);
            keepBest();
            if (round >= campaign_.rounds / 4)
                select();
        }
        if (!isOver())
            freezeBest();
        if (!run_.stopped()) {
            best_ = polish(shop_, std::move(best_), run_.deadline());
            run_.offer(shop_.pieces(best_));
        }
        return std::move(best_);
    }

private:
    static constexpr double annealingShare = 0.76;
    static constexpr double quenchingShare = 0.12;
    static constexpr double freezingShare = 0.12;

    bool isOver() const { return run_.stopped() || run_.withinGap(); }

    /// Threads are not worth starting in a hurry.
    int threads() const { return run_.guidance().hurry ? 1 : run_.threads(); }

    void advance(int round) {
        const double effort = campaign_.effort / campaign_.rounds / campaign_.replicas;
        const Cooling cooling{unit_ * campaign_.temperatureAt(round),
                              unit_ * campaign_.temperatureAt(round + 1), annealingShare * effort};
        const double coldest = unit_ * campaign_.coldest;
        const Cooling quenching{coldest, coldest / 10, quenchingShare * effort};
        parallelFor(campaign_.replicas, threads(), [&](int index) {
            Replica& replica = replicas_[index];
            replica.stints = anneal(shop_, replica.stints, cooling, replica.random, run_.deadline()).last;
            replica.quenched = anneal(shop_, replica.stints, quenching, replica.random, run_.deadline());
        });
    }

    /// Cools the best schedule much further, for the stages that have little energy at stake.
    void freezeBest() {
        const double coldest = unit_ * campaign_.coldest;
        const Cooling cooling{coldest, coldest / 1000, freezingShare * campaign_.effort / campaign_.replicas};
        parallelFor(campaign_.replicas, threads(), [&](int index) {
            Replica& replica = replicas_[index];
            replica.quenched = anneal(shop_, best_, cooling, replica.random, run_.deadline());
        });
        keepBest();
    }

    /// Leaves the replicas in order, best first.
    void keepBest() {
        std::ranges::stable_sort(replicas_, {},
                                 [](const Replica& replica) { return replica.quenched.bestEnergy; });
        const Annealed& leader = replicas_.front().quenched;
        if (leader.bestEnergy < bestEnergy_) {
            best_ = leader.best;
            bestEnergy_ = leader.bestEnergy;
            run_.offer(shop_.pieces(best_));
        }
    }

    /// The worst quarter go on from where the best are.
    void select() {
        for (int rank = 0; rank < std::max(1, campaign_.replicas / 4); ++rank)
            replicas_[campaign_.replicas - 1 - rank].stints = replicas_[rank].stints;
    }

    const Shop& shop_;
    Run& run_;
    Stints best_;
    double bestEnergy_;
    double unit_;
    Campaign campaign_;
    std::vector<Replica> replicas_;
};

} // namespace

Stints descend(const Shop& shop, const Stints& start, const Run& run) {
    constexpr double warmth = 0.03;
    constexpr double roughly = 1e-3;
    constexpr double mostEffort = 4e7;
    const bool hurry = run.guidance().hurry;
    // A rough start overstates what is at stake, so settle it first.
    Stints stints = preempt(shop, start, run.deadline());
    for (int pass = 0; pass < 2; ++pass)
        stints = settleSprings(shop, stints, roughly * energyAtStake(shop, stints), run.deadline());
    const double unit = energyAtStake(shop, stints);
    const double effort =
        std::min((hurry ? 2e3 : 1e4) * shop.stageCount(), hurry ? mostEffort / 20 : mostEffort);
    Random random(run.options().seed, firstStream);
    stints = anneal(shop, stints, {warmth * unit, roughly * unit, effort}, random, run.deadline()).best;
    return polish(shop, std::move(stints), run.deadline());
}

Stints search(const Shop& shop, const std::vector<Stints>& starts, Run& run) {
    if (run.stopped() || run.withinGap())
        return starts.front();
    return Search(shop, starts, run).run();
}

} // namespace rubato::jobshop
