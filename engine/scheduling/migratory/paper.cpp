#include "engine/scheduling/migratory/migratory.h"

#include "engine/base/basics.h"
#include "engine/base/text.h"
#include "engine/scheduling/common/assignment.h"
#include "engine/scheduling/common/speed_prices.h"
#include "engine/scheduling/migratory/paper_schedule.h"
#include "engine/scheduling/migratory/schedule.h"

#include <algorithm>
#include <array>

namespace rubato::migratory {
namespace {

/// Duals jump from one extreme to another, so the oracle is asked at a mix of them and the best prices so
/// far. These are the duals' shares, tried in turn until one gives a column.
constexpr std::array dualShares{0.3, 0.6, 1.0};
/// When no column is left but the gap is still open, the speeds get this much finer, this many times.
constexpr double refinement = 4;
constexpr int mostRefinements = 3;
/// Of epsilon: what all discounts on the duals may cost the bound.
constexpr double shareOfDiscounts = 0.2;
constexpr int mostRounds = 5000;
constexpr int roundsBetweenOffers = 16;
constexpr double bytesPerChoice = 150;
/// More would take longer to set up than Stop may.
constexpr double mostFirstColumns = 300'000;

class ColumnGeneration {
public:
    explicit ColumnGeneration(Run& run)
        : run_(run), problem_(*run.schedule()), table_(problem_.table()), oracle_(table_) {}

    void solve() {
        // An additive epsilon is measured against the energy, of which only an estimate is known yet.
        double alone = 0;
        for (int job = 0; job < problem_.jobCount(); ++job)
            alone += problem_.isFree(job) ? 0 : table_.energyAlone(cheapestAlone(job));
        setGrid(alone, 0);
        std::vector<SpeedConfiguration> first = firstConfigurations();
        tryPrices(bestPrices_);
        ConfigurationMaster master(table_, oracle_.intervals(), std::move(first), firstEnergy_);
        generate(master);

        const ConfigurationSchedule schedule(problem_, oracle_.intervals(), master.uses());
        if (!run_.withinGap() && !schedule.pieces().empty())
            run_.offer(schedule.pieces());
        if (run_.recordsSteps() && run_.hasSolution())
            schedule.recordSteps(run_);
    }

private:
    const Choice& cheapestAlone(int job) const {
        return *std::ranges::min_element(table_.ofTask[job], {},
                                         [&](const Choice& choice) { return table_.energyAlone(choice); });
    }

    /// Each job runs alone, fast enough to leave every other job of each interval an equal share of it.
    /// Also sets the first prices: what each job would pay if it were the only one.
    std::vector<SpeedConfiguration> firstConfigurations() {
        std::vector<Runner> runners;
        std::vector<int> crowd(oracle_.intervals().size(), 0);
        double columns = 0;
        for (int job = 0; job < problem_.jobCount() && columns <= mostFirstColumns; ++job) {
            if (problem_.isFree(job))
                continue;
            runners.push_back({job, &cheapestAlone(job)});
            for (auto [interval, end] = oracle_.intervals().windowOf(*runners.back().choice); interval < end;
                 ++interval, ++columns)
                ++crowd[interval];
        }
        if (columns > mostFirstColumns)
            throw Error(Failure::BadInput,
                        Text::tr("The paper's linear program would start with over %1 variables. "
                                 "Use the method \"best\".",
                                 mostFirstColumns));
        std::vector<SpeedConfiguration> configurations;
        bestPrices_.assign(problem_.jobCount(), 0);
        for (Runner& runner : runners) {
            const Choice& choice = *runner.choice;
            const Power& power = problem_.power(choice.processor);
            const auto [first, end] = oracle_.intervals().windowOf(choice);
            const int rivals = *std::max_element(crowd.begin() + first, crowd.begin() + end);
            runner.speed = grid_.atLeast(rivals * choice.weight / choice.window());
            firstEnergy_ += choice.weight * power.energyPerWork(runner.speed);
            bestPrices_[runner.job] = power.alpha() * table_.energyAlone(choice);
            for (int interval = first; interval < end; ++interval)
                configurations.push_back({interval, {runner}});
        }
        return configurations;
    }

