// Internal. Times as people write them: 5 ms, 1h 30min, 1-02:00:00, 08:00, 2025-01-30T08:00Z, 1/30/2025 10:00
// PM.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace rubato {

/// Wide enough to hold the nanoseconds since 1970 exactly.
using Nanoseconds = long double;

struct TimeUnit {
    static constexpr auto keys =
        std::to_array<std::string_view>({"ns", "us", "ms", "s", "min", "h", "d", "week", "month", "year"});

    /// By its key or another spelling, in any letter case.
    static std::optional<TimeUnit> named(std::string_view name);

    Nanoseconds length() const;
    double convert(double number, TimeUnit to) const;
    /// For people, such as "seconds".
    std::string plural() const;

    std::size_t index = 0; ///< Among the keys.
};

struct WrittenTime {
    enum class Form {
        None,
        Number, ///< Perhaps with a unit.
        Duration,
        Clock,      ///< A time of day, or a duration: 8:15:00.
        ShortClock, ///< The same, in hours and minutes or in minutes and seconds: 8:15.
        Date
    };

    /// Only with `takesCompactDates` is 20250130 a date.
    static WrittenTime read(std::string_view text, bool takesCompactDates = false);

    bool isClock() const { return form == Form::Clock || form == Form::ShortClock; }
    /// Since 1970, for a date; since midnight, for a clock. Nothing if there is no such date.
    std::optional<Nanoseconds> instant(bool dayFirst) const;

    Form form = Form::None;
    std::string number; ///< As written, since only the whole table can tell what its marks mean.
    std::optional<TimeUnit> unit;
    std::optional<double> hertz; ///< The size of its unit, if it is a rate.
    Nanoseconds span = 0; ///< A short clock counts as hours and minutes. A date's time of day, less its zone.
    std::array<std::optional<std::int64_t>, 2>
        days; ///< Since 1970, if the month comes first and if the day does.
    bool hasTime = false;
    bool hasZone = false;
};

} // namespace rubato
