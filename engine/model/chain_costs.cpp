#include "engine/model/bounds.h"

namespace rubato {

double chainCosts(const ScheduleProblem&, const Certificate&) {
    return 0;
}

} // namespace rubato
