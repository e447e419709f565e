#include "ui/document/edits/edit_lists.h"

#include "engine/model/id_index.h"

#include <algorithm>
#include <map>

namespace rubato::ui {

void forEachReference(Instance& instance, Part part, const std::function<void(std::string&)>& visit) {
    const auto visitEnds = [&](auto& links) {
        for (auto& link : links) {
            visit(link.from);
            visit(link.to);
        }
    };
    if (part == Part::Node) {
        visitEnds(instance.edges);
        visitEnds(instance.demands);
    } else if (part == Part::Processor) {
        for (Job& job : instance.jobs) {
            for (Override& change : job.on)
                visit(change.processor);
            for (Operation& operation : job.operations)
                visit(operation.processor);
        }
    }
}

int countOf(const Instance& instance, Part part) {
    if (part == Part::Whole)
        return 0;
    return withList(instance, part, [](const auto& list) { return static_cast<int>(list.size()); });
}

const std::string& idOf(const Instance& instance, Part part, int index) {
    return *withList(instance, part, [index](const auto& list) { return &list[index].id; });
}

bool exists(const Instance& instance, const Item& item) {
    if (item.index < 0 || item.index >= countOf(instance, item.part))
        return false;
    if (item.level >= 0)
        return item.part == Part::Processor &&
               item.level < std::ssize(instance.processors[item.index].levels);
    return item.operation < 0 ||
           (item.part == Part::Job && item.operation < std::ssize(instance.jobs[item.index].operations));
}

std::vector<Item> allItems(const Instance& instance) {
    std::vector<Item> items;
    for (const Part part : {Part::Job, Part::Node, Part::Edge, Part::Demand})
        for (int index = 0, count = countOf(instance, part); index < count; ++index)
            items.push_back({part, index});
    return items;
}

std::vector<Item> follow(std::vector<Item> items, const Instance& before, const Instance& after) {
    std::map<Part, IdIndex> positions;
    for (Item& item : items) {
        // A list of the same length was altered in place, perhaps by renaming.
        if (!exists(before, item) || countOf(before, item.part) == countOf(after, item.part))
            continue;
        const IdIndex& position = *withList(after, item.part, [&](const auto& list) {
            return &positions.try_emplace(item.part, list).first->second;
        });
        item.index = position[idOf(before, item.part, item.index)];
    }
    std::erase_if(items, [&](const Item& item) { return !exists(after, item); });
    return items;
}

FreshIds::FreshIds(const Instance& instance, Part part) : part_(part) {
    withList(instance, part, [this](const auto& list) {
        for (const auto& entry : list)
            taken_.insert(entry.id);
    });
}

std::string FreshIds::next() {
    const long long number = std::ssize(taken_) + 1;
    switch (part_) {
    case Part::Processor:
        return numbered("P", number);
    case Part::Edge:
        return numbered("e", number);
    case Part::Demand:
        return numbered("d", number);
    case Part::Node:
        for (char letter = 'A'; letter <= 'Z'; ++letter)
            if (taken_.insert({letter}).second)
                return {letter};
        return numbered("N", number);
    default:
        return numbered("J", number);
    }
}

std::string FreshIds::like(const std::string& id) {
    if (id.empty())
        return next();
    if (taken_.insert(id).second)
        return id;
    if (part_ == Part::Node && id.size() == 1 && id[0] >= 'A' && id[0] <= 'Z')
        return next();
    constexpr std::size_t mostDigits = 15;
    const std::size_t stemLength = id.find_last_not_of("0123456789") + 1;
    const std::size_t digits = id.size() - stemLength;
    if (digits == 0 || digits > mostDigits)
        return numbered(id + " ", 2);
    return numbered(id.substr(0, stemLength), std::stoll(id.substr(stemLength)) + 1);
}

std::string FreshIds::numbered(const std::string& stem, long long first) {
    long long& number = lastNumber_[stem];
    number = std::max(number, first);
    while (!taken_.insert(stem + std::to_string(number)).second)
        ++number;
    return stem + std::to_string(number);
}

} // namespace rubato::ui
