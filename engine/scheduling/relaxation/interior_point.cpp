#include "engine/base/basics.h"
#include "engine/model/limits.h"
#include "engine/run/run.h"
#include "engine/scheduling/relaxation/newton_system.h"
#include "engine/scheduling/relaxation/price_program.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace rubato {
namespace {

/// A point, or a change of one. Slacks and multipliers pair up: first the prices' signs, then the couplings,
/// then the arcs of each curve. On the central path each pair's product is the barrier weight.
struct Point {
    std::vector<double> prices;
    std::vector<double> slacks;
    std::vector<double> multipliers;
    std::vector<double> curveTimes;
};

/// The longest step along `change` that leaves every value positive.
double longestStep(const std::vector<double>& values, const std::vector<double>& change) {
    double steepest = 0;
    for (std::size_t index = 0; index < values.size(); ++index)
        if (-change[index] > steepest * values[index]) // Seldom, which spares the division.
            steepest = -change[index] / values[index];
    return 1 / steepest;
}

/// Each value keeps at least a share of itself.
void advance(std::vector<double>& values, const std::vector<double>& change, double step, double kept = 0) {
    for (std::size_t index = 0; index < values.size(); ++index)
        values[index] = std::max(values[index] + step * change[index], kept * values[index]);
}

/// How boldly the method steps.
struct Pace {
    double mostCentring = 0;    ///< After a long step.
    double correction = 0;      ///< The exponent of the predictor's step, which weighs its second-order term.
    double towardsBoundary = 0; ///< Until the gap is small.
    /// The multipliers go this many times as far as the first of them can; that one and its like stop short.
    double overrun = 1;
};
constexpr Pace smoothPace{1, 0.5, 0.99};
/// At corners, a few of the many tiny shares would hold up every step. Passing them halves the steps.
constexpr Pace cornerPace{0.15, 0.35, 0.9, 4};

/// An arc of a curve at the present prices.
struct ArcState {
    double slope = 0;
    double residual = 0; ///< The true slack less the one that the linear steps have kept.
    double scaling = 0;  ///< Share over slack.
};

struct ArcPoint {
    double value = 0;
    double slope = 0;
    double exponent = 1; ///< Of the power function that bends alike here.
};

ArcPoint pointOn(const Power::CostArc& arc, double weight, double timePrice) {
    if (timePrice >= arc.straightFrom)
        return {weight * (arc.base + arc.slope * timePrice), weight * arc.slope};
    const double perPrice = 1 / (timePrice + arc.shift);
    const double value = weight * arc.factor * std::pow(timePrice + arc.shift, arc.exponent);
    return {value, arc.exponent * value * perPrice, arc.exponent + (1 - arc.exponent) * arc.shift * perPrice};
}

int arcCountOf(const PriceProgram& program) {
    int count = 0;
    for (const PriceProgram::Curve& curve : program.curves)
        count += curve.endArc - curve.firstArc;
    return count;
}

/// The arcs of a curve differ only in their slope by the time price. So in the Newton system they are one
/// curve with their mean slope, and the variance of their slopes as further curvature: levels do not enlarge
/// it.
Scaling::Curve merged(std::span<const ArcState> arcs) {
    if (arcs.size() == 1)
        return {arcs[0].scaling, 0, arcs[0].slope};
    Scaling::Curve joint;
    for (const ArcState& arc : arcs) {
        joint.ofSlack += arc.scaling;
        joint.slope += arc.scaling * arc.slope;
    }
    joint.slope /= joint.ofSlack;
    for (const ArcState& arc : arcs)
        joint.ofTimePrice += arc.scaling * (arc.slope - joint.slope) * (arc.slope - joint.slope);
    return joint;
}

class InteriorPoint {
public:
    InteriorPoint(const PriceProgram& program, NewtonSystem system, const Pace& pace)
        : program_(program), pace_(pace), system_(std::move(system)),
          firstCoupling_(program.priceCount() - program.workPrices),
          firstCurve_(firstCoupling_ + sizeOf(program.couplings)), pairs_(firstCurve_ + arcCountOf(program)),
          arcs_(pairs_ - firstCurve_), exponents_(program.curves.size()), scaling_(program) {
        // At first the gap is a few times the energy, which is about 1.
        start(3.0 / (pairs_ - firstCoupling_));
        measure();
        change_ = point_;
    }

