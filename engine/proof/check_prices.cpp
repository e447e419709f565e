#include "engine/base/text.h"
#include "engine/model/names.h"
#include "engine/proof/bounds.h"
#include "engine/proof/checker.h"
#include "engine/proof/edge_price_bound.h"
#include "engine/proof/pricing/preemptive_pricer.h"

#include <algorithm>

namespace rubato {
namespace {

Checked refused(std::string cause) {
    return {0, {Fault{Text::tr("certificate"), std::move(cause)}}};
}

Checked wrongType(const Certificate& certificate, Variant variant) {
    return refused(
        Text::tr("%1 prove nothing about the variant %2", nameOf(certificate.type), nameOf(variant)));
}

bool isIndex(int index, int count) {
    return index >= 0 && index < count;
}

/// Evaluates the bound if all prices are sound and `isKnown` accepts what they are prices of.
template <class Price, class IsKnown, class Bound>
Checked evaluate(const std::vector<Price>& prices, const IsKnown& isKnown, const Bound& bound) {
    for (const Price& entry : prices) {
        if (!(entry.price >= 0 && std::isfinite(entry.price)))
            return refused(Text::tr("a price is negative or not finite"));
        if (!isKnown(entry))
            return refused(Text::tr("a price is given twice, or for something that cannot be priced"));
    }
    // Energy is never negative, and an overflow proves nothing.
    const double proven = bound();
    return {std::isfinite(proven) ? std::max(proven, 0.0) : 0};
}

bool markOnce(std::vector<bool>& isPriced, int index) {
    const bool isFirst = !isPriced[index];
    isPriced[index] = true;
    return isFirst;
}

/// Where a top speed is only just enough, prices can be far above the energy and nearly cancel. What rounding
/// can add to the bound is then taken off.
double roundingOf(const ScheduleProblem& problem, double paid) {
    return problem.hasTopSpeed() ? 1e-13 * paid : 0;
}

Checked checkTimePrices(const ScheduleProblem& problem, Variant variant, const Certificate& certificate) {
    if (certificate.subdivide < 1)
        return refused(Text::tr("\"subdivide\" must be at least 1"));
    for (const TimePrice& step : certificate.timePrices)
        if (!(step.start <= step.end && std::isfinite(step.end - step.start)))
            return refused(Text::tr("a price step ends before it starts, or never"));
    const auto isKnown = [&](const TimePrice& step) {
        return step.job == -1
                   ? isIndex(step.processor, problem.processorCount())
                   : step.processor == -1 && problem.isJobShop() && isIndex(step.job, problem.jobCount());
    };
    return evaluate(certificate.timePrices, isKnown, [&] {
        return timePriceBound(problem, variant, certificate) -
               roundingOf(problem, PreemptivePricer::totalCost(certificate.timePrices));
    });
}

Checked checkWorkPrices(const ScheduleProblem& problem, const std::vector<WorkPrice>& prices,
                        const Deadline& deadline) {
    std::vector<bool> isPriced(problem.taskCount(), false);
    const auto isKnown = [&](const WorkPrice& entry) {
        if (!isIndex(entry.job, problem.jobCount()))
            return false;
        const int operations = problem.firstTask(entry.job + 1) - problem.firstTask(entry.job);
        return (problem.isJobShop() ? isIndex(entry.operation, operations) : entry.operation == -1) &&
               markOnce(isPriced, problem.taskOf(entry.job, entry.operation));
    };
    const double paid = sumOf(prices, &WorkPrice::price);
    return evaluate(prices, isKnown,
                    [&] { return workPriceBound(problem, prices, deadline) - roundingOf(problem, paid); });
}

} // namespace

Checked checkPrices(const ScheduleProblem& problem, Variant variant, const Certificate& certificate,
                    const Deadline& deadline) {
    if (certificate.type == CertificateType::WorkPrices)
        return checkWorkPrices(problem, certificate.workPrices, deadline);
    if (certificate.type == CertificateType::TimePrices && variant != Variant::Migratory)
        return checkTimePrices(problem, variant, certificate);
    return wrongType(certificate, variant);
}

Checked checkPrices(const PlanProblem& problem, const ScheduleProblem& steady, Certificate certificate,
                    const Deadline& deadline) {
    if (certificate.type != CertificateType::WorkPrices)
        return wrongType(certificate, Variant::Partitioned);
    for (WorkPrice& entry : certificate.workPrices)
        if (isIndex(entry.job, problem.taskCount()))
            entry.price *= problem.horizon() / problem.period(entry.job);
    return checkWorkPrices(steady, certificate.workPrices, deadline);
}

Checked checkPrices(const NetworkProblem& problem, const Certificate& certificate) {
    if (certificate.type != CertificateType::EdgePrices)
        return wrongType(certificate, Variant::Routing);
    std::vector<bool> isPriced(problem.edgeCount(), false);
    const auto isKnown = [&](const EdgePrice& entry) {
        return isIndex(entry.edge, problem.edgeCount()) && markOnce(isPriced, entry.edge);
    };
    return evaluate(certificate.edgePrices, isKnown, [&] {
        std::vector<double> prices(problem.edgeCount());
        for (const EdgePrice& entry : certificate.edgePrices)
            prices[entry.edge] = entry.price;
        EdgePriceBound bound(problem, std::move(prices));
        if (!certificate.edgePrices.empty())
            bound.searchAll();
        return bound.paid() - bound.refund();
    });
}

Checked checkPrices(const EdgePriceBound& bound, Certificate& certificate) {
    certificate = {.type = CertificateType::EdgePrices};
    for (int edge = 0; edge < sizeOf(bound.prices()); ++edge)
        if (bound.prices()[edge] != 0)
            certificate.edgePrices.push_back({edge, bound.prices()[edge]});
    return evaluate(
        certificate.edgePrices, [](const EdgePrice&) { return true; },
        [&] { return bound.paid() - bound.refund(); });
}

} // namespace rubato
