#include "engine/scheduling/partitioned/partitioned.h"

namespace rubato::partitioned {

void solveWell(Run& run, Effort) {
    solveGreedily(run);
}

} // namespace rubato::partitioned