    /// What the prices prove, once the work prices are lowered to what the curves allow.
    double bound() const { return bound_; }
    /// About how far the multipliers' energy can be above that.
    double gap() const { return gap_; }

    PriceSolution solution() const {
        const auto multipliers = point_.multipliers.begin();
        PriceSolution solution{point_.prices,
                               {multipliers + firstCoupling_, multipliers + firstCurve_},
                               point_.curveTimes,
                               shares_};
        std::ranges::copy(allowedWorkPrices_, solution.prices.begin());
        return solution;
    }

    /// Mehrotra's predictor and corrector. False if the deadline passed or a number overflowed.
    bool step(const Deadline& deadline) {
        if (!system_.factor(scaling_, deadline))
            return false;
        findChange(0, 0);
        if (deadline.passed())
            return false;
        const double dualStep = std::min(1.0, longestDualStep());
        const double primalStep = std::min(1.0, longestPrimalStep());
        double reached = 0;
        for (int pair = 0; pair < pairs_; ++pair)
            reached += (point_.slacks[pair] + dualStep * change_.slacks[pair]) *
                       (point_.multipliers[pair] + primalStep * change_.multipliers[pair]);
        // The barrier must not fall below the error that linearising the curves has left.
        const double mostCentring = std::max(pace_.mostCentring, std::pow(1 - lastLength_, 4));
        const double centring =
            std::clamp(std::max(std::min(std::pow(reached / complementarity_, 2), mostCentring),
                                0.1 * linearisationError_ / complementarity_),
                       0.01, 1.0);
        findChange(centring * complementarity_ / pairs_,
                   std::pow(std::min(dualStep, primalStep), pace_.correction));

        const double relativeGap = gap_ / std::abs(bound_);
        const double towardsBoundary = relativeGap < 1e-4 ? 0.99 : pace_.towardsBoundary;
        const double dualLength = std::min(1.0, towardsBoundary * longestDualStep());
        const double primalLength = std::min(1.0, pace_.overrun * towardsBoundary * longestPrimalStep());
        for (int price = 0; price < program_.priceCount(); ++price) // A work price may change its sign.
            point_.prices[price] += dualLength * change_.prices[price];
        advance(point_.slacks, change_.slacks, dualLength);
        const double kept = pace_.overrun > 1 ? std::min(0.01 + 30 * relativeGap, 0.2) : 0;
        advance(point_.multipliers, change_.multipliers, primalLength, kept);
        advance(point_.curveTimes, change_.curveTimes, primalLength, kept);
        lastLength_ = std::min(dualLength, primalLength);

        measure();
        return std::isfinite(gap_);
    }

private:
    double linearPart(const PriceProgram::Curve& curve, const std::vector<double>& prices) const {
        return sumOf(program_.linearTermsOf(curve),
                     [&](const auto& term) { return term.length * prices[term.price]; });
    }

    /// Fills in the slacks that are linear in the prices.
    void deriveSlacks(Point& point) const {
        const std::vector<double>& prices = point.prices;
        std::copy(prices.begin() + program_.workPrices, prices.end(), point.slacks.begin());
        for (int pair = firstCoupling_; const auto& [first, second, lower] : program_.couplings)
            point.slacks[pair++] = prices[first] + prices[second] - prices[lower];
    }

