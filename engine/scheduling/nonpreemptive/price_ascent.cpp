#include "engine/scheduling/nonpreemptive/price_ascent.h"

#include "engine/base/parallel.h"
#include "engine/scheduling/nonpreemptive/proofs.h"

#include <algorithm>
#include <array>
#include <queue>
#include <utility>

namespace rubato::nonpreemptive {
namespace {

constexpr double trendMemory = 0.8;
constexpr double spreadMemory = 0.97;
/// Overbooking below this share moves a price less than a whole step.
constexpr double smallExcess = 1e-3;
/// The prices of this last share of the rounds are averaged, and their runs sampled.
constexpr double lateShare = 0.3;
constexpr int runSamples = 24;
constexpr int fewestRounds = 20;
/// Of the power at the critical speed, below which time is worth nothing.
constexpr double idlePrice = 0.02;
constexpr double lowestPrice = 1e-300;
constexpr double highestPrice = 1e300;
/// What moving one cell's price costs, in price steps looked at.
constexpr double effortOfCell = 6;
/// Jobs are priced in this many batches, on several threads if a round takes enough effort to pay for them.
constexpr int batches = 8;
constexpr double effortWorthThreads = 40'000;

/// Keeps one time in `skip` and the last, or cuts each interval into `parts`. One of the two is 1.
std::vector<double> resampled(const std::vector<double>& times, int skip, int parts) {
    std::vector<double> result{-infinity, infinity};
    for (int index = 0; index + 1 < sizeOf(times); index += skip)
        for (int part = 0; part < parts; ++part)
            result.push_back(std::lerp(times[index], times[index + 1], 1.0 * part / parts));
    if (!times.empty())
        result.push_back(times.back());
    sortUnique(result);
    return result;
}

/// Calls visit(cell, overlap) for the cells of the curve that meet this span.
template <class Visit>
void forEachOverlap(const PriceCurve& curve, double start, double end, const Visit& visit) {
    for (int cell = curve.stepAt(start); curve.times[cell] < end; ++cell)
        visit(cell, std::min(end, curve.times[cell + 1]) - std::max(start, curve.times[cell]));
}

double lengthOf(const PriceCurve& curve, int cell) {
    return curve.times[cell + 1] - curve.times[cell];
}

} // namespace

PriceAscent::PriceAscent(const ScheduleProblem& problem, const ProcessorPools& pools, const Sequencing& guide,
                         std::span<const TimePrice> start, const Budget& budget)
    : pools_(pools), budget_(budget), runs_(problem.jobCount()) {
    for (int job = 0; job < problem.jobCount(); ++job)
        choices_.push_back(pools.choices(problem, job));
    for (const std::vector<int>& members : pools.members)
        ofPool_.push_back({problem.power(members.front()), sizeOf(members)});
    layOutCells(guide);
    setStartPrices(start);
}

void PriceAscent::layOutCells(const Sequencing& guide) {
    for (const std::vector<Choice>& choices : choices_) {
        for (const Choice& choice : choices) {
            std::vector<double>& times = ofPool_[choice.processor].curve.times;
            times.insert(times.end(), {choice.release, choice.deadline});
        }
    }
    for (int processor = 0; processor < sizeOf(guide.sequences); ++processor)
        for (const Stint& stint : guide.sequences[processor])
            ofPool_[pools_.poolOf[processor]].curve.times.push_back(stint.end);

    double effort = 0;
    for (PoolPrices& pool : ofPool_) {
        sortUnique(pool.curve.times);
        // The certificate repeats a pool's prices for each member.
        effort += (effortOfCell + pool.processors) * sizeOf(pool.curve.times);
    }
    for (const std::vector<Choice>& choices : choices_) {
        for (const Choice& choice : choices) {
            const PriceCurve& curve = ofPool_[choice.processor].curve;
            effort += 3 * (curve.stepAt(choice.deadline) - curve.stepAt(choice.release));
        }
    }
    const double skip = std::ceil(effort / std::min(budget_.effort / fewestRounds, effortOfLongestProof));
    const double parts =
        std::clamp(budget_.effort / (budget_.mostRounds * effort), 1.0, 1.0 * budget_.mostParts);
    for (PoolPrices& pool : ofPool_) {
        pool.curve.times = resampled(pool.curve.times, static_cast<int>(skip), static_cast<int>(parts));
        pool.curve.price.assign(pool.curve.times.size() - 1, infinity);
        pool.cells.resize(pool.curve.price.size());
    }
}

/// A price of 0 could never be multiplied up, so an idle cell begins at what its slowest job would pay alone.
void PriceAscent::setStartPrices(std::span<const TimePrice> start) {
    for (const std::vector<Choice>& choices : choices_) {
        for (const Choice& choice : choices) {
            PoolPrices& pool = ofPool_[choice.processor];
            const double speed = choice.weight / choice.window();
            const double alone =
                std::max(pool.power.timePrice(speed), idlePrice * pool.power.at(pool.power.criticalSpeed()));
            forEachOverlap(pool.curve, choice.release, choice.deadline, [&](int cell, double) {
                pool.curve.price[cell] = std::min(pool.curve.price[cell], std::min(alone, highestPrice));
            });
        }
    }
    for (const TimePrice& step : start) {
        PoolPrices& pool = ofPool_[pools_.poolOf[step.processor]];
        forEachOverlap(pool.curve, step.start, step.end, [&](int cell, double overlap) {
            pool.cells[cell].priceSum +=
                step.price * (overlap / lengthOf(pool.curve, cell)) / pool.processors;
        });
    }
    for (PoolPrices& pool : ofPool_) {
        const double top = pool.power.topSpeed(); // The price of overload is far too high for a start.
        for (int cell = 0; double& price : pool.curve.price) {
            const double given = std::min(std::exchange(pool.cells[cell++].priceSum, 0), highestPrice);
            if (price == infinity || pool.power.isLinear())
                price = 0;
            else if (given > 0)
                price = top < infinity ? std::min(given, pool.power.workPrice(top, top)) : given;
        }
    }
}

void PriceAscent::climb(double enough, const Deadline& deadline, int threads) {
    if (!priceJobs(deadline, threads))
        return;
    const int rounds = static_cast<int>(std::min(budget_.effort / effortOfRound_, 1.0 * budget_.mostRounds));
    const int lateRounds = static_cast<int>(std::ceil(lateShare * rounds));
    const int samplePeriod = std::max(1, lateRounds / runSamples);
    for (int round = 0; round < rounds; ++round) {
        if (bound_ >= enough)
            return;
        movePrices(budget_.firstStep * std::pow(budget_.lastStep / budget_.firstStep, 1.0 * round / rounds),
                   round);
        if (!priceJobs(deadline, threads))
            return;
        if (round < rounds - lateRounds)
            continue;
        if (round % samplePeriod == 0)
            lateRuns_.push_back(runs_);
        for (PoolPrices& pool : ofPool_)
            for (int cell = 0; cell < sizeOf(pool.cells); ++cell)
                pool.cells[cell].priceSum += pool.curve.price[cell] / lateRounds;
    }
    // The bound is concave, so the mean of prices that swing around the top proves more than they do.
    for (PoolPrices& pool : ofPool_)
        for (int cell = 0; cell < sizeOf(pool.cells); ++cell)
            pool.curve.price[cell] = std::exchange(pool.cells[cell].priceSum, 0);
    priceJobs(deadline, threads);
}

/// Returns false if the deadline cut the round short.
bool PriceAscent::priceJobs(const Deadline& deadline, int threads) {
    double bound = 0;
    const bool isWorthThreads = effortOfRound_ > effortWorthThreads;
    effortOfRound_ = 1;
    for (PoolPrices& pool : ofPool_) {
        pool.pricer.setPrices(pool.curve, pool.power);
        for (int cell = 1; cell + 1 < sizeOf(pool.cells); ++cell)
            bound -= pool.processors * pool.curve.price[cell] * lengthOf(pool.curve, cell);
        effortOfRound_ += effortOfCell * sizeOf(pool.cells);
    }
    std::array<double, batches> costs{};
    std::array<double, batches> efforts{};
    parallelFor(batches, isWorthThreads ? threads : 1, [&](int batch) {
        double cost = 0;
        double effort = 0;
        const int end = deadline.passed() ? 0 : sizeOf(runs_) * (batch + 1) / batches;
        for (int job = sizeOf(runs_) * batch / batches; job < end; ++job) {
            double least = infinity;
            for (const Choice& choice : choices_[job]) {
                const PricedRun run = ofPool_[choice.processor].pricer.cheapest(choice);
                effort += run.effort + effortOfCell;
                if (run.cost <= least) {
                    least = run.cost;
                    runs_[job] = {choice.processor, run.start, run.end};
                }
            }
            cost += choices_[job].empty() ? 0 : least;
        }
        costs[batch] = cost;
        efforts[batch] = effort;
    });
    bound += sumOf(costs);
    effortOfRound_ += sumOf(efforts);
    if (deadline.passed() || !std::isfinite(bound))
        return false;
    if (bound > bound_) {
        bound_ = bound;
        bestCurves_ = listOf(ofPool_, &PoolPrices::curve);
    }
    return true;
}

void PriceAscent::movePrices(double step, int round) {
    for (const ChosenRun& chosen : runs_)
        if (chosen.pool >= 0)
            forEachOverlap(
                ofPool_[chosen.pool].curve, chosen.start, chosen.end,
                [&](int cell, double overlap) { ofPool_[chosen.pool].cells[cell].booked += overlap; });
    const double spreadGain = std::max(1 - spreadMemory, 1.0 / (round + 1));
    for (PoolPrices& pool : ofPool_) {
        for (int index = 0; index < sizeOf(pool.cells); ++index) {
            Cell& cell = pool.cells[index];
            const double excess =
                std::exchange(cell.booked, 0) / lengthOf(pool.curve, index) / pool.processors - 1;
            cell.trend += (1 - trendMemory) * (excess - cell.trend);
            cell.spread += spreadGain * (excess * excess - cell.spread);
            if (double& price = pool.curve.price[index]; price > 0)
                price =
                    std::clamp(price * std::exp(step * cell.trend / (std::sqrt(cell.spread) + smallExcess)),
                               lowestPrice, highestPrice);
        }
    }
}

Certificate PriceAscent::certificate() const {
    Certificate certificate;
    for (int pool = 0; const PriceCurve& curve : bestCurves_)
        for (const int processor : pools_.members[pool++])
            for (int cell = 0; cell < sizeOf(curve.price); ++cell)
                if (curve.price[cell] > 0)
                    certificate.timePrices.push_back(
                        {processor, -1, curve.times[cell], curve.times[cell + 1], curve.price[cell]});
    return certificate;
}

Sequencing sequencingOf(const ScheduleProblem& problem, const ProcessorPools& pools, const ChosenRuns& runs) {
    using FreeFrom = std::pair<double, int>; // A time, and a processor.
    std::vector<std::priority_queue<FreeFrom, std::vector<FreeFrom>, std::greater<>>> processors(
        pools.members.size());
    for (int processor = 0; processor < problem.processorCount(); ++processor)
        processors[pools.poolOf[processor]].emplace(-infinity, processor);
    std::vector<std::pair<double, int>> byStart;
    for (int job = 0; job < sizeOf(runs); ++job)
        if (runs[job].pool >= 0)
            byStart.emplace_back(runs[job].start, job);
    std::ranges::sort(byStart);

    Sequencing sequencing{std::vector<Sequence>(problem.processorCount())};
    for (const auto& [start, job] : byStart) {
        const ChosenRun& chosen = runs[job];
        const auto [freeFrom, processor] = processors[chosen.pool].top();
        processors[chosen.pool].pop();
        processors[chosen.pool].emplace(std::max(freeFrom, chosen.end), processor);
        Stint& stint =
            sequencing.sequences[processor].emplace_back(Stint::of(job, *problem.choice(job, processor)));
        stint.start = chosen.start;
        stint.end = chosen.end;
    }
    sequencing.orderAndPull(problem);
    return sequencing;
}

} // namespace rubato::nonpreemptive
