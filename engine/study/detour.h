// Internal. Paths as a person picks them: by pointing at an edge, with few hops and no thought of cost.
#pragma once

#include "engine/model/network_problem.h"

namespace rubato {

/// Edges from a demand's source to its target, visiting no node twice.
using HandPath = std::vector<int>;

/// The demand's target must be reachable.
HandPath fewestHops(const NetworkProblem& network, int demand);

/// A path over this edge, if one is found. Where the edge branches off `path`, the part before it stays, so
/// pointing at edges in order from the source builds any path.
std::optional<HandPath> detourOver(const NetworkProblem& network, int demand, const HandPath& path, int edge);

} // namespace rubato
