#include "ui/document/edits/edit_patch.h"

namespace rubato::ui {
namespace {

Instance headOf(const Instance& instance) {
    return {.kind = instance.kind,
            .name = instance.name,
            .directed = instance.directed,
            .bandwidth = instance.bandwidth,
            .units = instance.units,
            .solve = instance.solve,
            .horizon = instance.horizon,
            .maxLoad = instance.maxLoad,
            .chip = instance.chip,
            .unknownKeys = instance.unknownKeys};
}

/// One pass, right for any two lists and shortest for what editors do: alter, insert or remove.
template <class List, class Own>
void compare(const List& before, const List& after, Own& onlyBefore, Own& onlyAfter) {
    std::size_t left = 0;
    std::size_t right = 0;
    while (left < before.size() || right < after.size()) {
        const std::size_t restBefore = before.size() - left;
        const std::size_t restAfter = after.size() - right;
        const bool both = restBefore > 0 && restAfter > 0;
        if (both && before[left] == after[right]) {
            ++left;
            ++right;
            continue;
        }
        const bool altered = both && before[left].id == after[right].id;
        if (altered || restBefore >= restAfter) {
            onlyBefore.emplace_back(left, before[left]);
            ++left;
        }
        if (altered || restAfter >= restBefore) {
            onlyAfter.emplace_back(right, after[right]);
            ++right;
        }
    }
}

template <class List, class Own>
List exchange(const List& list, const Own& leaving, const Own& entering) {
    List result;
    result.reserve(list.size() - leaving.size() + entering.size());
    auto leave = leaving.begin();
    auto enter = entering.begin();
    for (std::size_t position = 0; position <= list.size(); ++position) {
        for (; enter != entering.end() && enter->first == result.size(); ++enter)
            result.push_back(enter->second);
        if (leave != leaving.end() && leave->first == position)
            ++leave;
        else if (position < list.size())
            result.push_back(list[position]);
    }
    return result;
}

} // namespace

Patch::Patch(const Instance& before, const Instance& after) : before_{headOf(before)}, after_{headOf(after)} {
    compare(before.processors, after.processors, before_.processors, after_.processors);
    compare(before.jobs, after.jobs, before_.jobs, after_.jobs);
    compare(before.nodes, after.nodes, before_.nodes, after_.nodes);
    compare(before.edges, after.edges, before_.edges, after_.edges);
    compare(before.demands, after.demands, before_.demands, after_.demands);
}

Instance Patch::rebuild(Side side, const Instance& other) const {
    const Half& wanted = side == Side::Before ? before_ : after_;
    const Half& given = side == Side::Before ? after_ : before_;
    Instance result = wanted.head;
    result.processors = exchange(other.processors, given.processors, wanted.processors);
    result.jobs = exchange(other.jobs, given.jobs, wanted.jobs);
    result.nodes = exchange(other.nodes, given.nodes, wanted.nodes);
    result.edges = exchange(other.edges, given.edges, wanted.edges);
    result.demands = exchange(other.demands, given.demands, wanted.demands);
    return result;
}

std::size_t Patch::size() const {
    const auto entries = [](const Half& half) {
        return half.processors.size() + half.jobs.size() + half.nodes.size() + half.edges.size() +
               half.demands.size();
    };
    return entries(before_) + entries(after_);
}

} // namespace rubato::ui
