// Internal. An edge's load after rounding is a sum of independent coin flips, so expectations can be
// computed.
#pragma once

#include "engine/base/deadline.h"
#include "engine/routing/flow/traffic.h"

namespace rubato::routing {

/// The expected energy when every demand picks a path with chance flow / count. Empty if the deadline passes.
std::optional<double> meanEnergy(const Traffic& traffic, const Flow& flow, const Deadline& deadline);

/// A routing that costs no more than meanEnergy(), by conditional expectations. Empty if the deadline passes
/// or the tables would be too large.
std::optional<Flow> drawBelowMean(const Traffic& traffic, const Flow& flow, const Deadline& deadline);

} // namespace rubato::routing
