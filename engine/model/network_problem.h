// Internal. A valid network instance, with ids resolved. Immutable.
#pragma once

#include "engine/model/power.h"

#include <span>

namespace rubato {

class NetworkProblem {
public:
    struct Link {
        int from = 0;
        int to = 0;
        Power power;

        double cost(double load) const { return load > 0 ? power.at(load) : 0; }
        int otherEnd(int node) const { return from == node ? to : from; }
    };
    struct Trip {
        int source = 0;
        int target = 0;
        int count = 1;
    };
    struct Arc {
        int head = 0;
        int edge = 0;
    };

    explicit NetworkProblem(const Instance& instance);

    bool directed() const { return directed_; }
    int nodeCount() const { return static_cast<int>(firstArc_.size()) - 1; }
    int edgeCount() const { return static_cast<int>(edges_.size()); }
    int demandCount() const { return static_cast<int>(demands_.size()); }
    /// Of all demands with their counts: no edge of a sensible routing carries more.
    int totalCount() const { return totalCount_; }
    double largestAlpha() const;

    const Link& edge(int index) const { return edges_[index]; }
    const Trip& demand(int index) const { return demands_[index]; }
    /// The nodes that a walk passes, up to its first edge that does not exist or cannot be taken.
    std::vector<int> nodesAlong(int source, std::span<const int> edges) const;
    /// Whether the edges lead from the demand's source to its target, and pass no node twice.
    bool isPath(int demand, std::span<const int> edges) const;
    /// Leaves out self-loops.
    std::span<const Arc> arcsFrom(int node) const {
        return {arcs_.begin() + firstArc_[node], arcs_.begin() + firstArc_[node + 1]};
    }

private:
    bool directed_;
    int totalCount_ = 0;
    std::vector<Link> edges_;
    std::vector<Trip> demands_;
    std::vector<int> firstArc_;
    std::vector<Arc> arcs_;
};

} // namespace rubato
