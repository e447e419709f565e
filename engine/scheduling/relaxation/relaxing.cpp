#include "engine/scheduling/relaxation/relaxing.h"

#include "engine/base/basics.h"
#include "engine/model/limits.h"
#include "engine/scheduling/common/assignment.h"

#include <algorithm>

namespace rubato {

bool tableFitsInMemory(Run& run) {
    constexpr double bytesPerChoice = 160;
    return run.fitsInMemory(run.schedule()->choiceCount() * bytesPerChoice);
}

std::optional<PriceUnits> unitsOf(const ChoiceTable& table) {
    double first = infinity;
    double last = -infinity;
    for (const std::vector<Choice>& choices : table.ofTask) {
        for (const Choice& choice : choices) {
            first = std::min(first, choice.release);
            last = std::max(last, choice.deadline);
        }
    }
    const PriceUnits units{assignGreedily(table).estimate, last - first};
    return std::isnormal(units.energy) && std::isnormal(units.time) ? std::optional(units) : std::nullopt;
}

std::optional<PriceSolution> solvePrices(const PriceProgram& program, double times, double tolerance,
                                         Run& run) {
    const double bytesLeft = limits::relaxationBytes - times * priceProgramBytesPerTime;
    PriceOutcome outcome = solvePrices(program, tolerance, bytesLeft, run.deadline());
    if (outcome.needsTooMuchMemory)
        run.fitsInMemory(infinity);
    return std::move(outcome.solution);
}

} // namespace rubato
