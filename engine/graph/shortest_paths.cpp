#include "engine/graph/shortest_paths.h"

namespace rubato {

std::vector<int> ShortestPaths::pathTo(int target) const {
    const auto before = [&](int node) { return problem_.edge(labels_[node].edge).otherEnd(node); };
    int hops = 0;
    for (int node = target; labels_[node].edge >= 0; node = before(node))
        ++hops;
    std::vector<int> edges(hops);
    for (int node = target; hops > 0; node = before(node))
        edges[--hops] = labels_[node].edge;
    return edges;
}

int ShortestPaths::begin(int source, std::span<const int> targets) {
    for (const int node : touched_)
        labels_[node] = {};
    touched_.assign(targets.begin(), targets.end());
    heap_.clear();
    int different = 0;
    for (const int target : targets) {
        different += labels_[target].wanted ? 0 : 1;
        labels_[target].wanted = true;
    }
    improve(source, 0, -1);
    return different;
}

void ShortestPaths::improve(int node, double distance, int edge) {
    Label& label = labels_[node];
    label.distance = distance;
    label.edge = edge;
    if (label.slot < 0) {
        label.slot = sizeOf(heap_);
        heap_.emplace_back();
        touched_.push_back(node);
    }
    siftUp(label.slot, {distance, node});
}

ShortestPaths::Entry ShortestPaths::popNearest() {
    const Entry nearest = heap_.front();
    const int last = sizeOf(heap_) - 1;
    // The hole sinks to a leaf without a branch to mispredict; the last entry seldom rises far from there.
    int hole = 0;
    for (int child = 1; child < last; child = 2 * hole + 1) {
        child += static_cast<int>(heap_[child + 1].distance < heap_[child].distance);
        place(hole, heap_[child]);
        hole = child;
    }
    if (hole != last)
        siftUp(hole, heap_[last]);
    heap_.pop_back();
    return nearest;
}

void ShortestPaths::siftUp(int slot, Entry entry) {
    while (slot > 0 && entry.distance < heap_[(slot - 1) / 2].distance) {
        place(slot, heap_[(slot - 1) / 2]);
        slot = (slot - 1) / 2;
    }
    place(slot, entry);
}

void ShortestPaths::place(int slot, Entry entry) {
    heap_[slot] = entry;
    labels_[entry.node].slot = slot;
}

} // namespace rubato
