#include "engine/scheduling/jobshop/prices/certificates.h"

#include "engine/scheduling/common/speed_prices.h"
#include "engine/scheduling/common/yds.h"
#include "engine/scheduling/relaxation/migration_relaxation.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

/// Judging work prices takes a matching in each interval, and cannot be interrupted.
constexpr double mostMatchingSteps = 1e8;
constexpr double quickMatchingSteps = 2e7;

double matchingSteps(const Shop& shop, const Grids& grids) {
    constexpr double largeSide = 100; // Beyond this, finding a matching costs more than writing it down.
    const Grids::Size size = grids.sizeWith(0);
    const double side = std::min(shop.processorCount(), shop.jobCount());
    return size.cells * shop.processorCount() + size.operationCells * side * std::max(1.0, side / largeSide);
}

} // namespace

void proveByProcessors(const Shop& shop, const Grids& grids, Run& run) {
    const ScheduleProblem& problem = shop.problem();
    // Work prices are judged on the windows as given, not as narrowed.
    std::vector<std::vector<Window>> ofProcessor(shop.processorCount());
    for (const ShopOperation& operation : shop.operations())
        ofProcessor[operation.processor].push_back(
            Window::of(operation.task, *problem.choice(operation.task, operation.processor)));

    std::vector<double> energies;
    std::vector<double> prices(problem.taskCount(), 0);
    Yds yds;
    for (int processor = 0; processor < shop.processorCount() && !run.stopped(); ++processor) {
        yds.solve(ofProcessor[processor]);
        energies.push_back(yds.energy(problem.power(processor)));
        for (int index = 0; const double speed : yds.speeds()) {
            const Window& window = ofProcessor[processor][index++];
            prices[window.task] = problem.power(processor).workPrice(window.weight, speed);
        }
    }

    // A very large shop prices only its most expensive processors, which keeps the matchings small.
    const double affordable =
        shop.processorCount() * std::sqrt(mostMatchingSteps / matchingSteps(shop, grids));
    for (int rank = 0;
         const int processor : orderBy(sizeOf(energies), [&](int own) { return -energies[own]; }))
        if (++rank > std::max(affordable, 1.0))
            for (const Window& window : ofProcessor[processor])
                prices[window.task] = 0;
    if (!run.stopped())
        run.prove(workPriceCertificate(problem, prices));
}

void proveByMargins(const Shop& shop, const Grids& grids, const Segments& segments, Run& run) {
    if (!run.isOver() && matchingSteps(shop, grids) <= quickMatchingSteps)
        run.prove(marginalWorkPrices(shop.problem(), shop.pieces(segments)));
}

void proveByRelaxing(const Shop& shop, const Grids& grids, Run& run) {
    const bool hurry = run.guidance().hurry;
    const double mostOperationIntervals = hurry ? 2e3 : 3e5;
    if (run.withinGap() || grids.sizeWith(0).operationCells > mostOperationIntervals ||
        matchingSteps(shop, grids) > mostMatchingSteps)
        return;
    if (std::optional<MigrationRelaxation> relaxation = relaxMigration(run, hurry ? 1e-3 : 1e-7))
        run.prove(std::move(relaxation->certificate));
}

} // namespace rubato::jobshop
