#include "engine/formats/table/time_columns.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"

#include <algorithm>
#include <cmath>

namespace rubato {

using TimeForm = WrittenTime::Form;

TimeColumns::TimeColumns(const TableHeader& header, const ImportOptions& options)
    : header_(header), decimalMark_(header.separator, options.decimalComma), dayFirst_(options.dayFirst) {
    for (const Role role : header.timeRoles()) {
        namedUnits_[role] = header.heading(role).unit;
        dayFirst_ = dayFirst_ ? dayFirst_ : header.heading(role).dayFirst;
    }
}

WrittenTime TimeColumns::read(Role role, std::string_view cell) const {
    WrittenTime time = WrittenTime::read(cell, header_.hasCompactDates && header_.holdsInstants(role));
    const Heading& heading = header_.heading(role);
    if (time.form == TimeForm::Number && !time.unit)
        time.unit = heading.unit;
    // Slurm leaves out the hours.
    if (time.form == TimeForm::ShortClock && (heading.minutesFirst || heading.sense == Heading::Elapsed)) {
        time.form = TimeForm::Clock;
        time.span /= heading.minutesFirst.value_or(true) ? 60 : 1;
    }
    return time;
}

void TimeColumns::observe(Role role, std::string_view cell) {
    const WrittenTime time = read(role, cell);
    if (time.form == TimeForm::None)
        return;
    decimalMark_.observe(time.number);
    if (!namedUnits_[role])
        namedUnits_[role] = time.unit;
    countsWithinDays_ |= time.form == TimeForm::Date ? time.hasTime : time.form != TimeForm::Number;
    if (header_.holdsInstants(role))
        observeInstant(role, time, cell);
}

void TimeColumns::observeInstant(Role role, const WrittenTime& time, std::string_view cell) {
    if (time.form != TimeForm::Date && !time.isClock()) {
        hasOtherInstants_ = true;
        return;
    }
    (time.isClock() ? hasClocks_ : hasDates_) = true;
    if (time.hasTime && !hasZones_)
        hasZones_ = time.hasZone;
    const std::array instants{time.instant(false), time.instant(true)};
    if (instants[0] != instants[1] && swappableCell_.empty())
        swappableCell_ = cell;
    for (const int order : {0, 1}) {
        // The first date that fits only one order decides, and a later one that disagrees is at fault.
        if (!instants[order] && instants[1 - order] && orderIsPossible_[1 - order])
            orderIsPossible_[order] = false;
        if (role == Role::Release && instants[order] &&
            (!earliest_[order] || instants[order] < earliest_[order]->instant))
            earliest_[order] = {*instants[order], std::string(cell)};
    }
}

void TimeColumns::settle(Reading& reading) {
    ImportOptions& options = reading.applied;
    hasClocks_ &= !hasOtherInstants_ && !hasDates_;
    std::optional<TimeUnit> named;
    for (const Role role : header_.timeRoles())
        named = named ? named : namedUnits_[role];
    reading.table.hasUnits = named || hasDates_ || countsWithinDays_;
    for (const Role role : header_.timeRoles())
        if (role != Role::Work && header_.heading(role).countsTicks && (named || hasDates_))
            refuse(Text::tr("the unit of %1 cannot be converted to that of the other times",
                            inQuotes(header_.name(role))));
    reading.table.hasDaysAndMonths = !swappableCell_.empty();
    if (!reading.table.hasUnits)
        options.timeUnit.reset();
    if (!hasDates_)
        options.dayFirst.reset();
    unit_ = options.timeUnit ? *TimeUnit::named(*options.timeUnit)
                             : named.value_or(*TimeUnit::named(hasDates_ && !countsWithinDays_ ? "d" : "s"));

    if (!dayFirst_ && !swappableCell_.empty() && orderIsPossible_[0] && orderIsPossible_[1])
        refuse(Text::tr("in dates such as %1, the day could come first, or the month; --dates day-first or "
                        "--dates month-first says which",
                        inQuotes(swappableCell_)));
    dayFirst_ = dayFirst_.value_or(orderIsPossible_[1]);
    if (reading.table.hasUnits) {
        reading.table.timeUnit = TimeUnit::keys[unit_.index];
        reading.notes.push_back(
            Text::tr("Times are in %1, and so are numbers without a unit; --time-unit UNIT "
                     "picks another.",
                     unit_.plural()));
    }
    if (const std::optional<Earliest>& origin = earliest_[*dayFirst_];
        origin && (hasDates_ || hasClocks_) && !header_.isLog)
        reading.notes.push_back(Text::tr("Time starts at the earliest release, %1.", inQuotes(origin->cell)));
}

std::variant<double, std::string> TimeColumns::value(Role role, std::string_view cell) const {
    const WrittenTime time = read(role, cell);
    if (time.form == TimeForm::None)
        return cell.empty() ? Text::tr("the cell is empty") : whyNoNumber(cell);
    if (header_.holdsInstants(role) && (hasDates_ || hasClocks_) &&
        (time.form != TimeForm::Number || hasDates_))
        return instantOf(role, time, cell);
    if (time.form == TimeForm::Date)
        return Text::tr("%1 is a date, where a length of time is needed", inQuotes(cell));
    if (time.form == TimeForm::ShortClock && !hasDates_ && !hasClocks_)
        return Text::tr(
            "%1 could be hours and minutes, or minutes and seconds; write (h:mm) or (mm:ss) after the "
            "column's name",
            inQuotes(cell));

    std::optional<double> number =
        time.form == TimeForm::Number ? decimalMark_.value(time.number) : inUnit(time.span);
    if (!number)
        return Text::tr("%1; --decimal comma or --decimal point says which", whyNoNumber(time.number));
    number = time.unit.value_or(unit_).convert(*number, unit_);
    if (!std::isfinite(*number))
        return Text::tr("%1 is too large a number", inQuotes(cell));
    return *number;
}

std::variant<double, std::string> TimeColumns::instantOf(Role role, const WrittenTime& time,
                                                         std::string_view cell) const {
    if (hasDates_ && time.form != TimeForm::Date)
        return role == Role::Release
                   ? Text::tr("%1 is no date, unlike other times of the table", inQuotes(cell))
                   : Text::tr(
                         "%1 is no date, unlike other times of the table; --column relative-deadline=NAME "
                         "counts it from the release",
                         inQuotes(cell));
    if (time.hasTime && time.hasZone != hasZones_)
        return Text::tr("some times have a zone and others have none, so %1 cannot be placed",
                        inQuotes(cell));
    const std::optional<Nanoseconds> instant = time.instant(*dayFirst_);
    if (!instant)
        return !time.instant(!*dayFirst_) ? Text::tr("there is no such date as %1", inQuotes(cell))
               : *dayFirst_               ? Text::tr("%1 is no date if the day comes first", inQuotes(cell))
                            : Text::tr("%1 is no date if the month comes first", inQuotes(cell));
    const std::optional<Earliest>& origin = earliest_[*dayFirst_];
    if (!origin && hasDates_)
        return Text::tr("%1 is a date, but no release is, so time has no start", inQuotes(cell));
    return inUnit(*instant - (origin ? origin->instant : 0));
}

} // namespace rubato
