#include "engine/model/validation.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/model/id_index.h"

#include <algorithm>
#include <limits>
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
    double earliest = -std::numeric_limits<double>::infinity();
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

/// Depth first, with a stack of its own, since a path may have 100,000 nodes.
std::vector<int> finishingOrder(const Neighbours& forward) {
    std::vector<int> order;
    std::vector<int> nextEdge(forward.size(), -1);
    for (int root = 0; root < std::ssize(forward); ++root) {
        if (nextEdge[root] >= 0)
            continue;
        nextEdge[root] = 0;
        for (std::vector path{root}; !path.empty();) {
            const int node = path.back();
            if (nextEdge[node] == std::ssize(forward[node])) {
                order.push_back(node);
                path.pop_back();
            } else if (const int head = forward[node][nextEdge[node]++]; nextEdge[head] < 0) {
                nextEdge[head] = 0;
                path.push_back(head);
            }
        }
    }
    return order;
}

/// Strongly connected components (Kosaraju), numbered so that no link leads to a lower number.
struct Components {
    int count = 0;
    std::vector<int> ofNode;
    std::vector<std::pair<int, int>> links; ///< Ordered by where they start.
};

Components componentsOf(const Instance& instance, const IdIndex& nodes) {
    Neighbours forward(instance.nodes.size());
    Neighbours backward(instance.nodes.size());
    const auto connect = [&](int tail, int head) {
        forward[tail].push_back(head);
        backward[head].push_back(tail);
    };
    for (const Edge& edge : instance.edges) {
        connect(nodes[edge.from], nodes[edge.to]);
        if (!instance.directed)
            connect(nodes[edge.to], nodes[edge.from]);
    }

    Components components{.ofNode = std::vector(forward.size(), -1)};
    std::vector<int> order = finishingOrder(forward);
    std::ranges::reverse(order);
    for (const int root : order) {
        if (components.ofNode[root] >= 0)
            continue;
        const int component = components.ofNode[root] = components.count++;
        for (std::vector open{root}; !open.empty();) {
            const int node = open.back();
            open.pop_back();
            for (const int tail : backward[node]) {
                if (components.ofNode[tail] < 0) {
                    components.ofNode[tail] = component;
                    open.push_back(tail);
                } else if (components.ofNode[tail] != component) {
                    components.links.emplace_back(components.ofNode[tail], component);
                }
            }
        }
    }
    std::ranges::sort(components.links);
    return components;
}

/// One sweep over the links serves 64 source components, a bit each.
std::vector<int> unreachableDemands(const Instance& instance) {
    constexpr int batchSize = 64;
    struct Question {
        int demand, source, target;
    };
    const IdIndex nodes(instance.nodes);
    const Components components = componentsOf(instance, nodes);
    std::map<int, std::vector<Question>> batches;
    for (int index = 0; const Demand& demand : instance.demands) {
        const Question question{index++, components.ofNode[nodes[demand.from]],
                                components.ofNode[nodes[demand.to]]};
        if (question.source != question.target)
            batches[question.source / batchSize].push_back(question);
    }

    const auto bitOf = [](int source) { return std::uint64_t{1} << (source % batchSize); };
    std::vector<int> unreachable;
    for (const auto& [batch, questions] : batches) {
        std::vector<std::uint64_t> reachedFrom(components.count);
        for (const Question& question : questions)
            reachedFrom[question.source] = bitOf(question.source);
        for (const auto& [tail, head] : components.links)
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
