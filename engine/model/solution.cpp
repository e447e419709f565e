#include "engine/model/solution.h"

#include <limits>

namespace rubato {

double Solution::gap() const {
    if (energy <= lowerBound)
        return 0;
    return lowerBound > 0 ? energy / lowerBound - 1 : std::numeric_limits<double>::infinity();
}

} // namespace rubato
