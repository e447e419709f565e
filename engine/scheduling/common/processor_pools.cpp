#include "engine/scheduling/common/processor_pools.h"

#include "engine/model/id_index.h"

#include <map>

namespace rubato {

ProcessorPools::ProcessorPools(const ChoiceTable& all) {
    auto signatures = listOf(all.power, [](const Power& power) { return Signature(power, {}); });
    for (int task = 0; task < sizeOf(all.ofTask); ++task) {
        for (const Choice& choice : all.ofTask[task]) {
            std::vector<double>& seen = signatures[choice.processor].second;
            seen.insert(seen.end(), {1.0 * task, choice.release, choice.deadline, choice.weight});
        }
    }
    group(std::move(signatures));
}

ProcessorPools::ProcessorPools(const Instance& instance) {
    auto signatures =
        listOf(instance.processors, [](const Processor& own) { return Signature(Power(own), {}); });
    const IdIndex processorIndex(instance.processors);
    for (const Job& job : instance.jobs)
        for (const Override& entry : job.on)
            if (const int named = processorIndex[entry.processor]; signatures[named].second.empty())
                signatures[named].second.push_back(named);
    group(std::move(signatures));
}

void ProcessorPools::group(std::vector<Signature> signatures) {
    std::map<Signature, int> poolWith;
    for (int processor = 0; Signature & signature : signatures) {
        poolOf.push_back(poolWith.try_emplace(std::move(signature), count()).first->second);
        members.resize(poolWith.size());
        members[poolOf.back()].push_back(processor++);
    }
}

std::vector<Choice> ProcessorPools::choices(const ScheduleProblem& problem, int task) const {
    std::vector<Choice> all;
    for (int pool = 0; pool < count() && !problem.isFree(task); ++pool)
        if (const auto choice = problem.choice(task, members[pool].front()))
            all.emplace_back(*choice).processor = pool;
    return all;
}

std::vector<TimePrice> ProcessorPools::pricesOfMembers(std::span<const TimePrice> ofPools) const {
    std::vector<TimePrice> prices;
    for (const TimePrice& step : ofPools)
        for (const int processor : members[step.processor])
            prices.emplace_back(step).processor = processor;
    return prices;
}

PooledTable::PooledTable(const ChoiceTable& all) : ProcessorPools(all) {
    for (const std::vector<int>& pool : members)
        table.power.push_back(all.power[pool.front()]);
    for (const std::vector<Choice>& choices : all.ofTask) {
        std::vector<Choice>& pooled = table.ofTask.emplace_back();
        for (const Choice& choice : choices)
            if (members[poolOf[choice.processor]].front() == choice.processor)
                pooled.emplace_back(choice).processor = poolOf[choice.processor];
    }
}

ChoiceTable PooledTable::unpooled() const {
    ChoiceTable all{listOf(poolOf, [&](int pool) { return table.power[pool]; })};
    for (const std::vector<Choice>& pooled : table.ofTask) {
        std::vector<Choice>& choices = all.ofTask.emplace_back();
        for (const Choice& choice : pooled)
            for (const int processor : members[choice.processor])
                choices.emplace_back(choice).processor = processor;
        std::ranges::sort(choices, {}, &Choice::processor);
    }
    return all;
}

} // namespace rubato
