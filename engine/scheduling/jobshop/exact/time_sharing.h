// Internal. The bound of a node of the exact search. Each interval is shared among sets of operations that
// can run at once: on different processors, and with none waiting for another. In which order the sets run is
// forgotten. Pairwise Frank-Wolfe steps move time from the set that saves least to the one that saves most,
// and what is left to gain at those marginal energies gives the bound.
#pragma once

#include "engine/base/deadline.h"
#include "engine/scheduling/jobshop/exact/handover_order.h"

namespace rubato::jobshop {

struct Phase {
    OperationSet running = 0;
    double time = 0;
};

struct TimeSharing {
    std::vector<std::vector<Phase>> ofInterval; ///< Their times fill the interval.
    std::vector<double> timePrices;             ///< Each operation's marginal energy.
    double energy = infinity;
    double bound = 0;
    double effort = 0; ///< Of the latest improve().

    /// Nothing runs yet.
    explicit TimeSharing(const TimeGrid& grid);

    /// Fits the phases to the order and improves them, until it is clear on which side of the cutoff the
    /// least energy lies. The bound only rises.
    void improve(const Shop& shop, const TimeGrid& grid, const HandoverOrder& order, double cutoff,
                 const Deadline& deadline);
};

} // namespace rubato::jobshop
