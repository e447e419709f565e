// Internal. What the window asks of a solve beyond the public options.
#pragma once

#include "engine/solve.h"

namespace rubato {

struct Guidance {
    /// A solution from before an edit. Only a hint: its indices and times may no longer fit.
    std::shared_ptr<const Solution> warmStart;
    /// Somebody is dragging: count a small effort, about 20 ms on a small instance.
    bool hurry = false;
    /// Fill Insight::steps.
    bool recordSteps = false;
};

Solution solve(const Instance& instance, const SolveOptions& options, const SolveControl& control,
               const Guidance& guidance);

} // namespace rubato
