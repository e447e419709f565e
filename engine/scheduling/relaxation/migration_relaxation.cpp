// In the dual, each interval has a price for each pool's time and one for each job's own. A task pays both,
// so there is one curve for each task, pool and interval, and no coupling.
#include "engine/scheduling/relaxation/migration_relaxation.h"

#include "engine/base/basics.h"
#include "engine/scheduling/common/speed_prices.h"
#include "engine/scheduling/relaxation/relaxing.h"

namespace rubato {
namespace {

class ProgramBuilder {
public:
    ProgramBuilder(const MigrationRelaxation& layout, const ScheduleProblem& problem, const PriceUnits& units,
                   const Tilt& tilt)
        : layout_(layout), problem_(problem), units_(units), program_(0),
          poolPrices_(std::size_t{1} * layout.grid.size() * layout.pools.count(), -1),
          jobPrices_(layout.grid.size(), {-1, -1}) {
        std::size_t curves = 0;
        for (const PoolUse& use : layout.uses) {
            curves += use.intervals.size();
            if (tasks_.empty() || tasks_.back() != use.task) {
                tasks_.push_back(use.task);
                lastIntervals_.push_back(0);
            }
            lastIntervals_.back() = std::max(lastIntervals_.back(), use.intervals.end);
        }
        program_ = PriceProgram(sizeOf(tasks_));
        program_.curves.reserve(curves);
        ofPool_ = program_.addArcs(layout.pools.table.power, units);
        for (int workPrice = 0; const PoolUse& use : layout.uses) {
            workPrice += tasks_[workPrice] == use.task ? 0 : 1;
            addCurves(use, workPrice, tilt);
        }
        addOrders();
    }

    const PriceProgram& program() const { return program_; }

    /// Of each task.
    std::vector<double> workPrices(const PriceSolution& solution) const {
        std::vector<double> prices(problem_.taskCount(), 0);
        for (int workPrice = 0; const int task : tasks_)
            prices[task] = solution.prices[workPrice++] * units_.energy;
        return prices;
    }

    std::vector<TimePrice> timePrices(const PriceSolution& solution) const {
        std::vector<TimePrice> steps;
        auto price = poolPrices_.begin();
        for (int interval = 0; interval < layout_.grid.size(); ++interval)
            for (int pool = 0; pool < layout_.pools.count(); ++pool, ++price)
                if (*price >= 0)
                    steps.push_back({pool, -1, layout_.grid.start(interval), layout_.grid.end(interval),
                                     solution.prices[*price] * (units_.energy / units_.time)});
        return steps;
    }

private:
    void addCurves(const PoolUse& use, int workPrice, const Tilt& tilt) {
        const int pool = use.choice.processor;
        const int job = problem_.jobOf(use.task);
        PriceProgram::Curve curve = ofPool_[pool];
        curve.weight = use.choice.weight;
        curve.workPrice = workPrice;
        for (int interval = use.intervals.first; interval < use.intervals.end; ++interval) {
            const double length = layout_.grid.length(interval) / units_.time;
            auto& [owner, jobPrice] = jobPrices_[interval];
            if (owner != job) {
                owner = job;
                jobPrice = program_.addPrice(length, 1 / length);
                allJobPrices_.push_back(jobPrice);
            }
            const double capacity = layout_.pools.size(pool) * length;
            int& poolPrice = poolPrices_[std::size_t{1} * interval * layout_.pools.count() + pool];
            if (poolPrice < 0)
                poolPrice = program_.addPrice(capacity, 1 / capacity);
            program_.start[jobPrice] += 1 / length;
            program_.start[poolPrice] += 1 / capacity;
            curve.first = jobPrice;
            curve.second = poolPrice;
            program_.curves.push_back(curve);
            // The arc of overload does not depend on the interval, so once is enough.
            if (interval == use.intervals.first && layout_.pools.table.power[pool].topSpeed() < infinity)
                --curve.endArc;
            if (tilt)
                program_.curves.back().weight *=
                    1 +
                    tilt(use.task, pool, layout_.grid.start(interval) + layout_.grid.length(interval) / 2);
        }
    }

    /// With the intervals gone first, tasks are coupled only while they overlap, and going by deadline
    /// adds no more. Where many tasks share few intervals, the other way round is cheaper.
    void addOrders() {
        const std::vector<int> workPrices =
            orderBy(sizeOf(tasks_), [&](int own) { return lastIntervals_[own]; });
        std::vector<int> intervals = allJobPrices_;
        std::ranges::copy_if(poolPrices_, std::back_inserter(intervals),
                             [](int price) { return price >= 0; });
        program_.orders = {intervals, workPrices};
        program_.orders[0].insert(program_.orders[0].end(), workPrices.begin(), workPrices.end());
        program_.orders[1].insert(program_.orders[1].end(), intervals.begin(), intervals.end());
    }

    const MigrationRelaxation& layout_;
    const ScheduleProblem& problem_;
    PriceUnits units_;
    PriceProgram program_;
    std::vector<PriceProgram::Curve> ofPool_;
    std::vector<int> tasks_;
    std::vector<int> lastIntervals_;
    std::vector<int> poolPrices_;                ///< By interval, then pool.
    std::vector<std::pair<int, int>> jobPrices_; ///< The latest job in each interval, and its price.
    std::vector<int> allJobPrices_;
};

} // namespace

std::optional<MigrationRelaxation> relaxMigration(const PooledTable& pools, double tolerance, Run& run,
                                                  const Tilt& tilt, double reserve) {
    if (run.stopped())
        return std::nullopt;
    const ScheduleProblem& problem = *run.schedule();
    MigrationRelaxation relaxation{pools, TimeGrid(pools.table)};
    for (int task = 0; task < sizeOf(pools.table.ofTask); ++task)
        for (const Choice& choice : pools.table.ofTask[task])
            relaxation.uses.push_back({task, choice, relaxation.grid.windowOf(choice)});
    constexpr double arcsAsTimes = priceProgramBytesPerArc / priceProgramBytesPerTime;
    const double times = sumOf(relaxation.uses, [&](const PoolUse& use) {
        return use.intervals.size() *
               (1 + arcsAsTimes * sizeOf(pools.table.power[use.choice.processor].hull()));
    });
    std::optional<PriceUnits> units = unitsOf(pools);
    if (!units || !run.fitsInMemory(times * priceProgramBytesPerTime))
        return std::nullopt;
    units->reserve = reserve;
    if (reserve > 0) // Rougher times would use the reserve up.
        tolerance = std::min(tolerance, reserve / 200);
    const ProgramBuilder builder(relaxation, problem, *units, tilt);
    const std::optional<PriceSolution> solution = solvePrices(builder.program(), times, tolerance, run);
    if (!solution)
        return std::nullopt;

    for (int curve = 0; PoolUse & use : relaxation.uses) {
        for (const int end = curve + use.intervals.size(); curve < end; ++curve) {
            use.times.push_back(solution->curveTimes[curve] * units->time);
            use.shares.push_back(solution->curveShares[curve]);
        }
    }
    relaxation.certificate = workPriceCertificate(problem, builder.workPrices(*solution));
    relaxation.timePrices = builder.timePrices(*solution);
    return relaxation;
}

std::optional<MigrationRelaxation> relaxMigration(Run& run, double tolerance) {
    if (run.stopped() || !tableFitsInMemory(run))
        return std::nullopt;
    return relaxMigration(PooledTable(run.schedule()->table()), tolerance, run);
}

} // namespace rubato
