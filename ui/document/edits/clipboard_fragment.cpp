#include "ui/document/edits/clipboard_fragment.h"

#include "engine/model/id_index.h"
#include "engine/model/tasks.h"
#include "ui/base/scale.h"
#include "ui/document/edits/edit_lists.h"
#include "ui/document/edits/edit_timing.h"

#include <algorithm>
#include <set>

namespace rubato::ui {
namespace {

using Ids = std::unordered_set<std::string>;

template <class Entry>
Ids idsOf(const std::vector<Entry>& list) {
    Ids ids;
    for (const Entry& entry : list)
        ids.insert(entry.id);
    return ids;
}

template <class Entry, class Also>
std::vector<Entry> chosen(const std::vector<Entry>& list, Part part, const std::vector<Item>& items,
                          Also also) {
    std::vector<Entry> found;
    for (int index = 0; const Entry& entry : list)
        if (std::binary_search(items.begin(), items.end(), Item{part, index++}) || also(entry))
            found.push_back(entry);
    return found;
}

/// A job of which only some operations are selected comes with those alone.
void extractJobs(const Instance& instance, const std::vector<Item>& items, Fragment& fragment) {
    std::vector<Job>& jobs = fragment.instance.jobs;
    bool anyWhole = false;
    Item first; // Of the job at hand.
    for (const Item& item : items) {
        if (item.part != Part::Job)
            continue;
        const Job& job = instance.jobs[item.index];
        if (item.index != first.index) {
            first = item;
            jobs.push_back(job);
            if (item.operation >= 0)
                jobs.back().operations.clear();
        }
        if (first.operation >= 0)
            jobs.back().operations.push_back(job.operations[item.operation]);
        else
            anyWhole = true;
    }
    fragment.onlyOperations = !jobs.empty() && !anyWhole;
}

/// Brings the processors along that the jobs say something about, other than to forbid them.
void settleProcessors(Instance& instance, Fragment& fragment) {
    Ids needed;
    for (const Job& job : fragment.instance.jobs) {
        for (const Operation& operation : job.operations)
            needed.insert(operation.processor);
        for (const Override& change : job.on)
            if (!change.forbidden)
                needed.insert(change.processor);
    }
    const bool needsAll = fragment.onlyOwnProcessors || instance.processors.empty();
    Ids known = idsOf(instance.processors);
    for (const Processor& processor : fragment.instance.processors)
        if ((needsAll || needed.contains(processor.id)) && known.insert(processor.id).second)
            instance.processors.push_back(processor);

    const Ids own = idsOf(fragment.instance.processors);
    for (Job& job : fragment.instance.jobs) {
        std::erase_if(job.on, [&](const Override& change) { return !known.contains(change.processor); });
        if (!fragment.onlyOwnProcessors)
            continue;
        for (const Processor& processor : instance.processors)
            if (!own.contains(processor.id))
                job.on.push_back({.processor = processor.id, .forbidden = true});
    }
}

std::vector<Item> insertOperations(Instance& instance, const std::vector<Job>& sources, const Item& after) {
    std::vector<Operation>& operations = instance.jobs[after.index].operations;
    int position = after.operation >= 0 ? after.operation + 1 : static_cast<int>(operations.size());
    std::vector<Item> added;
    for (const Job& source : sources) {
        operations.insert(operations.begin() + position, source.operations.begin(), source.operations.end());
        for (std::size_t count = source.operations.size(); count > 0; --count)
            added.push_back({Part::Job, after.index, position++});
    }
    return added;
}

/// Shifts the nodes down and to the right until the first of them hides no other.
void stepAside(std::vector<Node>& nodes, const std::vector<Node>& present) {
    const auto placed = [](const Node& node) { return node.x && node.y; };
    const auto first = std::ranges::find_if(nodes, placed);
    if (first == nodes.end())
        return;
    std::set<std::pair<double, double>> taken;
    Range across{*first->x, *first->x};
    Range upward{*first->y, *first->y};
    for (const Node& node : present) {
        if (!placed(node))
            continue;
        taken.emplace(*node.x, *node.y);
        across = across.united({*node.x, *node.x});
        upward = upward.united({*node.y, *node.y});
    }
    const double span = std::max(across.length(), upward.length());
    const double step = span > 0 ? roundStep(span / 16) : 1;
    double shift = 0;
    while (taken.erase({tidySum(*first->x, shift), tidySum(*first->y, -shift)}) > 0)
        shift = tidySum(shift, step);
    for (Node& node : nodes) {
        if (placed(node)) {
            node.x = tidySum(*node.x, shift);
            node.y = tidySum(*node.y, -shift);
        }
    }
}

std::vector<Item> insertNetwork(Instance& instance, Instance part) {
    stepAside(part.nodes, instance.nodes);
    const IdIndex copied(part.nodes);
    Ids known = idsOf(instance.nodes);
    forEachReference(part, Part::Node, [&](const std::string& end) {
        if (copied[end] < 0 && known.insert(end).second)
            instance.nodes.push_back({.id = end});
    });
    std::vector<Item> added = append(instance, Part::Node, instance.nodes, part.nodes);
    forEachReference(part, Part::Node, [&](std::string& end) {
        if (copied[end] >= 0)
            end = instance.nodes[added[copied[end]].index].id;
    });
    std::ranges::copy(append(instance, Part::Edge, instance.edges, part.edges), std::back_inserter(added));
    std::ranges::copy(append(instance, Part::Demand, instance.demands, part.demands),
                      std::back_inserter(added));
    return added;
}

} // namespace

Fragment extract(const Instance& instance, const std::vector<Item>& items) {
    Fragment fragment{
        {.kind = instance.kind, .directed = instance.directed, .bandwidth = instance.bandwidth}};
    Instance& part = fragment.instance;
    extractJobs(instance, items, fragment);
    if (hasTasks(part))
        part.horizon = instance.horizon;
    part.processors = chosen(instance.processors, Part::Processor, items,
                             [&](const Processor&) { return !part.jobs.empty(); });
    part.nodes = chosen(instance.nodes, Part::Node, items, [](const Node&) { return false; });
    const Ids nodes = idsOf(part.nodes);
    const auto between = [&](const auto& link) {
        return nodes.contains(link.from) && nodes.contains(link.to);
    };
    part.edges = chosen(instance.edges, Part::Edge, items, between);
    part.demands = chosen(instance.demands, Part::Demand, items, between);
    return fragment;
}

std::vector<Item> insert(Instance& instance, Fragment fragment, const std::vector<Item>& selected) {
    if (instance.kind == Kind::Network)
        return insertNetwork(instance, std::move(fragment.instance));
    if (fragment.instance.jobs.empty())
        return append(instance, Part::Processor, instance.processors,
                      std::move(fragment.instance.processors));
    settleProcessors(instance, fragment);
    if (fragment.onlyOperations && !selected.empty() && selected.back().part == Part::Job)
        return insertOperations(instance, fragment.instance.jobs, selected.back());
    return append(instance, Part::Job, instance.jobs, std::move(fragment.instance.jobs));
}

} // namespace rubato::ui
