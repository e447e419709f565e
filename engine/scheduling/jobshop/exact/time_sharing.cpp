#include "engine/scheduling/jobshop/exact/time_sharing.h"

#include <array>

namespace rubato::jobshop {

namespace {

template <class Value>
using ForEachOperation = std::array<Value, largestSet>;

class Sharer {
public:
    Sharer(const Shop& shop, const TimeGrid& grid, const HandoverOrder& order, TimeSharing& sharing)
        : shop_(shop), grid_(grid), order_(order), sharing_(sharing), allowed_(grid.size(), 0) {
        for (int one = 0; one < shop.operationCount(); ++one) {
            const CellRange window = order.windowOf(one);
            for (int interval = window.first; interval < window.end; ++interval)
                allowed_[interval] |= only(one);
            for (int other = 0; other < shop.operationCount(); ++other)
                onProcessor_[one] |=
                    shop.operation(other).processor == shop.operation(one).processor ? only(other) : 0;
            for (int other = shop.firstOperation(shop.operation(one).job);
                 other < shop.firstOperation(shop.operation(one).job + 1); ++other)
                inJob_[one] |= only(other);
            const OperationSet waiting = order.waitingFor(one);
            conflicts_[one] |= onProcessor_[one] | waiting;
            forEachIn(waiting, [&](int other) { conflicts_[other] |= only(one); });
        }
    }

    /// False if some operation has no window.
    bool fitToOrder() {
        OperationSet running = 0;
        for (int interval = 0; interval < grid_.size(); ++interval) {
            for (Phase& phase : sharing_.ofInterval[interval]) {
                phase.running &= allowed_[interval];
                forEachIn(phase.running, [&](int one) {
                    phase.running &=
                        (phase.running & conflicts_[one]) == only(one) ? ~OperationSet{0} : ~only(one);
                });
                running |= phase.running;
            }
        }
        for (int one = 0; one < shop_.operationCount(); ++one) {
            const CellRange window = order_.windowOf(one);
            if (window.size() <= 0)
                return false;
            if ((running & only(one)) == 0)
                squeezeIn(one, window);
        }
        for (const std::vector<Phase>& phases : sharing_.ofInterval)
            for (const Phase& phase : phases)
                forEachIn(phase.running, [&](int one) { times_[one] += phase.time; });
        updateEstimates();
        return true;
    }

    /// Proves a bound at the present prices, and brings the best sets into the intervals, with no time yet.
    void price() {
        double costs = 0;     // Of energy and time together, at each operation's cheapest speed.
        double leastPaid = 0; // For the time that the top speeds need.
        double worth = 0;     // Of all time.
        sharing_.energy = overload_ = 0;
        for (int one = 0; one < shop_.operationCount(); ++one) {
            const ShopOperation& operation = shop_.operation(one);
            const double price = sharing_.timePrices[one] = margins_[one].timePrice;
            const double least = operation.weight / operation.power.topSpeed();
            sharing_.energy += margins_[one].energy;
            if (operation.power.isPlain()) {
                costs += margins_[one].energy + price * std::max(times_[one], operation.instant);
                continue;
            }
            const auto [timePerWork, energyPerWork] = operation.power.cheapestSpeed(price);
            costs += operation.weight * (energyPerWork + (price > 0 ? price * timePerWork : 0));
            leastPaid += price * least;
            overload_ = std::max(overload_, least > 0 ? 1 - times_[one] / least : 0);
        }
        for (int interval = 0; interval < grid_.size(); ++interval) {
            std::vector<Phase>& phases = sharing_.ofInterval[interval];
            std::erase_if(phases, [](const Phase& phase) { return phase.time == 0; });
            const OperationSet known = best_ = std::ranges::max(phases, {}, [&](const Phase& phase) {
                                                   return priceOf(phase.running);
                                               }).running;
            bestPrice_ = highestPrice_ = priceOf(known);
            stepsLeft_ = mostPricingSteps;
            findBestSet(0, allowed_[interval], 0);
            sharing_.effort += 0.04 * (mostPricingSteps - stepsLeft_);
            worth += grid_.length(interval) * std::max(bestPrice_, highestPrice_);
            if (best_ != known)
                phases.push_back({best_, 0});
        }
        if (std::isfinite(costs - worth))
            sharing_.bound = std::max(sharing_.bound, costs - worth * (1 + 1e-13));
        if (leastPaid > worth * (1 + 2 * Power::topSlack)) // Multiples of these prices prove any bound.
            sharing_.bound = infinity;
        if (!shop_.problem().isPlain())
            updateEstimates();
    }

    /// The largest share of the time that an operation needs at its top speed and lacks.
    double overload() const { return overload_; }

    void shiftTime() {
        constexpr int passes = 2; // More costs more than it saves in pricing.
        for (int pass = 0; pass < passes; ++pass)
            for (std::vector<Phase>& phases : sharing_.ofInterval)
                for (int step = 1; step < sizeOf(phases); ++step)
                    shiftWithin(phases);
    }

private:
    /// Beyond this the search for a set settles for an estimate from above, which weakens the bound only.
    static constexpr int mostPricingSteps = 20'000;

    double priceOf(OperationSet set) const {
        return sumOver(set, [&](int one) { return margins_[one].timePrice; });
    }

