#include "ui/document/edits/edit_items.h"

#include "engine/model/id_index.h"
#include "engine/model/tasks.h"
#include "ui/document/edits/edit_lists.h"
#include "ui/document/edits/edit_timing.h"

#include <algorithm>

namespace rubato::ui {
namespace {

template <class Entry>
Entry withPowerOfLast(const std::vector<Entry>& list) {
    Entry like = list.empty() ? Entry{} : list.back();
    like.id.clear();
    like.unknownKeys.clear();
    return like;
}

/// Removes the selected entries, and returns the ids that no entry has any more.
template <class Entry>
std::unordered_set<std::string> removeFrom(std::vector<Entry>& list, Part part,
                                           const std::vector<Item>& items) {
    std::unordered_set<std::string> gone;
    std::vector<Entry> kept;
    for (int index = 0; Entry & entry : list) {
        if (std::binary_search(items.begin(), items.end(), Item{part, index++}))
            gone.insert(entry.id);
        else
            kept.push_back(std::move(entry));
    }
    list = std::move(kept);
    for (const Entry& entry : list)
        gone.erase(entry.id);
    return gone;
}

Item addUsualJob(Instance& instance) {
    if (instance.jobs.empty())
        return addJob(instance, 0, 4, 2);
    const Job& last = instance.jobs.back();
    const bool shop = instance.kind == Kind::JobShop;
    const double work = shop ? usualOperationWork(instance, countOf(instance, Part::Job) - 1) : last.work;
    return addJob(instance, last.release, last.deadline, work);
}

} // namespace

Item addProcessor(Instance& instance) {
    return append(instance, Part::Processor, instance.processors, {withPowerOfLast(instance.processors)})
        .front();
}

Item addNode(Instance& instance, std::optional<double> x, std::optional<double> y) {
    return append(instance, Part::Node, instance.nodes, {Node{.x = x, .y = y}}).front();
}

std::vector<Item> addChain(Instance& instance, Part part, const std::vector<int>& nodes) {
    FreshIds ids(instance, part);
    const Edge like = withPowerOfLast(instance.edges);
    std::vector<Item> added;
    for (std::size_t step = 1; step < nodes.size(); ++step) {
        const std::string& from = instance.nodes[nodes[step - 1]].id;
        const std::string& to = instance.nodes[nodes[step]].id;
        added.push_back({part, countOf(instance, part)});
        if (part == Part::Edge)
            instance.edges.push_back({ids.next(), from, to, like.alpha, like.coefficient});
        else
            instance.demands.push_back({ids.next(), from, to});
    }
    return added;
}

Item addJob(Instance& instance, double release, double deadline, double work, int processor) {
    if (instance.processors.empty())
        addProcessor(instance);
    Job added{.release = release, .deadline = deadline};
    if (hasTasks(instance) &&
        std::ranges::all_of(instance.jobs, [](const Job& job) { return job.period.has_value(); }))
        added.period = tidySum(deadline, -release);
    const Item item = append(instance, Part::Job, instance.jobs, {added}).front();
    if (instance.kind == Kind::JobShop) {
        addOperation(instance, item.index, work, processor);
        return item;
    }
    Job& job = instance.jobs.back();
    job.work = work;
    for (int other = 0; processor >= 0 && other < std::ssize(instance.processors); ++other)
        if (other != processor)
            job.on.push_back({.processor = instance.processors[other].id, .forbidden = true});
    return item;
}

Item addOperation(Instance& instance, int job, double work, int processor) {
    if (instance.processors.empty())
        addProcessor(instance);
    std::vector<Operation>& operations = instance.jobs[job].operations;
    if (processor < 0) {
        const int previous =
            operations.empty() ? -1 : IdIndex(instance.processors)[operations.back().processor];
        processor = (previous + 1) % countOf(instance, Part::Processor);
    }
    operations.push_back({.processor = instance.processors[processor].id, .work = work});
    return {Part::Job, job, static_cast<int>(operations.size()) - 1};
}

double usualOperationWork(const Instance& instance, int job) {
    for (; job >= 0; --job) {
        const std::vector<Operation>& operations = instance.jobs[job].operations;
        if (!operations.empty() && operations.back().work > 0)
            return operations.back().work;
    }
    return 1;
}

Item moveOperation(Instance& instance, const Item& operation, int position) {
    std::vector<Operation>& operations = instance.jobs[operation.index].operations;
    position = std::clamp(position, 0, static_cast<int>(operations.size()) - 1);
    Operation moved = std::move(operations[operation.operation]);
    operations.erase(operations.begin() + operation.operation);
    operations.insert(operations.begin() + position, std::move(moved));
    return {Part::Job, operation.index, position};
}

Item addUsual(Instance& instance, Part part) {
    if (part == Part::Processor)
        return addProcessor(instance);
    if (part == Part::Job)
        return addUsualJob(instance);
    if (part == Part::Node)
        return addNode(instance, {}, {});
    while (instance.nodes.size() < 2)
        addNode(instance, {}, {});
    const int last = countOf(instance, Part::Node) - 1;
    return addChain(instance, part, {part == Part::Edge ? last - 1 : 0, last}).front();
}

void rename(Instance& instance, Part part, int index, const std::string& id) {
    withList(instance, part, [&](auto& list) {
        // Of entries with the same id, references mean the first.
        const std::string old = list[index].id;
        const bool meant = std::none_of(list.begin(), list.begin() + index,
                                        [&](const auto& entry) { return entry.id == old; });
        list[index].id = id;
        forEachReference(instance, part, [&](std::string& reference) {
            if (meant && reference == old)
                reference = id;
        });
    });
}

void removeItems(Instance& instance, const std::vector<Item>& items) {
    for (auto item = items.rbegin(); item != items.rend(); ++item) {
        if (item->level >= 0) {
            std::vector<Level>& levels = instance.processors[item->index].levels;
            levels.erase(levels.begin() + item->level);
        }
        if (item->operation < 0)
            continue;
        std::vector<Operation>& operations = instance.jobs[item->index].operations;
        operations.erase(operations.begin() + item->operation);
    }
    removeFrom(instance.jobs, Part::Job, items);
    removeFrom(instance.edges, Part::Edge, items);
    removeFrom(instance.demands, Part::Demand, items);

    const auto nodes = removeFrom(instance.nodes, Part::Node, items);
    const auto dangles = [&](const auto& link) {
        return nodes.contains(link.from) || nodes.contains(link.to);
    };
    std::erase_if(instance.edges, dangles);
    std::erase_if(instance.demands, dangles);

    const auto processors = removeFrom(instance.processors, Part::Processor, items);
    const auto homeless = [&](const auto& entry) { return processors.contains(entry.processor); };
    for (Job& job : instance.jobs) {
        std::erase_if(job.on, homeless);
        std::erase_if(job.operations, homeless);
    }
}

} // namespace rubato::ui
