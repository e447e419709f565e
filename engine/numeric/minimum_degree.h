// Internal.
#pragma once

#include "engine/numeric/supernodes.h"

namespace rubato {

/// An order of elimination with little fill, for a symmetric matrix with these entries (Eigen's approximate
/// minimum degree).
std::vector<int> minimumDegreeOrder(int size, std::span<const MatrixEntry> entries);

} // namespace rubato
