// Internal. Turns a table's cells of time into numbers of one unit.
#pragma once

#include "engine/formats/table/table_header.h"
#include "engine/formats/text/decimal_mark.h"

#include <variant>

namespace rubato {

/// What a cell means depends on all the others, so each is observed before the first value is asked for.
class TimeColumns {
public:
    TimeColumns(const TableHeader& header, const ImportOptions& options);

    void observe(Role role, std::string_view cell);
    /// For a number that says nothing about its column, as in a row of totals.
    void observeMarks(std::string_view number) { decimalMark_.observe(number); }
    /// After the last observation. Writes the notes, and unsets the options that do not apply.
    void settle(Reading& reading);

    /// The number, or why there is none.
    std::variant<double, std::string> value(Role role, std::string_view cell) const;

private:
    WrittenTime read(Role role, std::string_view cell) const;
    void observeInstant(Role role, const WrittenTime& time, std::string_view cell);
    std::variant<double, std::string> instantOf(Role role, const WrittenTime& time,
                                                std::string_view cell) const;
    double inUnit(Nanoseconds span) const { return static_cast<double>(span / unit_.length()); }

    struct Earliest {
        Nanoseconds instant = 0;
        std::string cell;
    };

    const TableHeader& header_;
    DecimalMark decimalMark_;
    ByRole<std::optional<TimeUnit>> namedUnits_{};
    TimeUnit unit_;
    std::optional<bool> dayFirst_;
    std::array<bool, 2> orderIsPossible_{true, true}; ///< By `dayFirst`, as is the next.
    std::array<std::optional<Earliest>, 2> earliest_;
    std::string swappableCell_; ///< The first whose meaning depends on the order.
    std::optional<bool> hasZones_;
    bool hasDates_ = false;
    bool hasClocks_ = false;
    bool hasOtherInstants_ = false;
    bool countsWithinDays_ = false;
};

} // namespace rubato
