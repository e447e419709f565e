// Internal. What the name of a column says.
#pragma once

#include "engine/formats/reading.h"
#include "engine/formats/table/written_time.h"

namespace rubato {

/// As --column spells it.
std::optional<Role> roleNamed(std::string_view name);
std::string_view keyOf(Role role);

/// What a column of a chip's table can hold.
enum class ChipRole { Core, Count, Speed, Frequency, Power };

struct ChipHeading {
    /// "Freq. (MHz)", "power_mW" and "CPU type" are all known.
    static ChipHeading read(std::string_view cell);

    std::optional<ChipRole> role;
    bool isVague = false; ///< Another column for the role goes first.
    std::string unit;     ///< Known or not.
};

/// Spelt as usual if it is known. No chip draws megawatts, so "MW" is "mW" in capitals.
std::string chipUnit(std::string_view written);

/// Nothing for a name that is no known unit of frequency.
std::optional<double> hertzIn(std::string_view unit);

struct Heading {
    /// Of two columns for one role, the one whose rank comes first is taken.
    enum Rank { Own, Usual, Rare, Last };

    /// Names whose meaning depends on the columns beside them; column_roles.cpp has the rules.
    enum Sense {
        Plain,
        Submit,
        Start,
        End,
        Finish,
        Elapsed,
        Weight,
        LetterP,
        LetterC,
        LetterT,
        InShops, ///< Too vague, unless the table has operations.
        Place    ///< It may number operations, or something else.
    };

    /// "Release_Time (s)", "p_j" and "deadlineMs" are all known. A last word "min" is a unit unless
    /// `hasMaximum`, which says that another column ends in "max".
    static Heading read(std::string_view cell, bool hasMaximum = false);

    std::string plain; ///< Its letters and digits, without brackets, units and subscripts.
    std::optional<Role> role;
    Rank rank = Own;
    Sense sense = Plain;
    std::optional<TimeUnit> unit;
    std::optional<bool> isRelative;
    std::optional<bool> dayFirst;     ///< It spells out the order, as in "(dd/mm/yyyy)".
    std::optional<bool> minutesFirst; ///< It says what 1:30 is, as "(mm:ss)" and "(h)" do.
    bool saysDate = false;
    bool countsTicks = false; ///< Its unit has no length that could be converted.
};

} // namespace rubato
