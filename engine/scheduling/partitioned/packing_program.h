// Internal. The relaxation of a packing that is begun: the tasks that are left may be split among the cores
// on which they still fit, and each core must meet the critical spans. Its prices are for a core's speed in a
// span.
#pragma once

#include "engine/scheduling/partitioned/packing.h"

namespace rubato::partitioned {

/// A lower bound on what the other tasks add to the mean power, once those of the first ranks have these
/// bins. It need not be the best one if it reaches `enough`.
double relaxedRest(const Packing& packing, std::span<const int> placed, double enough, double& effort);

} // namespace rubato::partitioned