    void start(double barrier) {
        std::vector<double>& prices = point_.prices = program_.start;
        for (double& price : prices)
            price *= barrier;
        point_.slacks.resize(pairs_);
        deriveSlacks(point_);
        std::fill_n(prices.begin(), program_.workPrices, infinity);
        std::vector<int> curveCount(program_.workPrices, 0);
        for (int pair = firstCurve_; const PriceProgram::Curve& curve : program_.curves) {
            const double linear = linearPart(curve, prices);
            for (const Power::CostArc& arc : program_.arcsOf(curve)) {
                const ArcPoint own = pointOn(arc, curve.weight, curve.timePrice(prices));
                arcs_[pair - firstCurve_].slope = own.slope;
                prices[curve.workPrice] =
                    std::min(prices[curve.workPrice], point_.slacks[pair++] = own.value - linear);
                ++curveCount[curve.workPrice];
            }
        }
        for (int pair = firstCurve_; const PriceProgram::Curve& curve : program_.curves) {
            double time = 1 / curve.timePrice(prices);
            for (const int end = pair + curve.endArc - curve.firstArc; pair < end; ++pair) {
                point_.slacks[pair] =
                    point_.slacks[pair] - prices[curve.workPrice] + barrier * curveCount[curve.workPrice];
                time += arcs_[pair - firstCurve_].slope / point_.slacks[pair];
            }
            point_.curveTimes.push_back(barrier * time);
        }
        for (int workPrice = 0; workPrice < program_.workPrices; ++workPrice)
            prices[workPrice] -= barrier * curveCount[workPrice];
        point_.multipliers = listOf(point_.slacks, [&](double slack) { return barrier / slack; });
    }

    /// Adds what these multipliers and times, and the curves' shares if any, use of each price's capacity.
    void addUsage(std::vector<double>& usage, const Point& point, std::span<const double> shares) const {
        for (int pair = 0; pair < firstCoupling_; ++pair)
            usage[program_.workPrices + pair] += point.multipliers[pair];
        for (int pair = firstCoupling_; const auto& [first, second, lower] : program_.couplings) {
            const double time = point.multipliers[pair++];
            usage[first] += time;
            usage[second] += time;
            usage[lower] -= time;
        }
        for (int index = 0; const PriceProgram::Curve& curve : program_.curves) {
            const double time = point.curveTimes[index++];
            usage[curve.first] += time;
            if (curve.second >= 0)
                usage[curve.second] += time;
            if (shares.empty())
                continue;
            const double share = shares[index - 1];
            usage[curve.workPrice] -= share;
            for (const auto& [price, length] : program_.linearTermsOf(curve))
                usage[price] -= length * share;
        }
    }

    void measure() {
        const std::vector<double>& prices = point_.prices;
        complementarity_ = std::transform_reduce(point_.slacks.begin(), point_.slacks.end(),
                                                 point_.multipliers.begin(), 0.0);
        for (int pair = 0; pair < firstCurve_; ++pair)
            (pair < firstCoupling_ ? scaling_.ofPrice[program_.workPrices + pair]
                                   : scaling_.ofCoupling[pair - firstCoupling_]) =
                point_.multipliers[pair] / point_.slacks[pair];
        const double timeError = measureCurves();

        excess_.assign(prices.size(), 0);
        addUsage(excess_, point_, shares_);
        gap_ = complementarity_ + timeError;
        bound_ = 0;
        for (int price = 0; price < program_.priceCount(); ++price) {
            excess_[price] -= program_.capacity[price];
            const double allowed = price < program_.workPrices ? allowedWorkPrices_[price] : prices[price];
            gap_ += std::abs(excess_[price] * prices[price]) + std::max(prices[price] - allowed, 0.0);
            bound_ -= program_.capacity[price] * allowed;
        }
    }

