#include "engine/model/validation.h"

#include "engine/base/basics.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/model/id_index.h"

#include <algorithm>
#include <map>

namespace rubato {
namespace {

using Neighbours = std::vector<std::vector<int>>;

std::optional<Fault> forbiddenEverywhere(const Instance& instance, int job) {
    if (std::ranges::count_if(instance.jobs[job].on, &Override::forbidden) < std::ssize(instance.processors))
        return std::nullopt;
    return faultAt(instance, {.part = Part::Job, .index = job, .key = "on"},
                   Text::tr("it is forbidden on every processor"));
}

/// Speed has no ceiling, so any sliver of time will do, and other jobs are never in the way.
std::optional<Fault> squeezedOperation(const Instance& instance, int index) {
    const Job& job = instance.jobs[index];
    double earliest = -infinity;
    for (int step = 0; step < std::ssize(job.operations); ++step) {
        const Operation& operation = job.operations[step];
        if (operation.work == 0)
            continue;
        earliest = std::max(earliest, operation.release.value_or(job.release));
        const double deadline = operation.deadline.value_or(job.deadline);
        if (earliest >= deadline)
            return faultAt(instance,
                           {.part = Part::Job, .index = index, .operation = step, .key = "deadline"},
                           Text::tr("it has no time: it is due at %1, but an earlier operation of the job "
                                    "cannot start before %2",
                                    deadline, earliest));
    }
    return std::nullopt;
}

/// Each node's strongly connected component (Tarjan), numbered so that no edge leads to a lower number. The
/// search has a stack of its own, since a path may have 100,000 nodes.
std::vector<int> componentsOf(Neighbours heads) {
    std::vector<int> component(heads.size(), -1);
    std::vector<int> open;                     // The nodes that were met and have no component yet.
    std::vector<int> lowest(heads.size(), -1); // The first place among those that a node is known to reach.
    int number = sizeOf(heads);
    for (std::vector<int> path = indicesBelow(sizeOf(heads)); !path.empty();) {
        const int node = path.back();
        if (lowest[node] < 0) {
            lowest[node] = sizeOf(open);
            open.push_back(node);
        }
        if (heads[node].empty()) {
            path.pop_back();
            if (component[node] < 0 && open[lowest[node]] == node)
                for (--number; component[node] < 0; open.pop_back())
                    component[open.back()] = number;
        } else if (const int head = heads[node].back(); lowest[head] < 0) {
            path.push_back(head);
        } else {
            heads[node].pop_back();
            if (component[head] < 0)
                lowest[node] = std::min(lowest[node], lowest[head]);
        }
    }
    return component;
}

/// One sweep over the links serves 64 source components, a bit each.
std::vector<int> unreachableDemands(const Instance& instance) {
    constexpr int batchSize = 64;
    struct Question {
        int demand, source, target;
    };
    const IdIndex nodes(instance.nodes);
    Neighbours heads(instance.nodes.size());
    for (const Edge& edge : instance.edges) {
        heads[nodes[edge.from]].push_back(nodes[edge.to]);
        if (!instance.directed)
            heads[nodes[edge.to]].push_back(nodes[edge.from]);
    }
    const std::vector<int> component = componentsOf(heads);
    std::vector<std::pair<int, int>> links;
    for (int tail = 0; tail < sizeOf(heads); ++tail)
        for (const int head : heads[tail])
            links.emplace_back(component[tail], component[head]);
    sortUnique(links);
    std::map<int, std::vector<Question>> batches;
    for (int index = 0; const Demand& demand : instance.demands) {
        const Question question{index++, component[nodes[demand.from]], component[nodes[demand.to]]};
        if (question.source != question.target)
            batches[question.source / batchSize].push_back(question);
    }

    const auto bitOf = [](int source) { return std::uint64_t{1} << (source % batchSize); };
    std::vector<int> unreachable;
    for (const auto& [batch, questions] : batches) {
        std::vector<std::uint64_t> reachedFrom(heads.size());
        for (const Question& question : questions)
            reachedFrom[question.source] = bitOf(question.source);
        for (const auto& [tail, head] : links)
            reachedFrom[head] |= reachedFrom[tail];
        for (const Question& question : questions)
            if ((reachedFrom[question.target] & bitOf(question.source)) == 0)
                unreachable.push_back(question.demand);
    }
    std::ranges::sort(unreachable);
    return unreachable;
}

} // namespace

std::vector<Fault> findImpossible(const Instance& instance) {
    std::vector<Fault> faults;
    if (instance.kind == Kind::Network) {
        for (const int index : unreachableDemands(instance)) {
            const Demand& demand = instance.demands[index];
            faults.push_back(faultAt(instance, {.part = Part::Demand, .index = index, .key = "to"},
                                     Text::tr("its target is unreachable: no path leads from %1 to %2",
                                              inQuotes(demand.from), inQuotes(demand.to))));
        }
        return faults;
    }
    const auto findFault = instance.kind == Kind::JobShop ? squeezedOperation : forbiddenEverywhere;
    for (int job = 0; job < std::ssize(instance.jobs); ++job)
        if (std::optional<Fault> fault = findFault(instance, job))
            faults.push_back(std::move(*fault));
    return faults;
}

} // namespace rubato
