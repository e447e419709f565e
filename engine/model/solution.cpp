#include "engine/model/solution.h"

#include <algorithm>
#include <limits>

namespace rubato {

double Solution::bestBound() const {
    return std::max(lowerBound, searchBound.value_or(lowerBound));
}

double Solution::gap() const {
    if (energy <= bestBound())
        return 0;
    return bestBound() > 0 ? energy / bestBound() - 1 : std::numeric_limits<double>::infinity();
}

} // namespace rubato
