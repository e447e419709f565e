// Internal. Tells an optimal schedule on one processor as the textbook's YDS would find it.
#pragma once

#include "engine/run/run.h"

namespace rubato::single {

/// Goes through the levels of speed from the fastest down, which is the order in which YDS peels them off.
void recordYdsSteps(Run& run, std::vector<Piece> pieces);

} // namespace rubato::single
