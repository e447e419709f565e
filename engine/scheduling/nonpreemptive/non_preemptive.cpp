#include "engine/scheduling/nonpreemptive/non_preemptive.h"

#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/scheduling/common/speed_prices.h"
#include "engine/scheduling/nonpreemptive/branch_and_bound.h"
#include "engine/scheduling/nonpreemptive/order_search.h"
#include "engine/scheduling/nonpreemptive/proofs.h"
#include "engine/scheduling/nonpreemptive/starts.h"
#include "engine/scheduling/nonpreemptive/stretch_rounding.h"

#include <algorithm>
#include <array>

namespace rubato::nonpreemptive {
namespace {

using Budget = PriceAscent::Budget;

// Efforts are counted, so the answer does not depend on the machine.
constexpr Budget hurriedAscent{
    .effort = 5e5, .mostRounds = 150, .mostParts = 2, .firstStep = 0.4, .lastStep = 0.01};
constexpr Budget baselineAscent{
    .effort = 2e7, .mostRounds = 80, .mostParts = 1, .firstStep = 0.4, .lastStep = 0.02};
constexpr Budget coarseAscent{
    .effort = 1e8, .mostRounds = 200, .mostParts = 2, .firstStep = 0.4, .lastStep = 0.005};
constexpr Budget fineAscent{
    .effort = 2e8, .mostRounds = 500, .mostParts = 8, .firstStep = 0.05, .lastStep = 5e-4};

/// Chains of the order search that begin at the best sequencing. Efforts are as in OrderSearch.
struct Wave {
    double effortPerJob = 0;
    double mostEffort = 0;
};

constexpr Wave hurriedWave{8'000, 2e5};
constexpr Wave firstWave{5'000, 2e7};
constexpr Wave secondWave{15'000, 5e7};
constexpr std::array lateWaves{Wave{45'000, 5e7}, Wave{135'000, 5e7}};

/// First temperatures: the low one improves details, and the high one escapes the order that it starts from.
constexpr std::array temperatures{0.1, 0.7};
/// A chain with less effort for each job starts colder, as it could not cool down in time.
constexpr double effortPerJobToCool = 5'000;

/// Where the rounding is only a start, it is left out for a table of stretches larger than this.
constexpr double mostChoicesToRound = 60'000;
constexpr double mostChoicesToRoundInHurry = 2'000;
/// Of the table of stretches and of what the relaxation builds from it.
constexpr double bytesPerChoice = 500;

/// When the stretches are rounded, and from which relaxation.
enum class StretchRounding { IfSmall, Always, AsInPaper };

class Solver {
public:
    explicit Solver(Run& run, StretchRounding rounding = StretchRounding::IfSmall)
        : run_(run), rounding_(rounding), problem_(*run.schedule()), pools_(run.instance()),
          greedy_(greedySequencing(problem_, run.deadline())), best_(greedy_) {}

    /// Other sequencings only serve the proof here, and in solveByRounding().
    void solveGreedily() {
        offerBest();
        startFromPreemption();
        raisePrices(isHurried() ? hurriedAscent : baselineAscent);
    }

    void solveByRounding() {
        startFromPreemption();
        round();
        raisePrices(isHurried() ? hurriedAscent : coarseAscent);
        if (!run_.isOver() && !isHurried())
            proveByRelaxation(run_);
    }

    void solveWell() {
        if (const auto& warm = run_.guidance().warmStart)
            adopt(sequencingLike(problem_, warm->pieces, greedy_));
        offerBest();
        startFromPreemption();
        offerBest();
        improve();
        if (!run_.isOver())
            proveBySpeeds(run_, run_.plan());
        if (!run_.isOver() && !isHurried())
            proveByRelaxation(run_);
    }

private:
    bool isHurried() const { return run_.guidance().hurry; }

    void adopt(Sequencing candidate) {
        if (candidate.energy < best_.energy)
            best_ = std::move(candidate);
    }

    void offerBest() {
        constexpr double roundingError = 1e-12;
        if (!run_.hasSolution() || best_.energy < run_.energy() * (1 - roundingError))
            run_.offer(best_.pieces(problem_));
    }

    /// The schedule with preemption gives prices, and shows where each job would like to run.
    void startFromPreemption() {
        if (run_.stopped())
            return;
        const std::vector<Piece> pieces = preemptedPieces(problem_, best_);
        if (run_.stopped())
            return;
        proveBySpeeds(run_, pieces);
        if (run_.stopped())
            return;
        startPrices_ = marginalTimePrices(problem_, pieces);
        adopt(sequencingLike(problem_, pieces, best_));
    }

    void round() {
        if (run_.stopped())
            return;

        const Stretches stretches(problem_, greedy_);
        const double choices = stretches.choiceCount(problem_);
        std::optional<AssignmentRelaxation> relaxation;
        if (rounding_ == StretchRounding::AsInPaper)
            relaxation = relaxOnContiguousSlots(run_, stretches);
        else if (rounding_ == StretchRounding::IfSmall &&
                 choices > (isHurried() ? mostChoicesToRoundInHurry : mostChoicesToRound))
            run_.note(
                Text::tr("Rounding the stretches was left out: at this size the search does better alone."));
        else if (run_.fitsInMemory(bytesPerChoice * choices))
            relaxation = relaxAssignment(stretches.table(problem_), run_.options().epsilon, run_);
        if (!relaxation)
            return;
        if (run_.recordsSteps())
            recordCutSteps(run_, greedy_, stretches);
        const Sequencing drawn = roundStretches(run_, stretches, std::move(*relaxation));
        if (!run_.stopped())
            adopt(sequencingLike(problem_, drawn.pieces(problem_), drawn));
    }

    void raisePrices(const Budget& budget) {
        constexpr double leastEffortOfChoice = 10;
        const double enough = run_.boundNeededFor(std::min(best_.energy, run_.energy()));
        if (run_.bound() >= enough || run_.stopped() ||
            leastEffortOfChoice * problem_.jobCount() * sizeOf(pools_.members) > effortOfLongestProof)
            return;
        PriceAscent ascent(problem_, pools_, best_, startPrices_, budget);
        ascent.climb(enough, run_.deadline(), run_.threads());
        hints_ = ascent.lateRuns();
        if (ascent.bound() > run_.bound()) {
            startPrices_ = ascent.certificate().timePrices;
            run_.prove({.timePrices = startPrices_});
        }
    }

    void roundRuns() {
        for (const ChosenRuns& runs : hints_)
            if (!run_.isOver())
                adopt(sequencingOf(problem_, pools_, runs));
        offerBest();
    }

    void search(const Wave& wave) {
        if (run_.isOver())
            return;
        const double effort = std::min(wave.mostEffort, wave.effortPerJob * problem_.jobCount());
        const double coolness = std::min(1.0, std::pow(effort / problem_.jobCount() / effortPerJobToCool, 2));
        const OrderSearch search{problem_, pools_, hints_, run_.deadline()};
        std::array<Sequencing, temperatures.size()> results;
        parallelFor(sizeOf(temperatures), run_.threads(), [&](int chain) {
            const Random random(~run_.options().seed,
                                chainsStarted_ + chain); // Apart from the draws' streams.
            results[chain] = search.anneal(best_, effort, coolness * temperatures[chain], random);
        });
        chainsStarted_ += sizeOf(temperatures);
        for (Sequencing& result : results)
            adopt(std::move(result));
        offerBest();
    }

    /// Prices and search take turns: a good order shows where cells should end, and prices where jobs should
    /// go.
    void improve() {
        if (isHurried()) {
            round();
            raisePrices(hurriedAscent);
            roundRuns();
            search(hurriedWave);
            return;
        }
        proveByShares(run_);
        search(firstWave);
        raisePrices(coarseAscent);
        roundRuns();
        round(); // Slow on a large instance, so a good answer and a good bound come first.
        offerBest();
        search(secondWave);
        raisePrices(fineAscent);
        roundRuns();
        for (const Wave& wave : lateWaves)
            search(wave);
    }

    Run& run_;
    StretchRounding rounding_;
    const ScheduleProblem& problem_;
    ProcessorPools pools_;
    int chainsStarted_ = 0;
    Sequencing greedy_;
    Sequencing best_;
    std::vector<TimePrice> startPrices_;
    std::vector<ChosenRuns> hints_;
};

} // namespace

void solveGreedily(Run& run) {
    Solver(run).solveGreedily();
}

void solveByRounding(Run& run) {
    Solver(run, StretchRounding::Always).solveByRounding();
}

void solveAsInPaper(Run& run) {
    Solver(run, StretchRounding::AsInPaper).solveByRounding();
}

void solveWell(Run& run, Effort exactSearch) {
    Solver(run).solveWell();
    branchAndBound(run, exactSearch);
    recordPolishStep(run);
}

} // namespace rubato::nonpreemptive