    void setGrid(double energy, int refinements) {
        const SolveOptions& options = run_.options();
        const double error = options.additive ? std::min(1.0, options.epsilon / energy) : options.epsilon;
        grid_ = SpeedGrid::within(error / std::pow(refinement, refinements), problem_.largestAlpha(),
                                  problem_.jobCount());
    }

    /// The proof knows no fastest speed, so no price may make a job want more. At alpha 1 that limit is its
    /// weight.
    void tryPrices(std::vector<double> prices) {
        for (int job = 0; double& price : prices) {
            for (const Choice& choice : table_.ofTask[job])
                price = std::min(
                    price, problem_.power(choice.processor).workPrice(choice.weight, grid_.fastest(choice)));
            if (problem_.isFree(job++) || !(price < infinity))
                price = 0;
        }
        if (const double bound = run_.prove(workPriceCertificate(problem_, prices)); bound > bestBound_) {
            bestBound_ = bound;
            bestPrices_ = std::move(prices);
        }
    }

    /// GLPK's duals have small absolute errors. For a tiny job, or at an alpha near 1, that is enough to
    /// outbid all others, which hides useful columns and spoils the bound. A small discount on every price
    /// cures both.
    bool addColumns(ConfigurationMaster& master) {
        const double discount =
            shareOfDiscounts * (run_.bound() - run_.boundNeededFor(run_.bound())) / problem_.jobCount();
        for (const double share : dualShares) {
            std::vector<double> prices(bestPrices_.size());
            for (int job = 0; job < sizeOf(prices); ++job)
                prices[job] = std::lerp(bestPrices_[job], std::max(0.0, master.price(job) - discount), share);
            tryPrices(prices);
            oracle_.setPrices(prices, grid_);
            bool hasAdded = false;
            for (int interval = 0; interval < oracle_.intervals().size() && !run_.stopped(); ++interval)
                hasAdded |= master.addIfUseful(oracle_.best(interval));
            if (hasAdded || run_.stopped())
                return hasAdded;
        }
        return false;
    }

    void generate(ConfigurationMaster& master) {
        int refinements = 0;
        for (int round = 1; round <= mostRounds && master.solve(run_.deadline()); ++round) {
            const bool hasNewColumns = addColumns(master);
            const ConfigurationSchedule schedule(problem_, oracle_.intervals(), master.uses());
            if (round % roundsBetweenOffers == 0 || run_.bound() >= run_.boundNeededFor(schedule.energy()))
                run_.offer(schedule.pieces());
            if (run_.withinGap() || (!hasNewColumns && ++refinements > mostRefinements))
                return;
            if (run_.options().additive || !hasNewColumns)
                setGrid(run_.bound(), refinements);
        }
    }

    Run& run_;
    const ScheduleProblem& problem_;
    ChoiceTable table_;
    MatchingOracle oracle_;
    SpeedGrid grid_;
    double firstEnergy_ = 0;
    std::vector<double> bestPrices_;
    double bestBound_ = -infinity;
};

/// With work of very different sizes and a tiny epsilon, GLPK's precision can run out first.
void finishInContinuousTime(Run& run) {
    constexpr double tolerance = 1e-8;
    const std::optional<MigrationRelaxation> relaxation = relaxMigration(run, tolerance);
    if (!relaxation)
        return;
    run.note(Text::tr("The paper's linear program stalled short of epsilon."));
    run.prove(relaxation->certificate);
    if (const double before = run.energy(); run.offer(scheduleOf(run, *relaxation, 0)) < before)
        run.creditTo(Method::Best);
}

} // namespace

void solveAsInPaper(Run& run) {
    if (!run.fitsInMemory(bytesPerChoice * run.schedule()->choiceCount()))
        return;
    ColumnGeneration(run).solve();
    if (!run.isOver())
        finishInContinuousTime(run);
    if (run.withinGap())
        return;
    const double before = run.energy();
    offerGreedyAssignment(run);
    if (run.energy() < before)
        run.creditTo(Method::Greedy);
}

} // namespace rubato::migratory
