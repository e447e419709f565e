#include "engine/base/text.h"
#include "engine/model/names.h"
#include "engine/model/validation.h"
#include "engine/proof/checker.h"
#include "engine/solve.h"

namespace rubato {
namespace {

/// The solution's energy, and the bound that its prices prove.
std::pair<Checked, Checked> recompute(const Instance& instance, const Solution& solution) {
    if (instance.kind == Kind::Network) {
        const NetworkProblem problem(instance);
        return {checkRoutes(instance, problem, solution.routes), checkPrices(problem, solution.certificate)};
    }
    if (solution.variant == Variant::Partitioned) {
        const PlanProblem problem(instance);
        return {checkPlacements(instance, problem, solution.placements),
                checkPrices(problem, ScheduleProblem(steadyStateOf(instance)), solution.certificate)};
    }
    const ScheduleProblem problem(instance);
    return {checkPieces(instance, problem, solution.variant, solution.pieces),
            checkPrices(problem, solution.variant, solution.certificate)};
}

void checkClaims(const Solution& solution, Verdict& verdict) {
    const double slack = checkTolerance * verdict.energy;
    const auto require = [&](bool holds, const char* key, std::string cause) {
        if (!holds)
            verdict.faults.push_back({key, std::move(cause)});
    };
    require(std::isfinite(verdict.energy) && std::abs(solution.energy - verdict.energy) <= slack, "energy",
            Text::tr("it is %1, not %2", verdict.energy, solution.energy));
    require(solution.certificate.bound <= verdict.provenBound + slack, "certificate.bound",
            Text::tr("the prices prove %1, not %2", verdict.provenBound, solution.certificate.bound));
    // A search leaves no proof that could be checked here.
    require(!isBelowBound(verdict.energy, solution.searchBound.value_or(0)), "search_bound",
            Text::tr("%1 exceeds the energy", solution.searchBound.value_or(0)));
    require(solution.lowerBound <= verdict.provenBound + slack, "lower_bound",
            Text::tr("the prices prove %1, not %2", verdict.provenBound, solution.lowerBound));
    require(!isBelowBound(verdict.energy, verdict.provenBound), "energy",
            Text::tr("%1 is less than any solution can cost, which is proven to be at least %2",
                     verdict.energy, verdict.provenBound));
}

} // namespace

Verdict check(const Instance& instance, const Solution& solution) {
    refuseFaults(validateForSolving(instance));
    if (kindOf(solution.variant) != instance.kind)
        return {{Fault{"variant", Text::tr("%1 does not fit an instance of kind %2", nameOf(solution.variant),
                                           nameOf(instance.kind))}}};
    if (solution.variant == Variant::Partitioned && !whyNoPlan(instance).empty())
        return {{Fault{"variant", whyNoPlan(instance)}}};
    if (isTimetable(instance, solution.variant))
        return check(unrolled(instance), solution);
    auto [energy, bound] = recompute(instance, solution);
    Verdict verdict{std::move(energy.faults), energy.value, bound.value};
    verdict.faults.insert(verdict.faults.end(), bound.faults.begin(), bound.faults.end());
    if (verdict.faults.empty())
        checkClaims(solution, verdict);
    return verdict;
}

} // namespace rubato
