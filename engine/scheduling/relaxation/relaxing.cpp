#include "engine/scheduling/relaxation/relaxing.h"

#include "engine/base/basics.h"
#include "engine/model/time_grid.h"
#include "engine/scheduling/common/assignment.h"

#include <algorithm>

namespace rubato {

namespace {

double horizonOf(const ChoiceTable& table) {
    double first = infinity;
    double last = -infinity;
    for (const std::vector<Choice>& choices : table.ofTask) {
        for (const Choice& choice : choices) {
            first = std::min(first, choice.release);
            last = std::max(last, choice.deadline);
        }
    }
    return last - first;
}

/// How many choices are open at a time.
double meanCrowd(const ChoiceTable& table) {
    double lengths = 0;
    for (const std::vector<Choice>& choices : table.ofTask)
        for (const Choice& choice : choices)
            lengths += choice.window();
    return lengths / horizonOf(table);
}

} // namespace

std::vector<PriceProgram::Curve> PriceProgram::addArcs(std::span<const Power> powers,
                                                       const PriceUnits& units) {
    return listOf(powers, [&](const Power& power) {
        const int first = sizeOf(arcs);
        const double time = units.time / (power.topSpeed() < infinity ? 1 + units.reserve : 1);
        std::ranges::copy(power.costArcs(time, units.energy), std::back_inserter(arcs));
        return Curve{0, first, sizeOf(arcs), 0, 0};
    });
}

bool tableFitsInMemory(Run& run) {
    constexpr double bytesPerChoice = 160;
    return run.fitsInMemory(run.schedule()->choiceCount() * bytesPerChoice);
}

double timeCount(const ChoiceTable& table) {
    const std::vector<TimeGrid> grids = gridsOfProcessors(table);
    double count = 0;
    for (const std::vector<Choice>& choices : table.ofTask)
        for (const Choice& choice : choices)
            count += grids[choice.processor].windowOf(choice).size();
    return count;
}

std::optional<WorkShares> shareWorkIfLong(const PooledTable& pools, double epsilon, const Run& run) {
    // A factorisation grows with the square of the crowd. And where many jobs share a processor, they are
    // small.
    const double smallCrowd = std::min(190, 30 * sizeOf(pools.poolOf));
    constexpr double fewTimes = 30'000;
    // A narrow table has about half as many, and may need several rounds.
    constexpr double fewTimesForJob = 160;
    if (run.stopped())
        return std::nullopt;
    const double times = timeCount(pools.table);
    if (times <= fewTimes ||
        (times <= fewTimesForJob * sizeOf(pools.table.ofTask) && meanCrowd(pools.table) <= smallCrowd))
        return std::nullopt;
    return WorkShares(pools, epsilon / 10, run);
}

std::optional<PriceUnits> unitsOf(const PooledTable& pools) {
    const PriceUnits units{assignGreedily(pools.unpooled()).estimate, horizonOf(pools.table)};
    return std::isnormal(units.energy) && std::isnormal(units.time) ? std::optional(units) : std::nullopt;
}

} // namespace rubato
