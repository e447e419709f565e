// Internal. Hands routings to the run, and remembers the cheapest for further search.
#pragma once

#include "engine/routing/flow/traffic.h"
#include "engine/run/run.h"

namespace rubato::routing {

class Incumbent {
public:
    Incumbent(Run& run, const Traffic& traffic) : run_(run), traffic_(traffic) {}

    /// Returns whether it is the cheapest so far, by more than rounding error.
    bool offer(Flow routing);

    /// Without idle paths. Empty before the first offer.
    const Flow& routing() const { return routing_; }

private:
    Run& run_;
    const Traffic& traffic_;
    Flow routing_;
    double energy_ = infinity;
};

} // namespace rubato::routing
