#include "engine/solve/relaxation_gap.h"

#include "engine/base/digits.h"
#include "engine/base/text.h"

namespace rubato {

std::string whyRelaxationIsAbove(const Solution& solution) {
    if (!solution.relaxation || *solution.relaxation <= solution.energy * (1 + negligibleGap))
        return {};
    if (solution.variant == Variant::NonPreemptive)
        return Text::tr("with each job held to a stretch");
    if (solution.variant == Variant::JobShop ||
        (solution.method == Method::Paper && solution.variant != Variant::Routing))
        return Text::tr("on a grid of time");
    return !endedEarly(solution.stop) ? Text::tr("solved only to epsilon")
                                      : Text::tr("not solved to the end");
}

} // namespace rubato
