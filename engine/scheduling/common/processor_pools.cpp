#include "engine/scheduling/common/processor_pools.h"

#include "engine/base/basics.h"

#include <map>

namespace rubato {

ProcessorPools::ProcessorPools(const ChoiceTable& all) {
    std::vector<std::vector<double>> signatures;
    signatures.reserve(all.alpha.size());
    for (const double alpha : all.alpha)
        signatures.push_back({alpha});
    for (int task = 0; task < sizeOf(all.ofTask); ++task) {
        for (const Choice& choice : all.ofTask[task]) {
            std::vector<double>& signature = signatures[choice.processor];
            signature.insert(signature.end(), {1.0 * task, choice.release, choice.deadline, choice.weight});
        }
    }
    std::map<std::vector<double>, int> poolWith;
    for (int processor = 0; processor < sizeOf(all.alpha); ++processor) {
        const auto [entry, isNew] = poolWith.try_emplace(std::move(signatures[processor]), count());
        if (isNew) {
            members.emplace_back();
            table.alpha.push_back(all.alpha[processor]);
        }
        poolOf.push_back(entry->second);
        members[entry->second].push_back(processor);
    }
    for (const std::vector<Choice>& choices : all.ofTask) {
        std::vector<Choice>& pooled = table.ofTask.emplace_back();
        for (const Choice& choice : choices) {
            if (members[poolOf[choice.processor]].front() == choice.processor) {
                pooled.push_back(choice);
                pooled.back().processor = poolOf[choice.processor];
            }
        }
    }
}

} // namespace rubato
