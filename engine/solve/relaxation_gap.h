// Internal. A relaxation that costs more than the answer looks like an error, so its label says why.
#pragma once

#include "engine/model/solution.h"

namespace rubato {

/// A few words, such as "on a grid of time". Empty unless the relaxation is above the answer.
std::string whyRelaxationIsAbove(const Solution& solution);

} // namespace rubato
