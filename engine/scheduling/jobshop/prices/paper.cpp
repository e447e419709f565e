#include "engine/scheduling/jobshop/prices/relaxation.h"

#include "engine/base/text.h"
#include "engine/model/validation.h"
#include "engine/numeric/linear_program.h"
#include "engine/run/run.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

constexpr double mostRows = 20'000;
constexpr double mostPivotEffort = 1.5e7; ///< In pivots times rows.
constexpr int mostGenerations = 300;
/// The master's duals jump about, so columns are priced this far toward the best prices so far.
constexpr double smoothing = 0.8;

/// The LP of fractional.h over the configurations found so far. The first rows are the jobs'.
class Master {
public:
    /// The fractional solution's configurations make the master feasible from the start.
    Master(const Shop& shop, const FractionalSolution& start, const DualPrices& duals)
        : shop_(shop), duals_(duals), unit_(start.value / shop.jobCount()),
          rowOfCell_(duals.prices().size(), -1) {
        for (int job = 0; job < shop.jobCount(); ++job) {
            const double needed = shop.chain(job).empty() ? 0 : 1;
            program_.addRow(needed, needed);
        }
        for (int job = 0; job < shop.jobCount(); ++job)
            for (const Share& share : start.ofJob[job])
                add(job, share.configuration);
    }

    bool solve(const Run& run) {
        return program_.solve([&] { return run.stopped(); }) == LinearProgram::Status::Optimal;
    }

    double value() const { return program_.objective() * unit_; }
    double effort() const { return static_cast<double>(program_.pivots()) * program_.rowCount(); }

    /// The paper's kappa, per unit of time.
    double price(int cell) const {
        const int row = rowOfCell_[cell];
        return row < 0 ? 0 : std::max(0.0, -program_.dual(row)) * unit_ / duals_.lengthAt(cell);
    }

    /// Adds the configurations that violate a row of the dual. Returns whether there was one.
    bool addImproving(const Pricing& pricing) {
        constexpr double tolerance = 1e-7;
        bool hasAdded = false;
        for (int job = 0; job < shop_.jobCount(); ++job) {
            const JobConfiguration& configuration = pricing.ofJob[job];
            double cost = energyOf(shop_, configuration);
            for (const TimeUse& use : configuration)
                cost += use.time * price(cellOf(use));
            if (!configuration.empty() && cost / unit_ < program_.dual(job) - tolerance) {
                add(job, configuration);
                hasAdded = true;
            }
        }
        return hasAdded;
    }

    /// Of the last solve that was optimal.
    FractionalSolution fractional() const {
        constexpr double leastChance = 1e-9;
        FractionalSolution fractional{duals_.steps(), std::vector<std::vector<Share>>(shop_.jobCount())};
        for (int column = 0; const auto& [job, configuration] : columns_)
            if (const double chance = program_.value(column++); chance > leastChance)
                fractional.add(job, chance, configuration);
        makeFeasible(shop_, fractional); // The simplex method has tolerances.
        return fractional;
    }

private:
    int cellOf(const TimeUse& use) const {
        return duals_.ofProcessor(shop_.operation(use.operation).processor, use.step);
    }

    void add(int job, const JobConfiguration& configuration) {
        constexpr double leastShare = 1e-7; // Less than this of a cell only upsets the simplex method.
        std::vector<LinearProgram::Term> terms{{job, 1}};
        for (const TimeUse& use : configuration) {
            const int cell = cellOf(use);
            if (const double share = use.time / duals_.lengthAt(cell); share > leastShare) {
                if (rowOfCell_[cell] < 0)
                    rowOfCell_[cell] = program_.addRow(-infinity, 1);
                terms.push_back({rowOfCell_[cell], share});
            }
        }
        program_.addColumn(energyOf(shop_, configuration) / unit_, 0, infinity, terms);
        columns_.emplace_back(job, configuration);
    }

    const Shop& shop_;
    const DualPrices& duals_;
    double unit_;
    std::vector<int> rowOfCell_;
    LinearProgram program_;
    std::vector<std::pair<int, JobConfiguration>> columns_;
};

