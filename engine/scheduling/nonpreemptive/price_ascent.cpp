#include "engine/scheduling/nonpreemptive/price_ascent.h"

#include "engine/base/parallel.h"
#include "engine/scheduling/nonpreemptive/proofs.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <queue>
#include <utility>

namespace rubato::nonpreemptive {
namespace {

constexpr double trendMemory = 0.8;
constexpr double spreadMemory = 0.97;
/// Overbooking below this share moves a price less than a whole step.
constexpr double calm = 1e-3;
/// The prices of this last share of the rounds are averaged, and their bids sampled.
constexpr double lateShare = 0.3;
constexpr int bidSamples = 24;
constexpr int fewestRounds = 20;
constexpr double lowestPrice = 1e-300;
constexpr double highestPrice = 1e300;
/// What moving one cell's price costs, in price steps looked at.
constexpr double effortOfCell = 6;
/// Jobs bid in this many batches, on several threads if a round takes enough effort to pay for them.
constexpr int batches = 8;
constexpr double effortWorthThreads = 40'000;

void sortAndMerge(std::vector<double>& times) {
    std::ranges::sort(times);
    times.erase(std::unique(times.begin(), times.end()), times.end());
}

/// Keeps one time in `skip` and the last, or cuts each interval into `parts`. One of the two is 1.
std::vector<double> resampled(const std::vector<double>& times, int skip, int parts) {
    std::vector<double> result{-infinity, infinity};
    for (int index = 0; index + 1 < sizeOf(times); index += skip)
        for (int part = 0; part < parts; ++part)
            result.push_back(std::lerp(times[index], times[index + 1], 1.0 * part / parts));
    if (!times.empty())
        result.push_back(times.back());
    sortAndMerge(result);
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

PriceAscent::PriceAscent(const ScheduleProblem& problem, const ProcessorGroups& groups,
                         const Timetable& guide, std::span<const TimePrice> start, const Stage& stage)
    : members_(groups), stage_(stage), bids_(problem.jobCount()) {
    for (int job = 0; job < problem.jobCount(); ++job)
        choices_.push_back(groups.choices(problem, job));
    for (const std::vector<int>& members : groups.members)
        groups_.push_back({problem.alpha(members.front()), sizeOf(members)});
    layOutCells(guide);
    setStartPrices(start);
}

void PriceAscent::layOutCells(const Timetable& guide) {
    for (const std::vector<Choice>& choices : choices_) {
        for (const Choice& choice : choices) {
            std::vector<double>& times = groups_[choice.processor].curve.times;
            times.insert(times.end(), {choice.release, choice.deadline});
        }
    }
    for (int processor = 0; processor < sizeOf(guide.lanes); ++processor)
        for (const Stint& stint : guide.lanes[processor])
            groups_[members_.groupOf[processor]].curve.times.push_back(stint.end);

    double effort = 0;
    for (Group& group : groups_) {
        sortAndMerge(group.curve.times);
        // The certificate repeats a group's prices for each member.
        effort += (effortOfCell + group.seats) * sizeOf(group.curve.times);
    }
    for (const std::vector<Choice>& choices : choices_) {
        for (const Choice& choice : choices) {
            const PriceCurve& curve = groups_[choice.processor].curve;
            effort += 3 * (curve.stepAt(choice.deadline) - curve.stepAt(choice.release));
        }
    }
    const double skip = std::ceil(effort / std::min(stage_.effort / fewestRounds, effortOfLongestProof));
    const double parts =
        std::clamp(stage_.effort / (stage_.mostRounds * effort), 1.0, 1.0 * stage_.mostParts);
    for (Group& group : groups_) {
        group.curve.times = resampled(group.curve.times, static_cast<int>(skip), static_cast<int>(parts));
        group.curve.price.assign(group.curve.times.size() - 1, infinity);
        group.cells.resize(group.curve.price.size());
    }
}

/// A price of 0 could never be multiplied up, so an idle cell begins at what its slowest job would pay alone.
void PriceAscent::setStartPrices(std::span<const TimePrice> start) {
    for (const std::vector<Choice>& choices : choices_) {
        for (const Choice& choice : choices) {
            Group& group = groups_[choice.processor];
            const double alone =
                priceOfSpeed(choice.weight / (choice.deadline - choice.release), group.alpha);
            forEachOverlap(group.curve, choice.release, choice.deadline, [&](int cell, double) {
                group.curve.price[cell] = std::min(group.curve.price[cell], std::min(alone, highestPrice));
            });
        }
    }
    for (const TimePrice& step : start) {
        Group& group = groups_[members_.groupOf[step.processor]];
        forEachOverlap(group.curve, step.start, step.end, [&](int cell, double overlap) {
            group.cells[cell].priceSum += step.price * (overlap / lengthOf(group.curve, cell)) / group.seats;
        });
    }
    for (Group& group : groups_) {
        for (int cell = 0; double& price : group.curve.price) {
            const double given = std::min(std::exchange(group.cells[cell++].priceSum, 0), highestPrice);
            if (price == infinity || group.alpha == 1)
                price = 0;
            else if (given > 0)
                price = given;
        }
    }
}

void PriceAscent::climb(double enough, const Deadline& deadline, int threads) {
    if (!takeBids(deadline, threads))
        return;
    const int rounds = static_cast<int>(std::min(stage_.effort / effortOfRound_, 1.0 * stage_.mostRounds));
    const int lateRounds = static_cast<int>(std::ceil(lateShare * rounds));
    const int samplePeriod = std::max(1, lateRounds / bidSamples);
    for (int round = 0; round < rounds; ++round) {
        if (bound_ >= enough)
            return;
        movePrices(stage_.firstStep * std::pow(stage_.lastStep / stage_.firstStep, 1.0 * round / rounds),
                   round);
        if (!takeBids(deadline, threads))
            return;
        if (round < rounds - lateRounds)
            continue;
        if (round % samplePeriod == 0)
            lateBids_.push_back(bids_);
        for (Group& group : groups_)
            for (int cell = 0; cell < sizeOf(group.cells); ++cell)
                group.cells[cell].priceSum += group.curve.price[cell] / lateRounds;
    }
    // The bound is concave, so the mean of prices that swing around the top proves more than they do.
    for (Group& group : groups_)
        for (int cell = 0; cell < sizeOf(group.cells); ++cell)
            group.curve.price[cell] = std::exchange(group.cells[cell].priceSum, 0);
    takeBids(deadline, threads);
}

/// Returns false if the deadline cut the round short.
bool PriceAscent::takeBids(const Deadline& deadline, int threads) {
    double bound = 0;
    const bool isWorthThreads = effortOfRound_ > effortWorthThreads;
    effortOfRound_ = 1;
    for (Group& group : groups_) {
        group.market.setPrices(group.curve, group.alpha);
        for (int cell = 1; cell + 1 < sizeOf(group.cells); ++cell)
            bound -= group.seats * group.curve.price[cell] * lengthOf(group.curve, cell);
        effortOfRound_ += effortOfCell * sizeOf(group.cells);
    }
    std::array<double, batches> costs{};
    std::array<double, batches> efforts{};
    parallelFor(batches, isWorthThreads ? threads : 1, [&](int batch) {
        double cost = 0;
        double effort = 0;
        const int end = deadline.passed() ? 0 : sizeOf(bids_) * (batch + 1) / batches;
        for (int job = sizeOf(bids_) * batch / batches; job < end; ++job) {
            double least = infinity;
            for (const Choice& choice : choices_[job]) {
                const PricedRun run = groups_[choice.processor].market.cheapest(choice);
                effort += run.effort + effortOfCell;
                if (run.cost <= least) {
                    least = run.cost;
                    bids_[job] = {choice.processor, run.start, run.end};
                }
            }
            cost += choices_[job].empty() ? 0 : least;
        }
        costs[batch] = cost;
        efforts[batch] = effort;
    });
    bound += std::accumulate(costs.begin(), costs.end(), 0.0);
    effortOfRound_ += std::accumulate(efforts.begin(), efforts.end(), 0.0);
    if (deadline.passed() || !std::isfinite(bound))
        return false;
    if (bound > bound_) {
        bound_ = bound;
        bestCurves_.resize(groups_.size());
        for (int group = 0; group < sizeOf(groups_); ++group)
            bestCurves_[group] = groups_[group].curve;
    }
    return true;
}

void PriceAscent::book(const Bid& bid) {
    Group& group = groups_[bid.group];
    forEachOverlap(group.curve, bid.start, bid.end,
                   [&](int cell, double overlap) { group.cells[cell].booked += overlap; });
}

void PriceAscent::movePrices(double step, int round) {
    for (const Bid& bid : bids_)
        if (bid.group >= 0)
            book(bid);
    const double spreadGain = std::max(1 - spreadMemory, 1.0 / (round + 1));
    for (Group& group : groups_) {
        for (int index = 0; index < sizeOf(group.cells); ++index) {
            Cell& cell = group.cells[index];
            const double excess =
                std::exchange(cell.booked, 0) / lengthOf(group.curve, index) / group.seats - 1;
            cell.trend += (1 - trendMemory) * (excess - cell.trend);
            cell.spread += spreadGain * (excess * excess - cell.spread);
            if (double& price = group.curve.price[index]; price > 0)
                price = std::clamp(price * std::exp(step * cell.trend / (std::sqrt(cell.spread) + calm)),
                                   lowestPrice, highestPrice);
        }
    }
}

Certificate PriceAscent::certificate() const {
    Certificate certificate;
    for (int group = 0; const PriceCurve& curve : bestCurves_)
        for (const int processor : members_.members[group++])
            for (int cell = 0; cell < sizeOf(curve.price); ++cell)
                if (curve.price[cell] > 0)
                    certificate.timePrices.push_back(
                        {processor, -1, curve.times[cell], curve.times[cell + 1], curve.price[cell]});
    return certificate;
}

Timetable timetableOf(const ScheduleProblem& problem, const ProcessorGroups& groups, const Bids& bids) {
    using Seat = std::pair<double, int>; // From when a processor is free.
    std::vector<std::priority_queue<Seat, std::vector<Seat>, std::greater<>>> seats(groups.members.size());
    for (int processor = 0; processor < problem.processorCount(); ++processor)
        seats[groups.groupOf[processor]].emplace(-infinity, processor);
    std::vector<std::pair<double, int>> byStart;
    for (int job = 0; job < sizeOf(bids); ++job)
        if (bids[job].group >= 0)
            byStart.emplace_back(bids[job].start, job);
    std::ranges::sort(byStart);

    Timetable timetable{std::vector<Lane>(problem.processorCount())};
    for (const auto& [start, job] : byStart) {
        const Bid& bid = bids[job];
        const auto [freeFrom, processor] = seats[bid.group].top();
        seats[bid.group].pop();
        seats[bid.group].emplace(std::max(freeFrom, bid.end), processor);
        Stint& stint =
            timetable.lanes[processor].emplace_back(Stint::of(job, *problem.choice(job, processor)));
        stint.start = bid.start;
        stint.end = bid.end;
    }
    timetable.orderAndPull(problem);
    return timetable;
}

} // namespace rubato::nonpreemptive
