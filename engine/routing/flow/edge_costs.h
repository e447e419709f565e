// Internal. Edge costs at whole loads, fast enough for inner loops.
#pragma once

#include "engine/model/network_problem.h"

#include <algorithm>

namespace rubato::routing {

class EdgeCosts {
public:
    /// Prices stay below this, so that a path's price is finite even where an edge's cost overflows.
    static constexpr double highestPrice = 1e302;

    explicit EdgeCosts(const NetworkProblem& problem);

    double at(int edge, int load) const { return load > 0 ? curves_[edge].scale * power(edge, load) : 0; }

    /// What one more demand adds: cost(load + 1) - cost(load).
    double step(int edge, int load) const {
        return std::min(highestPrice, curves_[edge].scale * (power(edge, load + 1) - power(edge, load)));
    }

    /// The relaxation's cost: the straight line between the costs at the neighbouring whole loads.
    double between(int edge, double load) const {
        const int whole = static_cast<int>(load);
        return at(edge, whole) + (load - whole) * step(edge, whole);
    }

    double energy(const std::vector<int>& loads) const;

private:
    /// An edge costs scale * shape.at(load). Edges of one shape share a table.
    struct Curve {
        double scale = 1;
        Power shape;
        int table = 0; ///< Where that begins in powers_.
    };

    double power(int edge, int load) const {
        const Curve& curve = curves_[edge];
        return load < tableSize_ ? powers_[curve.table + load] : curve.shape.at(load);
    }

    std::vector<Curve> curves_;
    std::vector<double> powers_;
    int tableSize_ = 0;
};

} // namespace rubato::routing