/// Until the value is within epsilon of what the prices prove. Returns the effort.
double generateColumns(const Shop& shop, Relaxed& relaxed, double effort, const Run& run) {
    DualPrices& best = relaxed.duals;
    DualPrices tried = best;
    Master master(shop, relaxed.fractional, best);
    double bestBound = -infinity;
    double weightOfBest = 1;
    bool isSolved = false;
    for (int round = 0; round < mostGenerations && master.effort() < effort && master.solve(run); ++round) {
        isSolved = true;
        for (int cell = 0; cell < sizeOf(tried.prices()); ++cell)
            tried.prices()[cell] = std::lerp(master.price(cell), best.prices()[cell], weightOfBest);
        const std::optional<Pricing> pricing = priceJobs(shop, tried, run);
        if (!pricing)
            break;
        if (pricing->bound > bestBound) {
            bestBound = pricing->bound;
            best.prices() = tried.prices();
        }
        if (master.value() <= bestBound * (1 + run.options().epsilon / 2))
            break;
        const bool hasAdded = master.addImproving(*pricing);
        if (!hasAdded && weightOfBest == 0)
            break;
        weightOfBest = hasAdded || weightOfBest == 1 ? smoothing : 0;
    }
    if (isSolved)
        relaxed.fractional = master.fractional();
    return master.effort();
}

bool fits(const Shop& shop, const Grids& grids, int slots) {
    return canPrice(shop, grids, slots) &&
           grids.sizeWith(slots).cells * shop.processorCount() + shop.jobCount() <= mostRows;
}

[[noreturn]] void refuseAsTooLarge(const Shop& shop, const Grids& grids, int slots) {
    int fitting = 0;
    for (int tooMany = slots; tooMany - fitting > 1;) {
        const int middle = fitting + (tooMany - fitting) / 2;
        (fits(shop, grids, middle) ? fitting : tooMany) = middle;
    }
    const double rows = grids.sizeWith(slots).cells * shop.processorCount() + shop.jobCount();
    if (fitting == 0 || jobWithoutRoom(shop, grids.with(fitting)))
        throw Error(Failure::BadInput,
                    Text::tr("The paper's linear program would have %1 rows, and no number of slots makes it "
                             "fit. Use the method \"rounding\".",
                             rows));
    throw Error(Failure::BadInput,
                Text::tr("With %1 slots the paper's linear program would have %2 rows. The largest --slots "
                         "that fits is %3.",
                         slots, rows, fitting));
}

} // namespace

std::optional<FractionalSolution> relaxAsInPaper(const Shop& shop, const Grids& grids,
                                                 std::span<const double> timeValues, const Run& run) {
    constexpr int seedingRounds = 60;
    const int asked = run.options().slotsPerJob;
    int slots = asked > 0 ? asked : grids.longestChain();
    if (!fits(shop, grids, slots))
        refuseAsTooLarge(shop, grids, slots);
    if (const std::optional<int> job = jobWithoutRoom(shop, grids.with(slots));
        job && slots < grids.longestChain())
        throw Error(Failure::BadInput,
                    {faultAt(run.instance(), {Part::Job, *job},
                             Text::tr("%1 slots are too few to give each operation its own, so the paper's "
                                      "linear program is infeasible; --slots %2 is enough",
                                      slots, grids.longestChain()))});

    double effort = run.guidance().hurry ? mostPivotEffort / 1000 : mostPivotEffort;
    return refine(
        slots, run.options().epsilon, [&](int tried, const DualPrices* coarser) -> std::optional<Relaxed> {
            // A grid twice as fine takes several times the effort.
            if (coarser && (asked > 0 || effort < 0.7 * mostPivotEffort || !fits(shop, grids, tried)))
                return std::nullopt;
            std::optional<Relaxed> relaxed =
                relaxOn(shop, grids.with(tried), timeValues, seedingRounds, coarser, run);
            if (relaxed)
                effort -= generateColumns(shop, *relaxed, effort, run);
            return relaxed;
        });
}

} // namespace rubato::jobshop
