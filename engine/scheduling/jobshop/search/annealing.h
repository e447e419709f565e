// Internal. Simulated annealing on the sequences of a preemptive schedule, with every move judged at
// (nearly) its best times.
#pragma once

#include "engine/base/deadline.h"
#include "engine/base/random.h"
#include "engine/scheduling/jobshop/shop/shop.h"

namespace rubato::jobshop {

/// The temperature is an energy, and falls geometrically. The effort counts steps of the descent and new
/// times; a core gets through some tens of millions a second.
struct Cooling {
    double from = 0;
    double to = 0;
    double effort = 0;
};

struct Annealed {
    Segments last;
    Segments best;
    double bestEnergy = infinity;
};

/// Block coordinate descent alone. It leaves the sequences alone but for segments that vanish.
Segments descendOnTimes(const Shop& shop, const Segments& start, double tolerance, const Deadline& deadline);

Annealed anneal(const Shop& shop, const Segments& start, const Cooling& cooling, Random& random,
                const Deadline& deadline);

} // namespace rubato::jobshop
