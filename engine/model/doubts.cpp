// What a valid instance may still leave unclear.
#include "engine/model/validation.h"

#include "engine/base/basics.h"
#include "engine/base/text.h"
#include "engine/model/unknown_keys.h"

namespace rubato {
namespace {

/// In fewer, rounding the times alone changes a job's energy by about a percent or more.
constexpr double fewestTicksInWindow = 1000;

/// The first only, since one remedy serves all.
std::optional<Fault> findCoarseWindow(const Instance& instance) {
    for (int index = 0; index < sizeOf(instance.jobs); ++index) {
        const Job& job = instance.jobs[index];
        std::optional<Fault> fault;
        const auto check = [&](const auto& own, double work, int operation = -1) {
            const double release = own.release.value_or(job.release);
            const double deadline = own.deadline.value_or(job.deadline);
            const double tick = tickWithin(release, deadline);
            if (work > 0 && deadline - release < fewestTicksInWindow * tick)
                fault = faultAt(
                    instance, {.part = Part::Job, .index = index, .operation = operation, .key = "release"},
                    Text::tr("its times are too coarse: near %1 doubles are %2 apart, and its window is only "
                             "%3 long. Count time from a nearer origin",
                             release, tick, deadline - release));
        };
        check(Override{}, job.work);
        for (const Override& own : job.on)
            if (!own.forbidden)
                check(own, own.work.value_or(job.work));
        for (int position = 0; const Operation& operation : job.operations)
            check(operation, operation.work, position++);
        if (fault)
            return fault;
    }
    return std::nullopt;
}

} // namespace

std::vector<Fault> validateForSolving(const Instance& instance) {
    std::vector<Fault> faults = validate(instance);
    if (!faults.empty())
        return faults;
    for (const DoubtfulKey& key : findDoubtfulKeys(instance))
        faults.push_back(faultOf(instance, key));
    if (std::optional<Fault> fault = findCoarseWindow(instance))
        faults.push_back(std::move(*fault));
    return faults;
}

} // namespace rubato
