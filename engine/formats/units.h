// Internal. What the names in Units are worth, and energies in joules.
#pragma once

#include "engine/model/instance.h"

#include <string_view>

namespace rubato {

/// In watts. Nothing for a name that is no known unit of power.
std::optional<double> wattsIn(std::string_view unit);

/// Nothing for a name that is no known unit of frequency.
std::optional<double> hertzIn(std::string_view unit);

/// An energy times `factor` is in the unit `symbol`.
struct EnergyUnit {
    double factor = 1;
    std::string symbol; ///< Empty unless the units name both time and power.
    bool isJoules = false;

    /// Joules with the prefix that suits `typical` if both units are known; else their product, "mW·ticks".
    static EnergyUnit of(const Units& units, double typical);
    /// "4.2" gives "4.2 mJ".
    std::string after(const std::string& number) const {
        return symbol.empty() ? number : number + ' ' + symbol;
    }
};

/// With four significant digits, such as "4.2 mJ".
std::string energyText(double energy, const Units& units);

} // namespace rubato
