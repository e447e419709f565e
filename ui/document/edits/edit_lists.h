// Reaching an instance's lists by Part, and naming new entries.
#pragma once

#include "engine/model/instance.h"
#include "ui/base/selection.h"

#include <functional>
#include <unordered_map>
#include <unordered_set>

namespace rubato::ui {

/// Calls `visit` with the list that `part` names. `part` is not Part::Whole.
template <class AnyInstance, class Visit>
decltype(auto) withList(AnyInstance& instance, Part part, Visit visit) {
    switch (part) {
    case Part::Processor:
        return visit(instance.processors);
    case Part::Node:
        return visit(instance.nodes);
    case Part::Edge:
        return visit(instance.edges);
    case Part::Demand:
        return visit(instance.demands);
    default:
        return visit(instance.jobs);
    }
}

/// Calls `visit` with every id by which other items refer to one of this part.
void forEachReference(Instance& instance, Part part, const std::function<void(std::string&)>& visit);

int countOf(const Instance& instance, Part part);
const std::string& idOf(const Instance& instance, Part part, int index);
bool exists(const Instance& instance, const Item& item);

/// Every job, or every node, edge and demand.
std::vector<Item> allItems(const Instance& instance);

/// Where the items are after an edit that may have added or removed some.
std::vector<Item> follow(std::vector<Item> items, const Instance& before, const Instance& after);

/// Hands out ids that one list does not use yet.
class FreshIds {
public:
    FreshIds(const Instance& instance, Part part);

    /// The usual next id: J4 after J3, or for nodes D after C.
    std::string next();
    /// `id` itself if it is free, else with the next free number at its end.
    std::string like(const std::string& id);

private:
    std::string numbered(const std::string& stem, long long first);

    Part part_;
    std::unordered_set<std::string> taken_;
    std::unordered_map<std::string, long long> lastNumber_; ///< By stem; keeps large pastes linear.
};

/// Adds entries to the list of `part`, each under a free id like its own, and returns them as items.
template <class Entry>
std::vector<Item> append(Instance& instance, Part part, std::vector<Entry>& list,
                         std::vector<Entry> entries) {
    FreshIds ids(instance, part);
    std::vector<Item> added;
    for (Entry& entry : entries) {
        entry.id = ids.like(entry.id);
        added.push_back({part, static_cast<int>(list.size())});
        list.push_back(std::move(entry));
    }
    return added;
}

} // namespace rubato::ui
