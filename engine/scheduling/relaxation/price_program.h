// Internal. Both multiprocessor relaxations have a dual of one form, in prices x:
//
//     max   sum of the incomes  -  sum_n supply_n x_n        every price but an income is >= 0
//     s.t.  x_first + x_second >= x_needed                                        each cover
//           factor * (x_first + x_second)^exponent >= x_income + sum length * x   each curve
//
// A curve says that a task earns no more than its energy plus rent. With weight w, and time at price q, the
// least of that is alpha w (q / (alpha - 1))^(1 - 1/alpha), which is concave and harmless even at alpha 1.
// The multipliers are the schedule: a time for each cover, and a share and a time for each curve.
#pragma once

#include "engine/base/deadline.h"
#include "engine/model/power.h"

#include <span>
#include <vector>

namespace rubato {

struct PriceProgram {
    struct Cover {
        int first;
        int second;
        int needed;
    };
    struct Curve : Power::CostCurve {
        int income;
        int first;
        int second = -1; ///< -1 if there is none.
        int firstRent = 0;
        int endRent = 0;

        double timePrice(const std::vector<double>& prices) const {
            return second < 0 ? prices[first] : prices[first] + prices[second];
        }
    };
    struct Rent {
        int price;
        double length;
    };

    /// The incomes are the first prices. Each has a curve.
    int incomes = 0;
    std::vector<double> supply;
    /// Positive prices that more than meet every cover, in units of the first barrier weight: ideally
    /// each price or margin is 1 over its multiplier.
    std::vector<double> start;
    std::vector<Cover> covers;
    std::vector<Curve> curves;
    std::vector<Rent> rents;
    /// Orders in which a Newton system's unknowns may be eliminated; the cheapest is taken. The unknowns are
    /// the prices and, if there are rents, the curves: curve c is number priceCount() + c, before its income.
    std::vector<std::vector<int>> orders;

    explicit PriceProgram(int incomeCount) : incomes(incomeCount), supply(incomes, -1), start(incomes, 0) {}

    int priceCount() const { return static_cast<int>(supply.size()); }
    std::span<const Rent> rentsOf(const Curve& curve) const {
        return {rents.data() + curve.firstRent, rents.data() + curve.endRent};
    }
    int addPrice(double ownSupply, double ownStart) {
        supply.push_back(ownSupply);
        start.push_back(ownStart);
        return priceCount() - 1;
    }
};

/// The method works in units in which the horizon is 1 and the energy is about 1.
struct PriceUnits {
    double energy = 1;
    double time = 1;

    PriceProgram::Curve curve(double weight, const Power& power, int income, int first) const {
        return {power.costCurve(weight, time, energy), income, first};
    }
};

struct PriceSolution {
    std::vector<double> prices; ///< They meet all constraints.
    std::vector<double> coverTimes;
    std::vector<double> curveTimes;
    std::vector<double> curveShares;
};

/// Without the factor of the Newton system.
constexpr double priceProgramBytesPerTime = 600;

struct PriceOutcome {
    std::optional<PriceSolution> solution; ///< Empty if time or memory ran out before the first step.
    bool needsTooMuchMemory = false;
};

/// A primal-dual interior-point method with Mehrotra's corrector. It stops when the relative gap is within
/// the tolerance, rounding errors take over, or the deadline passes; the multipliers are then feasible to
/// about that gap.
PriceOutcome solvePrices(const PriceProgram& program, double tolerance, double mostBytes,
                         const Deadline& deadline);

} // namespace rubato
