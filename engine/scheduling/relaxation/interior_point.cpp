#include "engine/base/basics.h"
#include "engine/scheduling/relaxation/newton_system.h"
#include "engine/scheduling/relaxation/price_program.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rubato {
namespace {

/// A point, or a change of one. Margins and multipliers pair up: first the prices' signs, then the covers,
/// then the curves. On the central path each pair's product is the barrier weight.
struct Point {
    std::vector<double> prices;
    std::vector<double> margins;
    std::vector<double> multipliers;
    std::vector<double> curveTimes;
};

/// The longest step along `change` that leaves every value positive.
double longestStep(const std::vector<double>& values, const std::vector<double>& change) {
    double steepest = 0;
    for (std::size_t index = 0; index < values.size(); ++index)
        steepest = std::max(steepest, -change[index] / values[index]);
    return 1 / steepest;
}

void advance(std::vector<double>& values, const std::vector<double>& change, double step) {
    for (std::size_t index = 0; index < values.size(); ++index)
        values[index] += step * change[index];
}

class InteriorPoint {
public:
    InteriorPoint(const PriceProgram& program, NewtonSystem system, double barrier)
        : program_(program), system_(std::move(system)), firstCover_(program.priceCount() - program.incomes),
          firstCurve_(firstCover_ + sizeOf(program.covers)), pairs_(firstCurve_ + sizeOf(program.curves)),
          heights_(program.curves.size()), slips_(program.curves.size()),
          stiffness_{std::vector<double>(program.priceCount()), std::vector<double>(program.covers.size()),
                     std::vector<Stiffness::Curve>(program.curves.size())} {
        start(barrier);
        measure();
        predictor_ = change_ = point_;
    }

    /// What the prices prove, once the incomes are lowered to what the curves allow.
    double bound() const { return bound_; }
    /// About how far the multipliers' energy can be above that.
    double gap() const { return gap_; }

    PriceSolution solution() const {
        const auto multipliers = point_.multipliers.begin();
        PriceSolution solution{point_.prices,
                               {multipliers + firstCover_, multipliers + firstCurve_},
                               point_.curveTimes,
                               {multipliers + firstCurve_, point_.multipliers.end()}};
        std::ranges::copy(allowedIncomes_, solution.prices.begin());
        return solution;
    }

    bool step(const Deadline& deadline) {
        if (!system_.factor(stiffness_, deadline))
            return false;
        findChange(predictor_, 0, 0);
        if (deadline.passed())
            return false;
        const double priceReach = std::min(1.0, priceStep(predictor_));
        const double timeReach = std::min(1.0, timeStep(predictor_));
        double reached = 0;
        for (int pair = 0; pair < pairs_; ++pair)
            reached += (point_.margins[pair] + priceReach * predictor_.margins[pair]) *
                       (point_.multipliers[pair] + timeReach * predictor_.multipliers[pair]);
        // The barrier must not fall below the error that linearising the curves has left.
        const double centring =
            std::clamp(std::max(std::pow(reached / products_, 2), 0.1 * curvedError_ / products_), 0.01, 1.0);
        findChange(change_, centring * products_ / pairs_, std::sqrt(std::min(priceReach, timeReach)));

        constexpr double towardsBoundary = 0.99;
        const double onPrices = std::min(1.0, towardsBoundary * priceStep(change_));
        const double onTimes = std::min(1.0, towardsBoundary * timeStep(change_));
        advance(point_.prices, change_.prices, onPrices);
        advance(point_.margins, change_.margins, onPrices);
        advance(point_.multipliers, change_.multipliers, onTimes);
        advance(point_.curveTimes, change_.curveTimes, onTimes);
        measure();
        return std::isfinite(gap_);
    }

private:
    double rentOf(const PriceProgram::Curve& curve, const std::vector<double>& prices) const {
        double rent = 0;
        for (const auto& [price, length] : program_.rentsOf(curve))
            rent += length * prices[price];
        return rent;
    }

    /// Fills in the margins that are linear in the prices.
    void deriveMargins(Point& point) const {
        const std::vector<double>& prices = point.prices;
        std::copy(prices.begin() + program_.incomes, prices.end(), point.margins.begin());
        for (int pair = firstCover_; const auto& [first, second, needed] : program_.covers)
            point.margins[pair++] = prices[first] + prices[second] - prices[needed];
    }

