// Internal. Breadth-first search, for many searches in one graph of any form.
#pragma once

#include "engine/base/basics.h"

#include <vector>

namespace rubato {

/// A search costs only as much as it explores.
class BreadthFirst {
public:
    struct Label {
        int hops = -1; ///< -1 for a node that was not reached.
        int parent = -1;
        int edge = -1; ///< From the parent.
    };

    explicit BreadthFirst(int nodeCount) : labels_(nodeCount) {}

    /// Calls `expand(node)` for each node in turn, which calls reach() for its neighbours.
    /// Returns the nodes that were reached, nearest first.
    template <class Expand>
    const std::vector<int>& search(int source, const Expand& expand) {
        for (const int node : order_)
            labels_[node] = {};
        order_.assign(1, source);
        labels_[source].hops = 0;
        for (int next = 0; next < sizeOf(order_); ++next)
            expand(parent_ = order_[next]);
        return order_;
    }
    /// In a graph that lists each node's neighbours.
    template <class List>
    const std::vector<int>& search(int source, const std::vector<List>& neighbours) {
        return search(source, [&](int node) {
            for (const int neighbour : neighbours[node])
                reach(neighbour);
        });
    }
    void reach(int node, int edge = -1) {
        if (!hasReached(node)) {
            labels_[node] = {labels_[parent_].hops + 1, parent_, edge};
            order_.push_back(node);
        }
    }

    bool hasReached(int node) const { return labels_[node].hops >= 0; }
    const Label& operator[](int node) const { return labels_[node]; }
    /// The edges from a node that was reached back to the source, or to a node on the way.
    std::vector<int> pathBack(int node, int end = -1) const {
        std::vector<int> edges;
        for (; node != end && labels_[node].hops > 0; node = labels_[node].parent)
            edges.push_back(labels_[node].edge);
        return edges;
    }

private:
    std::vector<Label> labels_;
    std::vector<int> order_;
    int parent_ = 0;
};

} // namespace rubato
