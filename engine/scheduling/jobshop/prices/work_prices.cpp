#include "engine/scheduling/jobshop/prices/certificates.h"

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

WorkPrice priceAt(const Shop& shop, const ShopOperation& operation, double speed) {

    return {operation.job, shop.problem().operationOf(operation.task),
            shop.problem().power(operation.processor).workPrice(operation.weight, speed)};
}

void proveIfFinite(std::vector<WorkPrice> prices, Run& run) {
    const auto isFinite = [](const WorkPrice& entry) { return std::isfinite(entry.price); };
    if (!run.stopped() && std::ranges::all_of(prices, isFinite))
        run.prove({.type = CertificateType::WorkPrices, .workPrices = std::move(prices)});
}

} // namespace

void proveByProcessors(const Shop& shop, const Grids& grids, Run& run) {
    // Work prices are judged on the windows as given, not as narrowed.
    std::vector<std::vector<Window>> ofProcessor(shop.processorCount());
    for (int index = 0; const ShopOperation& operation : shop.operations()) {
        const Choice choice = *shop.problem().choice(operation.task, operation.processor);
        ofProcessor[operation.processor].push_back(
            {choice.release, choice.deadline, operation.weight, index++});
    }
    struct Priced {
        double energy = 0;
        std::vector<WorkPrice> prices;
    };
    std::vector<Priced> processors;
    Yds yds;
    for (int processor = 0; processor < shop.processorCount() && !run.stopped(); ++processor) {
        const std::vector<Window>& windows = ofProcessor[processor];
        yds.solve(windows);
        Priced& priced = processors.emplace_back(Priced{yds.energy(shop.problem().power(processor))});
        for (int window = 0; const double speed : yds.speeds())
            priced.prices.push_back(priceAt(shop, shop.operation(windows[window++].task), speed));
    }

    // A very large shop prices only its most expensive processors, which keeps the matchings small.
    const double affordable =
        shop.processorCount() * std::sqrt(mostMatchingSteps / matchingSteps(shop, grids));
    std::ranges::stable_sort(processors, std::greater(), &Priced::energy);
    std::vector<WorkPrice> prices;
    for (int rank = 0; rank < sizeOf(processors) && (rank == 0 || rank + 1 <= affordable); ++rank)
        prices.insert(prices.end(), processors[rank].prices.begin(), processors[rank].prices.end());
    proveIfFinite(std::move(prices), run);
}

void proveByMargins(const Shop& shop, const Grids& grids, const Segments& segments, Run& run) {
    if (run.stopped() || run.withinGap() || matchingSteps(shop, grids) > quickMatchingSteps)
        return;
    std::vector<WorkPrice> prices;
    for (int index = 0; const double time : shop.times(segments)) {
        const ShopOperation& operation = shop.operation(index++);
        prices.push_back(priceAt(shop, operation, operation.weight / std::max(time, operation.instant)));
    }
    proveIfFinite(std::move(prices), run);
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