    /// Returns how far the curves' times are from the cheapest at their prices, in energy.
    double measureCurves() {
        const std::vector<double>& prices = point_.prices;
        allowedWorkPrices_.assign(program_.workPrices, infinity);
        linearisationError_ = 0;
        double timeError = 0;
        shares_.resize(exponents_.size());
        for (int index = 0, arc = 0; index < sizeOf(shares_); ++index) {
            const PriceProgram::Curve& curve = program_.curves[index];
            const double timePrice = curve.timePrice(prices);
            const double linear = linearPart(curve, prices);
            double shares = 0;
            double bestTime = 0;
            double exponent = 1;
            double allowed = infinity;
            double error = 0;
            const double workPrice = prices[curve.workPrice];
            const int first = arc;
            for (const Power::CostArc& costArc : program_.arcsOf(curve)) {
                const ArcPoint own = pointOn(costArc, curve.weight, timePrice);
                const double share = point_.multipliers[firstCurve_ + arc];
                const double slack = point_.slacks[firstCurve_ + arc];
                const double residual = own.value - linear - workPrice - slack;
                arcs_[arc++] = {own.slope, residual, share / slack};
                allowed = std::min(allowed, own.value - linear);
                error += share * std::abs(residual);
                shares += share;
                bestTime += share * own.slope;
                exponent = std::min(exponent, own.exponent);
            }
            allowedWorkPrices_[curve.workPrice] = std::min(allowedWorkPrices_[curve.workPrice], allowed);
            linearisationError_ += error;
            Scaling::Curve joint = merged(std::span(arcs_).subspan(first, arc - first));
            // The condition on the best time is linearised after multiplying it by the price, like a
            // complementarity product, so that a step can change a time many times over.
            double& time = point_.curveTimes[index];
            if (pace_.overrun > 1) // Shares that stopped short may need more time than the step has left.
                time = std::max(time, bestTime + 0.01 * complementarity_ / pairs_ / timePrice);
            timeError += std::abs(time - bestTime) * timePrice;
            joint.ofTimePrice += (time - exponent * std::min(time, bestTime)) / timePrice;
            scaling_.ofCurve[index] = joint;
            shares_[index] = shares;
            exponents_[index] = exponent;
        }
        return timeError;
    }

    /// A Newton step towards the barrier weight. `correction` is how much of the predictor's second-order
    /// error it makes up for.
    void findChange(double barrier, double correction) {
        Point& change = change_;
        // First as if no price changed, which gives the system's sides.
        std::vector<double>& shares = shareChanges_;
        shares.resize(shares_.size());
        const auto towardsBarrier = [&](int pair) {
            return barrier == 0 ? -point_.multipliers[pair]
                                : (barrier - correction * change.slacks[pair] * change.multipliers[pair]) /
                                          point_.slacks[pair] -
                                      point_.multipliers[pair];
        };
        for (int pair = 0; pair < firstCurve_; ++pair)
            change.multipliers[pair] = towardsBarrier(pair);
        for (int index = 0, pair = firstCurve_; index < sizeOf(shares); ++index) {
            const PriceProgram::Curve& curve = program_.curves[index];
            const double timePrice = curve.timePrice(point_.prices);
            const double exponent = exponents_[index];
            const double meanSlope = scaling_.ofCurve[index].slope;
            const double move = correction > 0 ? curve.timePrice(change.prices) : 0;
            const double bend = move == 0 || exponent == 1 ? 0
                                                           : correction * (exponent - 1) * move *
                                                                 std::clamp(move / timePrice, -1.0, 1.0) / 2;
            double bestTime = 0;
            double predictedTime = 0;
            double spread = 0;
            double share = 0;
            for (const int end = pair + curve.endArc - curve.firstArc; pair < end; ++pair) {
                const auto [slope, residual, scaling] = arcs_[pair - firstCurve_];
                const double own = towardsBarrier(pair) - scaling * (residual + slope * bend);
                bestTime += slope * point_.multipliers[pair];
                predictedTime += slope * change.multipliers[pair];
                spread += (slope - meanSlope) * own;
                share += own;
                change.slacks[pair] = residual + slope * bend;
                change.multipliers[pair] = own;
            }
            const double error =
                move == 0 ? 0
                          : correction * move * (change.curveTimes[index] - exponent * predictedTime) -
                                exponent * bestTime * bend;
            shares[index] = share;
            change.curveTimes[index] =
                (barrier - error) / timePrice + bestTime + spread - point_.curveTimes[index];
        }
        askedShares_ = shares;
        change.prices = excess_;
        addUsage(change.prices, change, {});
        system_.solve(scaling_, change.prices, shares);

        deriveSlacks(change);
        for (int pair = 0; pair < firstCurve_; ++pair)
            change.multipliers[pair] -= change.slacks[pair] * point_.multipliers[pair] / point_.slacks[pair];
        for (int index = 0, pair = firstCurve_; index < sizeOf(shares); ++index) {
            const PriceProgram::Curve& curve = program_.curves[index];
            const Scaling::Curve own = scaling_.ofCurve[index];
            const double move = curve.timePrice(change.prices);
            const double rise = change.prices[curve.workPrice] + linearPart(curve, change.prices);
            const int end = pair + curve.endArc - curve.firstArc;
            const bool isAlone = pair + 1 == end;
            const double unmet = isAlone ? 0 : (shares[index] - askedShares_[index]) / own.ofSlack;
            for (; pair < end; ++pair) {
                const ArcState arc = arcs_[pair - firstCurve_];
                change.slacks[pair] += arc.slope * move - rise;
                change.multipliers[pair] += arc.scaling * (unmet - (arc.slope - own.slope) * move);
            }
            if (isAlone)
                change.multipliers[end - 1] = shares[index];
            change.curveTimes[index] += own.slope * shares[index] - own.ofTimePrice * move;
        }
    }

