#include "engine/model/bounds.h"

namespace rubato {

double unbrokenRunCosts(const ScheduleProblem&, std::span<const PriceCurve>) {
    return 0;
}

} // namespace rubato
