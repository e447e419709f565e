#include "engine/study/variations.h"

#include "engine/base/text.h"
#include "engine/model/error.h"

#include <algorithm>
#include <set>

namespace rubato {
namespace {

/// About half a gigabyte.
constexpr std::size_t mostCopiedOverrides = 4'000'000;

void copyOverrides(Instance& instance, std::size_t original) {
    const std::vector<Processor>& processors = instance.processors;
    std::size_t copied = 0;
    for (Job& job : instance.jobs) {
        const auto found = std::ranges::find(job.on, processors[original].id, &Override::processor);
        if (found == job.on.end())
            continue;
        copied += processors.size() - original - 1;
        if (copied > mostCopiedOverrides)
            throw Error(Failure::BadInput, Text::tr("the jobs would have too many overrides on %1 processors",
                                                    processors.size()));
        Override change = *found;
        for (std::size_t index = original + 1; index < processors.size(); ++index) {
            change.processor = processors[index].id;
            job.on.push_back(change);
        }
    }
}

} // namespace

bool hasAlpha(const Instance& instance) {
    return instance.processors.empty() ||
           std::ranges::any_of(instance.processors,
                               [](const Processor& processor) { return processor.levels.empty(); });
}

void setAlpha(Instance& instance, double alpha) {
    for (Processor& processor : instance.processors)
        processor.alpha = alpha;
    for (Edge& edge : instance.edges)
        edge.alpha = alpha;
}

void setProcessorCount(Instance& instance, std::size_t count) {
    std::vector<Processor>& processors = instance.processors;
    const std::size_t kept = std::min(count, processors.size());
    processors.resize(kept);
    std::set<std::string> ids;
    for (const Processor& processor : processors)
        ids.insert(processor.id);
    for (Job& job : instance.jobs)
        std::erase_if(job.on, [&](const Override& change) { return !ids.contains(change.processor); });
    for (std::size_t number = kept + 1; processors.size() < count; ++number) {
        Processor copy = processors.back();
        copy.id = 'P' + std::to_string(number);
        copy.cpu.reset();
        if (copy.levels.empty()) // Only levels can be shared.
            copy.clock.clear();
        if (!ids.contains(copy.id))
            processors.push_back(std::move(copy));
    }
    copyOverrides(instance, kept - 1);
}

bool hasEqualProcessors(const Instance& instance) {
    const auto isLikeFirst = [&](Processor processor) {
        processor.id = instance.processors.front().id;
        processor.cpu = instance.processors.front().cpu;
        return processor == instance.processors.front();
    };
    return std::ranges::all_of(instance.processors, isLikeFirst) &&
           std::ranges::all_of(instance.jobs, [](const Job& job) { return job.on.empty(); });
}

void setSlack(Instance& instance, double slack) {
    for (Job& job : instance.jobs) {
        const auto deadlineFor = [&](double release, double work, double old) {
            return work > 0 ? release + slack * work : old;
        };
        for (Override& change : job.on)
            if (!change.forbidden)
                change.deadline =
                    deadlineFor(change.release.value_or(job.release), change.work.value_or(job.work),
                                change.deadline.value_or(job.deadline));
        double work = instance.kind == Kind::Jobs ? job.work : 0;
        for (const Operation& operation : job.operations)
            work += operation.work;
        job.deadline = deadlineFor(job.release, work, job.deadline);
    }
}

bool hasOperationWindows(const Instance& instance) {
    return std::ranges::any_of(instance.jobs, [](const Job& job) {
        return std::ranges::any_of(job.operations,
                                   [](const Operation& step) { return step.release || step.deadline; });
    });
}

} // namespace rubato