    void addTime(int one, double time) {
        const ShopOperation& operation = shop_.operation(one);
        times_[one] += time;
        margins_[one] = operation.power.marginsNear(
            operation.weight, std::max(times_[one], operation.instant), sharing_.timePrices[one]);
    }

    void updateEstimates() {
        sharing_.timePrices.resize(shop_.operationCount());
        for (int one = 0; one < shop_.operationCount(); ++one)
            addTime(one, 0);
    }

    void squeezeIn(int one, CellRange window) {
        constexpr double share = 0.1;
        const auto lengths = grid_.lengths().begin();
        const auto longest = std::max_element(lengths + window.first, lengths + window.end);
        std::vector<Phase>& phases = sharing_.ofInterval[longest - lengths];
        for (Phase& phase : phases)
            phase.time *= 1 - share;
        phases.push_back({only(one), share * *longest});
    }

    /// The most that one operation of each group can add.
    double highestSum(OperationSet open, const ForEachOperation<OperationSet>& groupOf) const {
        double sum = 0;
        while (open != 0) {
            const OperationSet group = open & groupOf[std::countr_zero(open)];
            double highest = 0;
            forEachIn(group, [&](int one) { highest = std::max(highest, margins_[one].timePrice); });
            sum += highest;
            open &= ~group;
        }
        return sum;
    }

    /// The pricing oracle: takes the dearest open operation, or leaves it.
    void findBestSet(OperationSet chosen, OperationSet open, double price) {
        if (price > bestPrice_)
            std::tie(best_, bestPrice_) = std::tie(chosen, price);
        --stepsLeft_;
        const double reach = price + std::min(highestSum(open, onProcessor_), highestSum(open, inJob_));
        if (open == 0 || !(reach > bestPrice_))
            return;
        if (stepsLeft_ <= 0) {
            highestPrice_ = std::max(highestPrice_, reach);
            return;
        }
        int dearest = std::countr_zero(open);
        forEachIn(open, [&](int one) {
            dearest = margins_[one].timePrice > margins_[dearest].timePrice ? one : dearest;
        });
        findBestSet(chosen | only(dearest), open & ~conflicts_[dearest], price + margins_[dearest].timePrice);
        findBestSet(chosen, open & ~only(dearest), price);
    }

    /// A Newton step, kept so short that no marginal energy changes much.
    void shiftWithin(std::vector<Phase>& phases) {
        Phase* from = nullptr;
        Phase* to = nullptr;
        double lowest = infinity;
        double highest = -infinity;
        for (Phase& phase : phases) {
            const double price = priceOf(phase.running);
            if (price < lowest && phase.time > 0)
                std::tie(from, lowest) = std::pair(&phase, price);
            if (price > highest)
                std::tie(to, highest) = std::pair(&phase, price);
        }
        sharing_.effort += 0.15;
        if (!from || !to || !(highest > lowest))
            return;
        const OperationSet losing = from->running & ~to->running;
        const OperationSet gaining = to->running & ~from->running;
        const double curvature = sumOver(losing | gaining, [&](int one) { return margins_[one].curvature; });
        double time = std::min(from->time, (highest - lowest) / curvature);
        forEachIn(losing, [&](int one) {
            if (shop_.operation(one).power.hull().empty())
                time = std::min(time, margins_[one].timePrice > 0
                                          ? margins_[one].timePrice / margins_[one].curvature / 2
                                          : times_[one] / 4);
        });
        from->time -= time;
        to->time += time;
        forEachIn(losing, [&](int one) { addTime(one, -time); });
        forEachIn(gaining, [&](int one) { addTime(one, time); });
    }

    const Shop& shop_;
    const TimeGrid& grid_;
    const HandoverOrder& order_;
    TimeSharing& sharing_;
    std::vector<OperationSet> allowed_; ///< In each interval.
    // These three include the operation itself.
    ForEachOperation<OperationSet> onProcessor_{};
    ForEachOperation<OperationSet> inJob_{};
    ForEachOperation<OperationSet> conflicts_{};
    ForEachOperation<double> times_{};
    ForEachOperation<Power::Margins> margins_;
    OperationSet best_ = 0;
    double bestPrice_ = 0;
    double highestPrice_ = 0; ///< Of a set that was not looked at.
    int stepsLeft_ = 0;
    double overload_ = 0;
};

} // namespace

TimeSharing::TimeSharing(const TimeGrid& grid) {
    for (const double length : grid.lengths())
        ofInterval.push_back({{0, length}});
}

void TimeSharing::improve(const Shop& shop, const TimeGrid& grid, const HandoverOrder& order, double cutoff,
                          const Deadline& deadline) {
    constexpr int mostRounds = 400;
    constexpr double clearly = 0.3; // The share of the way to the cutoff that may stay unknown.
    constexpr double slight = 1e-3;
    effort = 0.01 * shop.operationCount() * shop.operationCount();
    Sharer sharer(shop, grid, order, *this);
    if (!sharer.fitToOrder()) {
        bound = energy = infinity;
        return;
    }
    for (int round = 0; round < mostRounds && !deadline.passed(); ++round) {
        sharer.shiftTime();
        sharer.price();
        if (bound >= cutoff || (energy - bound <= clearly * (cutoff - bound) && sharer.overload() < slight))
            return;
    }
}

} // namespace rubato::jobshop
