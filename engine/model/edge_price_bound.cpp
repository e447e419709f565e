#include "engine/model/bounds.h"

namespace rubato {

double edgePriceBound(const NetworkProblem&, std::span<const EdgePrice>) {
    return 0;
}

} // namespace rubato
