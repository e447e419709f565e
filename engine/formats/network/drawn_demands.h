// Internal. Traffic for a network whose file has none.
#pragma once

#include "engine/model/instance.h"

namespace rubato {

/// Random pairs of different nodes, each with a path from its source to its target; none if there are no
/// edges. The edges must join known and different nodes, but their order does not matter.
std::vector<Demand> drawDemands(const Instance& network, int count, std::uint64_t seed);

} // namespace rubato