    double longestDualStep() const { return longestStep(point_.slacks, change_.slacks); }
    double longestPrimalStep() const {
        return std::min(longestStep(point_.multipliers, change_.multipliers),
                        longestStep(point_.curveTimes, change_.curveTimes));
    }

    const PriceProgram& program_;
    Pace pace_;
    NewtonSystem system_;
    int firstCoupling_;
    int firstCurve_;
    int pairs_;
    Point point_;

    Point change_; ///< The predictor's, and then in its place the corrector's.
    std::vector<ArcState> arcs_;
    std::vector<double> exponents_; ///< Of each curve, as are the shares.
    std::vector<double> shares_;
    std::vector<double> excess_; ///< Usage less capacity, for each price.
    std::vector<double> allowedWorkPrices_;
    std::vector<double> shareChanges_;
    std::vector<double> askedShares_; ///< Those changes, if no price changed.
    Scaling scaling_;
    double complementarity_ = 0;
    double linearisationError_ = 0;
    double bound_ = 0;
    double gap_ = 0;
    double lastLength_ = 1;
};

} // namespace

std::optional<PriceSolution> solvePrices(const PriceProgram& program, double times, double tolerance,
                                         Run& run) {
    const Deadline& deadline = run.deadline();
    const double mostBytes = limits::relaxationBytes - times * priceProgramBytesPerTime;
    constexpr int mostSteps = 300;
    std::optional<NewtonSystem> system = NewtonSystem::plan(program, mostBytes, deadline);
    if (deadline.passed())
        return std::nullopt;
    if (!system) {
        run.fitsInMemory(infinity); // No order of elimination fits, which the run must be told.
        return std::nullopt;
    }
    InteriorPoint method(program, std::move(*system),
                         arcCountOf(program) > sizeOf(program.curves) ? cornerPace : smoothPace);
    std::optional<PriceSolution> best;
    double leastGap = infinity;
    for (int steps = 0, idleSteps = 0; steps < mostSteps && method.step(deadline); ++steps) {
        // Under too low a top speed the bound outgrows the estimate, and for a while the gap grows with it.
        const double scale = std::max(method.bound(), 1.0);
        if (const double gap = method.gap() / scale; gap < leastGap) {
            idleSteps = gap < 0.9 * leastGap ? 0 : idleSteps + 1;
            leastGap = gap;
            best = method.solution();
        } else {
            ++idleSteps;
        }

        const bool isNearRounding = leastGap * scale < 1e-7 * method.bound();
        if (method.gap() <= tolerance * method.bound() || idleSteps > (isNearRounding ? 2 : 40))
            break;
    }
    return best;
}

} // namespace rubato
