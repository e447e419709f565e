// Internal. The duals of both multiprocessor relaxations have one form, in a vector x of dual prices:
//
//     max   sum_j l_j - sum_n capacity_n x_n            l_j are the work prices; all others are >= 0
//     s.t.  x_first + x_second >= x_lower                                               each coupling
//           weight * arc(x_first + x_second) >= l_j + sum_k length_k x_k                each arc of each
//           curve
//
// A curve says that a task's work price is at most the least that its energy and time can cost. That is
// concave in the price of time (Power::costArcs), and harmless even for a linear power. The multipliers are
// the primal solution: a time t for each coupling, and a share y and a time for each curve.
#pragma once

#include "engine/model/power.h"

#include <span>
#include <vector>

namespace rubato {

class Run;

/// The method works in units in which the horizon is 1 and the energy is about 1.
struct PriceUnits {
    double energy = 1;
    double time = 1;
    /// Work under a top speed is given this share more time than it needs.
    double reserve = 0;
};

struct PriceProgram {
    struct Coupling {
        int first;
        int second;
        int lower;
    };
    struct Curve {
        double weight;
        int firstArc;
        int endArc;

        int workPrice;
        int first;
        int second = -1; ///< -1 if there is none.
        int firstTerm = 0;
        int endTerm = 0;

        double timePrice(const std::vector<double>& prices) const {
            return second < 0 ? prices[first] : prices[first] + prices[second];
        }
    };
    struct LinearTerm {
        int price;
        double length;
    };

    /// The work prices are the first prices. Each has a curve.
    int workPrices = 0;
    std::vector<double> capacity;
    /// Positive prices that more than meet every coupling, in units of the first barrier weight: ideally
    /// each price or slack is 1 over its multiplier.
    std::vector<double> start;
    std::vector<Coupling> couplings;
    std::vector<Power::CostArc> arcs; ///< Each pool's, shared by its curves.
    std::vector<Curve> curves;
    std::vector<LinearTerm> linearTerms;
    /// Orders in which a Newton system's unknowns may be eliminated; the cheapest is taken. The unknowns are
    /// the prices and, with linear terms, the shares: that of curve c is priceCount() + c, before its work
    /// price.
    std::vector<std::vector<int>> orders;

    explicit PriceProgram(int workPriceCount)
        : workPrices(workPriceCount), capacity(workPrices, -1), start(workPrices, 0) {}

    int priceCount() const { return static_cast<int>(capacity.size()); }
    std::span<const LinearTerm> linearTermsOf(const Curve& curve) const {
        return {linearTerms.data() + curve.firstTerm, linearTerms.data() + curve.endTerm};
    }
    std::span<const Power::CostArc> arcsOf(const Curve& curve) const {
        return {arcs.data() + curve.firstArc, arcs.data() + curve.endArc};
    }
    /// Returns a curve for each power, of which only the arcs are set.
    std::vector<Curve> addArcs(std::span<const Power> powers, const PriceUnits& units);
    int addPrice(double ownCapacity, double ownStart) {
        capacity.push_back(ownCapacity);
        start.push_back(ownStart);
        return priceCount() - 1;
    }
};

struct PriceSolution {
    std::vector<double> prices; ///< They meet all constraints.
    std::vector<double> couplingTimes;
    std::vector<double> curveTimes;
    std::vector<double> curveShares;
};

/// Without the factor of the Newton system.
constexpr double priceProgramBytesPerTime = 600;
/// For each arc of a curve beyond the first.
constexpr double priceProgramBytesPerArc = 90;

/// A primal-dual interior-point method with Mehrotra's corrector. It stops when the relative gap is within
/// the tolerance, rounding errors take over, or the deadline passes; the multipliers are then feasible to
/// about that gap.
/// `times` counts the pairs of a choice and an interval. Empty if time or memory ran out before the first
/// step.
std::optional<PriceSolution> solvePrices(const PriceProgram& program, double times, double tolerance,
                                         Run& run);

} // namespace rubato
