#include "engine/rounding/draws.h"

#include "engine/base/basics.h"
#include "engine/base/parallel.h"
#include "engine/numeric/bell.h"

#include <algorithm>

namespace rubato {

Draws drawSamples(Run& run, const std::function<DrawCost(Random&)>& costOfDraw) {
    constexpr double notDrawn = -1;
    Draws draws{std::vector<DrawCost>(run.options().samples, {notDrawn})};
    std::vector<DrawCost>& costs = draws.costs;
    parallelFor(sizeOf(costs), run.threads(), [&](int draw) {
        if (draw > 0 && run.stopped())
            return;
        Random random = randomForDraw(run.options().seed, draw);
        costs[draw] = costOfDraw(random);
        if (!std::isfinite(costs[draw].energy)) // A file cannot hold an overflow.
            costs[draw].energy = std::numeric_limits<double>::max();
    });
    costs.erase(std::ranges::find(costs, notDrawn, &DrawCost::energy), costs.end());

    Rounding rounding{run.network()               ? bell(run.network()->largestAlpha())
                      : run.schedule()->isPlain() ? bell(run.schedule()->largestAlpha())
                                                  : infinity};
    for (int draw = 0; draw < sizeOf(costs); ++draw) {
        if (costs[draw].fits) {
            draws.listed.push_back(draw);
            rounding.energies.push_back(costs[draw].energy);
        }
    }
    rounding.overloaded = sizeOf(costs) - sizeOf(draws.listed);
    run.setRounding(std::move(rounding));
    draws.cheapestFirst =
        orderBy(sizeOf(costs), [&](int draw) { return std::pair(!costs[draw].fits, costs[draw].energy); });
    return draws;
}

} // namespace rubato
