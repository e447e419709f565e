#include "engine/scheduling/jobshop/search/search.h"

#include "engine/base/parallel.h"
#include "engine/scheduling/jobshop/search/annealing.h"
#include "engine/scheduling/jobshop/search/polish.h"
#include "engine/scheduling/jobshop/search/true_times.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

/// Apart from the streams of the draws.
constexpr std::uint64_t firstStream = std::uint64_t{1} << 32;

/// How the effort is laid out. Temperatures are multiples of energyScale().
struct SearchPlan {
    double effort = 0;
    int replicas = 0;
    int rounds = 0;
    double hottest = 0;
    double coldest = 0;

    double temperatureAt(int round) const {
        return hottest * std::pow(coldest / hottest, 1.0 * round / rounds);
    }
};

/// `gap` is how far the energy can fall at most, per operation and as a multiple of energyScale().
SearchPlan planFor(const Shop& shop, double gap, bool hurry) {
    constexpr double effortPerPair = 2.5e4;
    constexpr double mostEffort = 5e8;
    constexpr double hurriedEffort = 1.5e5;
    constexpr double hottest = 2;
    constexpr double coldest = 0.15;
    constexpr double effortToCool = 3e4;     // For each operation, to cool down again from the hottest.
    constexpr double effortPerReplica = 2e5; // For each operation, as is the next.
    constexpr double effortPerRound = 2e3;
    constexpr double mostReplicas = 8;
    constexpr double mostRounds = 16;
    const double operations = shop.operationCount();

    SearchPlan plan;
    plan.effort = hurry ? hurriedEffort : std::min(effortPerPair * operations * operations, mostEffort);
    // An even number, which keeps two cores busy.
    plan.replicas = 2 * static_cast<int>(std::clamp(plan.effort / operations / effortPerReplica / 2, 1.0,
                                                    mostReplicas / 2));
    plan.rounds = static_cast<int>(std::clamp(plan.effort / operations / effortPerRound, 2.0, mostRounds));
    // A high temperature escapes local optima, but undoes a good start. So it is lower where little effort is
    // left to cool down again, or little is left to gain; a small shop can always afford it.
    const double affordable = std::sqrt(plan.effort / plan.replicas / operations / effortToCool);
    plan.hottest = std::min({hottest, 10 * gap + 15 / operations, hottest * affordable});
    plan.coldest = std::min({coldest, gap, plan.hottest * coldest / hottest});
    return plan;
}

struct Replica {
    Segments segments;
    Random random;
    Annealed quenched; ///< A copy, cooled fast, so that replicas are compared without thermal noise.
};

class Search {
public:
    Search(const Shop& shop, const std::vector<Segments>& starts, Run& run)
        : shop_(shop), run_(run), best_(starts.front()), bestEnergy_(shop.energy(best_)),
          unit_(energyScale(shop, best_)) {
        constexpr double leastGap = 1e-4;
        const double gap = std::max(leastGap, (bestEnergy_ - run.bound()) / shop.operationCount() / unit_);
        plan_ = planFor(shop, gap, run.guidance().hurry);
        for (int index = 0; index < plan_.replicas; ++index)
            replicas_.push_back(
                {starts[index % starts.size()], Random(run.options().seed, firstStream + 1 + index)});
    }

    Segments run() {
        for (int round = 0; round < plan_.rounds && !run_.isOver(); ++round) {
            advance(round);
            keepBest();
            if (round >= plan_.rounds / 4)
                select();
        }
        if (!run_.isOver())
            coolBest();
        if (!run_.stopped()) {
            best_ = polish(shop_, std::move(best_), run_.deadline());
            offerAtTrueTimes(shop_, best_, run_);
        }
        return std::move(best_);
    }

private:
    static constexpr double annealingShare = 0.76;
    static constexpr double quenchingShare = 0.12;
    static constexpr double finalShare = 0.12;

    /// Threads are not worth starting in a hurry.
    int threads() const { return run_.guidance().hurry ? 1 : run_.threads(); }

    void advance(int round) {
        const double effort = plan_.effort / plan_.rounds / plan_.replicas;
        const Cooling cooling{unit_ * plan_.temperatureAt(round), unit_ * plan_.temperatureAt(round + 1),
                              annealingShare * effort};
        const double coldest = unit_ * plan_.coldest;
        const Cooling quenching{coldest, coldest / 10, quenchingShare * effort};
        parallelFor(plan_.replicas, threads(), [&](int index) {
            Replica& replica = replicas_[index];
            replica.segments = anneal(shop_, replica.segments, cooling, replica.random, run_.deadline()).last;
            replica.quenched = anneal(shop_, replica.segments, quenching, replica.random, run_.deadline());
        });
    }

    /// Cools the best schedule much further, for the operations whose energy is small.
    void coolBest() {
        const double coldest = unit_ * plan_.coldest;
        const Cooling cooling{coldest, coldest / 1000, finalShare * plan_.effort / plan_.replicas};
        parallelFor(plan_.replicas, threads(), [&](int index) {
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
            constexpr int fewOperations = 300; // For a linear program in every round.
            if (shop_.operationCount() <= fewOperations && !run_.guidance().hurry)
                offerAtTrueTimes(shop_, best_, run_);
            else
                run_.offer(shop_.pieces(best_));
        }
    }

    /// The worst quarter go on from where the best are.
    void select() {
        for (int rank = 0; rank < std::max(1, plan_.replicas / 4); ++rank)
            replicas_[plan_.replicas - 1 - rank].segments = replicas_[rank].segments;
    }

    const Shop& shop_;
    Run& run_;
    Segments best_;
    double bestEnergy_;
    double unit_;
    SearchPlan plan_;
    std::vector<Replica> replicas_;
};

} // namespace

Segments descend(const Shop& shop, const Segments& start, const Run& run) {
    constexpr double firstTemperature = 0.03;
    constexpr double roughly = 1e-3;
    constexpr double mostEffort = 4e7;
    const bool hurry = run.guidance().hurry;
    // A rough start overstates the energy scale, so its times come first.
    Segments segments = preempt(shop, start, run.deadline());
    for (int pass = 0; pass < 2; ++pass)
        segments = descendOnTimes(shop, segments, roughly * energyScale(shop, segments), run.deadline());
    const double unit = energyScale(shop, segments);
    const double effort =
        std::min((hurry ? 2e3 : 1e4) * shop.operationCount(), hurry ? mostEffort / 20 : mostEffort);
    Random random(run.options().seed, firstStream);
    segments =
        anneal(shop, segments, {firstTemperature * unit, roughly * unit, effort}, random, run.deadline())
            .best;
    return polish(shop, std::move(segments), run.deadline());
}

Segments search(const Shop& shop, const std::vector<Segments>& starts, Run& run) {
    if (run.isOver())
        return starts.front();
    return Search(shop, starts, run).run();
}

} // namespace rubato::jobshop
