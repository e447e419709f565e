// Internal. The rules that every answer must pass. They trust nothing: not even an index.
#pragma once

#include "engine/base/deadline.h"
#include "engine/model/error.h"
#include "engine/model/network_problem.h"
#include "engine/model/plans/plan_problem.h"

namespace rubato {

class EdgePriceBound;

/// The relative error allowed in a job's work, an energy or a bound.
constexpr double checkTolerance = 1e-7;

/// By more than the tolerances of both can explain.
constexpr bool isBelowBound(double energy, double bound) {
    return energy * (1 + 10 * checkTolerance) < bound;
}

/// A value that was recomputed. It means nothing when there are faults.
struct Checked {
    double value = 0;
    std::vector<Fault> faults;
};

/// These three give the energy.
Checked checkPieces(const Instance& instance, const ScheduleProblem& problem, Variant variant,
                    std::span<const Piece> pieces);
Checked checkRoutes(const Instance& instance, const NetworkProblem& problem, std::span<const Route> routes);
Checked checkPlacements(const Instance& instance, const PlanProblem& problem,
                        std::span<const Placement> placements);

/// These give the bound that the prices prove, whatever the certificate claims.
Checked checkPrices(const ScheduleProblem& problem, Variant variant, const Certificate& certificate,
                    const Deadline& deadline = {});
/// For a plan, whose prices are each for one repetition. `steady` is the problem of steadyStateOf().
Checked checkPrices(const PlanProblem& problem, const ScheduleProblem& steady, Certificate certificate,
                    const Deadline& deadline = {});
Checked checkPrices(const NetworkProblem& problem, const Certificate& certificate);
/// For prices whose searches are already made. Writes their certificate.
Checked checkPrices(const EdgePriceBound& bound, Certificate& certificate);

} // namespace rubato
