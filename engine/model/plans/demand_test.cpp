#include "engine/model/plans/demand_test.h"

#include "engine/base/basics.h"

namespace rubato {
namespace {

/// In periods: times that differ by less are one.
constexpr double sameTime = 1e-9;

/// 0 if there is none.
double lastDeadlineBefore(std::span<const Timing> tasks, double time) {
    double last = 0;
    for (const auto& [work, deadline, period] : tasks)
        if (time > deadline * (1 + sameTime))
            last = std::max(last,
                            deadline +
                                period * std::max(0.0, std::ceil((time - deadline) / period - sameTime) - 1));
    return last;
}

} // namespace

double Timing::dueWithin(double span) const {
    return work * std::max(0.0, std::floor((span - deadline) / period + sameTime) + 1);
}

DemandVerdict testDemand(std::span<const Timing> tasks, double speed, double mostSteps) {
    speed *= 1 + fitSlack;
    DemandVerdict verdict;
    const auto mayGoOn = [&] { return (verdict.steps += sizeOf(tasks)) <= mostSteps; };
    const double spare = speed - sumOf(tasks, &Timing::rate);
    if (!(spare > 0))
        return {DemandVerdict::Overloaded, infinity};
    if (sumOf(tasks, &Timing::density) <= speed)
        return verdict;

    // No longer span is overloaded, nor one that outlasts the core's first pause.
    double longest = sumOf(tasks, [spare](const Timing& task) {
        return std::max(0.0, task.period - task.deadline) * task.rate() / spare;
    });
    double busy = sumOf(tasks, &Timing::work) / speed;
    // An overload mostly shows early, so the spans are tested in growing stages.
    for (double safe = 0; safe < longest;) {
        const double reach = std::min(std::max(2 * safe, busy), longest);
        // Zhang and Burns: from a span that fits, skip down to the time that its work takes.
        for (double span = lastDeadlineBefore(tasks, reach); span >= safe * (1 - 2 * sameTime) && span > 0;) {
            const double needed =
                sumOf(tasks, [span](const Timing& task) { return task.dueWithin(span); }) / speed;
            if (needed > span || !mayGoOn())
                return {needed > span ? DemandVerdict::Overloaded : DemandVerdict::Undecided, span,
                        verdict.steps};
            span = lastDeadlineBefore(tasks, needed);
        }
        for (safe = reach; busy <= 2 * safe && safe < longest;) {
            const double longer = sumOf(
                tasks, [&](const Timing& task) { return task.work * std::ceil(busy / task.period) / speed; });
            if (longer <= busy) {
                longest = std::min(longest, busy);
                break;
            }
            busy = longer;
            if (!mayGoOn())
                return {DemandVerdict::Undecided, 0, verdict.steps};
        }
    }
    return verdict;
}

} // namespace rubato
