#include "engine/study/claims.h"

#include "engine/base/digits.h"
#include "engine/model/tasks.h"

#include <algorithm>

namespace rubato {

bool isIdeal(const Instance& instance, Variant variant) {
    const auto isOfChip = [&](const Level& level) {
        return !instance.chip.name.empty() || level.idle > 0 || level.shared > 0;
    };
    const auto isCore = [&](const Processor& processor) {
        return std::ranges::any_of(processor.levels, isOfChip);
    };
    return variant != Variant::Partitioned && (std::ranges::any_of(instance.processors, isCore) ||
                                               clocksOf(instance).size() < instance.processors.size());
}

std::string idealInWords() {
    return Text::tr("This is the ideal: a timetable knows the future, and switches cores off and changes "
                    "level for free.");
}

std::array<std::string, 2> boundsInWords(const Instance& instance, const Solution& plan, NumberWriter write) {
    constexpr double finestPercent = 0.001;
    const std::string others =
        plan.gap() <= negligibleGap ? Text::tr("No other plan is better.")
        : plan.bestBound() <= 0
            ? Text::tr("Nothing is proven about other plans.")
            : Text::tr("No other plan is more than %1 % better.",
                       write(roundedUp(100 * (1 - plan.bestBound() / plan.energy), 2, finestPercent)));
    const double power = plan.lowerBound / *instance.horizon;
    const std::string least = write(isExactTo(power, 4) ? power : roundedDown(power, 4));
    return {hasPins(instance) ? Text::tr("With the pins: %1", others) : others,
            plan.lowerBound <= 0 && plan.energy > 0
                ? Text::tr("Nothing is proven about other schedulers.")
                : Text::tr("No scheduler at all could go below %1.", withPowerUnit(instance, least))};
}

std::string partsInWords(const PlanAccount& account, NumberWriter write) {
    return Text::tr("running %1, idle %2, shared %3", write(account.running), write(account.idle),
                    write(account.shared));
}

std::string labelOf(const Level& level) {
    return level.label.empty() && level.khz ? Text::brief(*level.khz / 1000) + " MHz" : level.label;
}

std::string withPowerUnit(const Instance& instance, const std::string& number) {
    return instance.units.power.empty() ? number : number + ' ' + instance.units.power;
}

} // namespace rubato
