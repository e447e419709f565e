// Internal. Turns a table's cells of time into numbers of one unit.
#pragma once

#include "engine/formats/table/job_columns.h"
#include "engine/formats/table/written_time.h"
#include "engine/formats/text/numbers.h"

#include <variant>

namespace rubato {

/// What a cell means depends on all the others, so each is observed before the first value is asked for.
class TimeColumns {
public:
    /// Throws Error for a remark in a header that is not understood.
    TimeColumns(const JobTable& table, const ImportOptions& options);

    void observe(std::string_view role, std::string_view cell);
    /// After the last observation. Writes the notes, and unsets the options that do not apply.
    void settle(Reading& reading);
    /// The number, or why there is none.
    std::variant<double, std::string> value(std::string_view role, std::string_view cell) const;

    bool hasRates() const { return hasRates_; }

    DecimalMark decimalMark;

private:
    /// What a column's header says about its cells.
    struct Meaning {
        std::optional<TimeUnit> unit;
        std::optional<double> hertz;      ///< Its cells are rates.
        std::string count;                ///< A unit that has no length, such as "ticks" or "kcycles".
        std::optional<bool> minutesFirst; ///< In 1:30.
        bool hasCompactDates = false;
        std::optional<TimeUnit> firstUnit; ///< The header's, or else the first that a cell names.
    };
    /// The whole part and the fraction of a number, which together hold more digits than one number could.
    using Exact = std::pair<long double, long double>;

    void understand(std::string_view role);
    void requireConvertible(std::vector<std::string>& notes) const;
    WrittenTime read(std::string_view role, std::string_view cell) const;
    std::variant<double, std::string> instantOf(std::string_view role, const WrittenTime& time,
                                                std::string_view cell) const;
    Exact exactly(const WrittenTime& time) const;

    const JobTable& table_;
    ByRole<Meaning> meanings_;
    TimeUnit unit_;
    bool isUnitGiven_;
    bool hasChip_;
    std::optional<bool> dayFirst_;
    std::array<bool, 2> orderIsPossible_{true, true};               ///< By `dayFirst`, as is the next.
    std::array<std::pair<Nanoseconds, std::string>, 2> earliest_{}; ///< The release, and its cell.
    std::string swappableCell_; ///< The first whose meaning depends on the order.
    std::optional<std::pair<Exact, WrittenTime>>
        leastRelease_; ///< Among those that are numbers, as is the next.
    std::optional<std::pair<Exact, WrittenTime>> leastWork_;
    std::optional<Exact> origin_; ///< Set if numbers count from the earliest release.
    std::optional<bool> hasZones_;
    bool hasDates_ = false;
    bool hasClocks_ = false;
    bool hasRates_ = false;
    bool hasOtherInstants_ = false;
    bool countsWithinDays_ = false;
};

} // namespace rubato
