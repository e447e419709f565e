#include "engine/scheduling/nonpreemptive/groups.h"

#include "engine/base/basics.h"
#include "engine/model/id_index.h"

#include <map>
#include <tuple>

namespace rubato::nonpreemptive {

ProcessorGroups::ProcessorGroups(const Instance& instance) {
    const IdIndex processorIndex(instance.processors);
    std::vector<bool> isSingledOut(instance.processors.size(), false);
    for (const Job& job : instance.jobs)
        for (const Override& entry : job.on)
            isSingledOut[processorIndex[entry.processor]] = true;

    std::map<std::tuple<double, double, int>, int> groupOfKind;
    for (int index = 0; const Processor& processor : instance.processors) {
        const std::tuple kind(processor.alpha, processor.coefficient, isSingledOut[index] ? index : -1);
        const auto [entry, isNew] = groupOfKind.try_emplace(kind, sizeOf(members));
        if (isNew)
            members.emplace_back();
        members[entry->second].push_back(index++);
        groupOf.push_back(entry->second);
    }
}

std::vector<Choice> ProcessorGroups::choices(const ScheduleProblem& problem, int job) const {
    std::vector<Choice> all;
    for (int group = 0; group < sizeOf(members) && !problem.isFree(job); ++group) {
        if (const auto choice = problem.choice(job, members[group].front())) {
            all.push_back(*choice);
            all.back().processor = group;
        }
    }
    return all;
}

} // namespace rubato::nonpreemptive
