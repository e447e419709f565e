#include "engine/formats/units.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/written_time.h"
#include "engine/formats/text/importing.h"

#include <algorithm>
#include <cmath>

namespace rubato {

std::optional<double> wattsIn(std::string_view unit) {
    constexpr std::pair<std::string_view, double> known[] = {
        {" nw nanowatt nanowatts ", 1e-9},   {" uw μw microwatt microwatts ", 1e-6},
        {" mw milliwatt milliwatts ", 1e-3}, {" w watt watts ", 1},
        {" kw kilowatt kilowatts ", 1e3},    {" megawatt megawatts ", 1e6}};
    if (trimmed(unit) == "MW")
        return 1e6;
    for (const auto& [spellings, watts] : known)
        if (isAmong(folded(trimmed(unit)), spellings))
            return watts;
    return std::nullopt;
}

std::optional<double> hertzIn(std::string_view unit) {
    constexpr std::string_view names[] = {"hz", "khz", "mhz", "ghz"};
    const std::optional<int> step = positionOfName(names, unit);
    return step ? std::optional(std::pow(1000, *step)) : std::nullopt;
}

EnergyUnit EnergyUnit::of(const Units& units, double typical) {
    if (units.time.empty() || units.power.empty())
        return {};
    const std::optional<TimeUnit> time = TimeUnit::named(trimmed(units.time));
    const std::optional<double> watts = wattsIn(units.power);
    if (!time || !watts)
        return {.symbol = units.power + "·" + units.time};
    constexpr auto symbols = std::to_array({"pJ", "nJ", "µJ", "mJ", "J", "kJ", "MJ", "GJ", "TJ"});
    constexpr double stepsBelowJoule = 4;
    constexpr double shownAsOne = 0.99995; // With four digits, so that no "1000 mJ" is shown.
    const double joules = *watts * static_cast<double>(time->length() / TimeUnit::named("s")->length());
    const double size = std::abs(std::isnormal(typical) ? typical : 1) * joules;
    const double step =
        std::clamp(std::floor(std::log10(size / shownAsOne) / 3), -stepsBelowJoule, stepsBelowJoule);
    return {joules * std::pow(1000, -step), symbols[static_cast<std::size_t>(step + stepsBelowJoule)], true};
}

std::string energyText(double energy, const Units& units) {
    const EnergyUnit unit = EnergyUnit::of(units, energy);
    return unit.after(Text::fourDigits(energy * unit.factor));
}

} // namespace rubato
