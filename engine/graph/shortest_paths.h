// Internal. Dijkstra's algorithm, for many searches in one network.
#pragma once

#include "engine/base/basics.h"
#include "engine/model/network_problem.h"

namespace rubato {

/// A search costs only as much as it explores. Each thread needs its own object.
class ShortestPaths {
public:
    explicit ShortestPaths(const NetworkProblem& problem) : problem_(problem), labels_(problem.nodeCount()) {}

    /// Ends when all targets are settled. `length(tail, edge)` is >= 0, and infinite for a closed arc.
    /// Nodes at `cutoff` or beyond count as unreachable.
    template <class Length>
    void search(int source, std::span<const int> targets, const Length& length, double cutoff = infinity) {
        int waiting = begin(source, targets);
        while (waiting > 0 && !heap_.empty()) {
            const auto [reached, node] = popNearest();
            if (labels_[node].wanted && --waiting == 0)
                break;
            const auto arcs = problem_.arcsFrom(node);
            arcsScanned_ += sizeOf(arcs);
            for (const NetworkProblem::Arc& arc : arcs) {
                const double through = reached + length(node, arc.edge);
                if (through < labels_[arc.head].distance && through < cutoff)
                    improve(arc.head, through, arc.edge);
            }
        }
    }

    void search(int source, std::span<const int> targets, const std::vector<double>& lengths,
                double cutoff = infinity) {
        search(source, targets, [&](int, int edge) { return lengths[edge]; }, cutoff);
    }

    /// To a target of the last search; infinite if it is unreachable.
    double distance(int target) const { return labels_[target].distance; }
    /// The edges from the source to a reachable target.
    std::vector<int> pathTo(int target) const;
    /// By all searches so far: a measure of effort.
    long long arcsScanned() const { return arcsScanned_; }

private:
    struct Label {
        double distance = infinity;
        int edge = -1; ///< The last edge of the path.
        int slot = -1; ///< In the heap, once the node has been there.
        bool wanted = false;
    };
    struct Entry {
        double distance = 0;
        int node = 0;
    };

    /// Returns the number of different targets.
    int begin(int source, std::span<const int> targets);
    void improve(int node, double distance, int edge);
    Entry popNearest();
    void siftUp(int slot, Entry entry);
    void place(int slot, Entry entry);

    const NetworkProblem& problem_;
    std::vector<Label> labels_;
    std::vector<Entry> heap_;
    std::vector<int> touched_;
    long long arcsScanned_ = 0;
};

} // namespace rubato