    void start(double barrier) {
        std::vector<double>& prices = point_.prices = program_.start;
        for (double& price : prices)
            price *= barrier;
        point_.margins.resize(pairs_);
        deriveMargins(point_);
        std::fill_n(prices.begin(), program_.incomes, infinity);
        std::vector<int> curveCount(program_.incomes, 0);
        for (int index = 0; const PriceProgram::Curve& curve : program_.curves) {
            heights_[index] = curve.factor * std::pow(curve.timePrice(prices), curve.exponent);
            prices[curve.income] = std::min(prices[curve.income], heights_[index++] - rentOf(curve, prices));
            ++curveCount[curve.income];
        }
        for (int index = 0; const PriceProgram::Curve& curve : program_.curves) {
            const double margin = heights_[index] - rentOf(curve, prices) - prices[curve.income] +
                                  barrier * curveCount[curve.income];
            point_.margins[firstCurve_ + index] = margin;
            point_.curveTimes.push_back(barrier * (curve.exponent * heights_[index++] / margin + 1) /
                                        curve.timePrice(prices));
        }
        for (int income = 0; income < program_.incomes; ++income)
            prices[income] -= barrier * curveCount[income];
        for (const double margin : point_.margins)
            point_.multipliers.push_back(barrier / margin);
    }

    /// Adds what these multipliers and times demand of each price's supply.
    void addDemand(std::vector<double>& demand, const Point& point) const {
        for (int pair = 0; pair < firstCover_; ++pair)
            demand[program_.incomes + pair] += point.multipliers[pair];
        for (int pair = firstCover_; const auto& [first, second, needed] : program_.covers) {
            const double time = point.multipliers[pair++];
            demand[first] += time;
            demand[second] += time;
            demand[needed] -= time;
        }
        for (int index = 0; const PriceProgram::Curve& curve : program_.curves) {
            const double share = point.multipliers[firstCurve_ + index];
            const double time = point.curveTimes[index++];
            demand[curve.first] += time;
            if (curve.second >= 0)
                demand[curve.second] += time;
            demand[curve.income] -= share;
            for (const auto& [price, length] : program_.rentsOf(curve))
                demand[price] -= length * share;
        }
    }

    void measure() {
        const std::vector<double>& prices = point_.prices;
        products_ = 0;
        for (int pair = 0; pair < pairs_; ++pair)
            products_ += point_.margins[pair] * point_.multipliers[pair];
        for (int pair = 0; pair < firstCurve_; ++pair)
            (pair < firstCover_ ? stiffness_.ofPrice[program_.incomes + pair]
                                : stiffness_.ofCover[pair - firstCover_]) =
                point_.multipliers[pair] / point_.margins[pair];
        const double offCurves = measureCurves();

        excess_.assign(prices.size(), 0);
        addDemand(excess_, point_);
        gap_ = products_ + offCurves;
        bound_ = 0;
        for (int price = 0; price < program_.priceCount(); ++price) {
            excess_[price] -= program_.supply[price];
            const double allowed = price < program_.incomes ? allowedIncomes_[price] : prices[price];
            gap_ += std::abs(excess_[price] * prices[price]) + std::max(prices[price] - allowed, 0.0);
            bound_ -= program_.supply[price] * allowed;
        }
    }

    /// Returns how much rent the curves' times pay beyond, or short of, what is best at their prices.
    double measureCurves() {
        const std::vector<double>& prices = point_.prices;
        allowedIncomes_.assign(program_.incomes, infinity);
        curvedError_ = 0;
        double offCurves = 0;
        for (int index = 0; index < sizeOf(heights_); ++index) {
            const PriceProgram::Curve& curve = program_.curves[index];
            const double timePrice = curve.timePrice(prices);
            const double share = point_.multipliers[firstCurve_ + index];
            const double margin = point_.margins[firstCurve_ + index];
            const double time = point_.curveTimes[index];
            heights_[index] = curve.factor * std::pow(timePrice, curve.exponent);
            const double allowed = heights_[index] - rentOf(curve, prices);
            allowedIncomes_[curve.income] = std::min(allowedIncomes_[curve.income], allowed);
            slips_[index] = allowed - prices[curve.income] - margin;
            curvedError_ += share * std::abs(slips_[index]);

            // The best time is share * slope. Linearised as a product with its price, Newton's method
            // follows it over orders of magnitude.
            const double slope = curve.exponent * heights_[index] / timePrice;
            offCurves += std::abs(time - share * slope) * timePrice;
            stiffness_.ofCurve[index] = {
                share / margin, (time - curve.exponent * std::min(time, share * slope)) / timePrice, slope};
        }
        return offCurves;
    }

