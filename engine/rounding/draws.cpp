#include "engine/rounding/draws.h"

#include "engine/base/basics.h"
#include "engine/base/parallel.h"
#include "engine/numeric/bell.h"

#include <algorithm>
#include <numeric>

namespace rubato {

std::vector<int> drawSamples(Run& run, double largestAlpha,
                             const std::function<double(Random&)>& energyOfDraw) {
    constexpr double notDrawn = -1;
    std::vector<double> energies(run.options().samples, notDrawn);
    parallelFor(sizeOf(energies), run.threads(), [&](int draw) {
        if (draw > 0 && run.stopped())
            return;
        Random random = randomForDraw(run.options().seed, draw);
        const double energy = energyOfDraw(random);
        // A file cannot hold an overflow.
        energies[draw] = std::isfinite(energy) ? energy : std::numeric_limits<double>::max();
    });
    energies.erase(std::ranges::find(energies, notDrawn), energies.end());

    std::vector<int> order(energies.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int draw) { return energies[draw]; });
    run.setRounding({bell(largestAlpha), std::move(energies)});
    return order;
}

} // namespace rubato
