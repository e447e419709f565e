// Internal. Simulated annealing on the sequences of a preemptive schedule, with every move judged at
// (nearly) its best times.
#pragma once

#include "engine/base/deadline.h"
#include "engine/base/random.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// The temperature is an energy, and falls geometrically. The effort counts pushes and new times; a
/// core gets through some tens of millions a second.
struct Cooling {
    double from = 0;
    double to = 0;
    double effort = 0;
};

struct Annealed {
    Stints last;
    Stints best;
    double bestEnergy = infinity;
};

/// Lets the springs settle, which leaves the sequences alone but for stints that vanish.
Stints settleSprings(const Shop& shop, const Stints& start, double tolerance, const Deadline& deadline);

Annealed anneal(const Shop& shop, const Stints& start, const Cooling& cooling, Random& random,
                const Deadline& deadline);

} // namespace rubato::jobshop