    /// A Newton step towards the barrier weight. `correction` is how much of the predictor's second-order
    /// error it makes up for.
    void findChange(Point& change, double barrier, double correction) {
        // First as if no price changed, which gives the system's sides.
        std::vector<double>& shares = shareChanges_;
        shares.resize(heights_.size());
        for (int pair = 0; pair < pairs_; ++pair) {
            const double error =
                correction == 0 ? 0 : correction * predictor_.margins[pair] * predictor_.multipliers[pair];
            change.multipliers[pair] = (barrier - error) / point_.margins[pair] - point_.multipliers[pair];
        }
        for (int index = 0; index < sizeOf(shares); ++index) {
            const PriceProgram::Curve& curve = program_.curves[index];
            const auto [ofMargin, ofTimePrice, slope] = stiffness_.ofCurve[index];
            const int pair = firstCurve_ + index;
            const double timePrice = curve.timePrice(point_.prices);
            double error = 0;
            double slip = slips_[index];
            if (correction > 0) {
                const double move = curve.timePrice(predictor_.prices);
                const double bend = correction * (curve.exponent - 1) * slope * move *
                                    std::clamp(move / timePrice, -1.0, 1.0) / 2;
                error = correction * move *
                            (predictor_.curveTimes[index] -
                             curve.exponent * slope * predictor_.multipliers[pair]) -
                        curve.exponent * point_.multipliers[pair] * bend;
                slip += bend;
            }
            shares[index] = std::exchange(change.multipliers[pair], 0) - ofMargin * slip;
            change.margins[pair] = slip;
            change.curveTimes[index] =
                (barrier - error) / timePrice + slope * point_.multipliers[pair] - point_.curveTimes[index];
        }
        change.prices = excess_;
        addDemand(change.prices, change);
        system_.solve(stiffness_, change.prices, shares);

        deriveMargins(change);
        for (int pair = 0; pair < firstCurve_; ++pair)
            change.multipliers[pair] -=
                change.margins[pair] * point_.multipliers[pair] / point_.margins[pair];
        for (int index = 0; index < sizeOf(shares); ++index) {
            const PriceProgram::Curve& curve = program_.curves[index];
            const Stiffness::Curve& own = stiffness_.ofCurve[index];
            const double move = curve.timePrice(change.prices);
            change.margins[firstCurve_ + index] +=
                own.slope * move - change.prices[curve.income] - rentOf(curve, change.prices);
            change.multipliers[firstCurve_ + index] = shares[index];
            change.curveTimes[index] += own.slope * shares[index] - own.ofTimePrice * move;
        }
    }

    double priceStep(const Point& change) const { return longestStep(point_.margins, change.margins); }
    double timeStep(const Point& change) const {
        return std::min(longestStep(point_.multipliers, change.multipliers),
                        longestStep(point_.curveTimes, change.curveTimes));
    }

    const PriceProgram& program_;
    NewtonSystem system_;
    int firstCover_;
    int firstCurve_;
    int pairs_;
    Point point_;
    Point predictor_;
    Point change_;
    std::vector<double> heights_;
    std::vector<double> slips_;  ///< A curve's true margin less the one that the linear steps have kept.
    std::vector<double> excess_; ///< Demand less supply, for each price.
    std::vector<double> allowedIncomes_;
    std::vector<double> shareChanges_;
    Stiffness stiffness_;
    double products_ = 0;
    double curvedError_ = 0;
    double bound_ = 0;
    double gap_ = 0;
};

} // namespace

PriceOutcome solvePrices(const PriceProgram& program, double tolerance, double mostBytes,
                         const Deadline& deadline) {
    constexpr int mostSteps = 300;
    std::optional<NewtonSystem> system = NewtonSystem::plan(program, mostBytes, deadline);
    if (!system || deadline.passed())
        return {.needsTooMuchMemory = !deadline.passed()};
    // At first the gap is a few times the energy, which is about 1.
    const double barrier = 3 / static_cast<double>(program.covers.size() + program.curves.size());
    InteriorPoint method(program, std::move(*system), barrier);
    PriceOutcome outcome;
    double leastGap = infinity;
    for (int steps = 0, idleSteps = 0; steps < mostSteps && method.step(deadline); ++steps) {
        if (method.gap() < leastGap) {
            idleSteps = method.gap() < 0.9 * leastGap ? 0 : idleSteps + 1;
            leastGap = method.gap();
            outcome.solution = method.solution();
        } else {
            ++idleSteps;
        }
        const bool isNearRounding = leastGap < 1e-7 * method.bound();
        if (method.gap() <= tolerance * method.bound() || idleSteps > (isNearRounding ? 2 : 40))
            break;
    }
    return outcome;
}

} // namespace rubato
