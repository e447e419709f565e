#include "engine/formats/table/time_columns.h"

#include "engine/base/digits.h"
#include "engine/formats/units.h"

#include <QRegularExpression>

#include <charconv>

namespace rubato {

using TimeForm = WrittenTime::Form;

TimeColumns::TimeColumns(const JobTable& table, const ImportOptions& options)
    : decimalMark(table.separator, options.decimalComma), table_(table), isUnitGiven_(options.timeUnit),
      hasChip_(options.chip), dayFirst_(options.dayFirst) {
    for (const std::string_view role : table.timeRoles())
        understand(role);
}

/// Every word in the header's brackets must be one that is known.
void TimeColumns::understand(std::string_view role) {
    const Column& column = table_[role];
    Meaning& meaning = meanings_[role];
    static const QRegularExpression pattern(R"(\b[ymdhs]{1,4}([-/.: t]?[ymdhs]{2,4}|[-/.:][ymdhs]){1,5}\b)");
    QString remark = QString::fromStdString(lowerCase(column.remark));
    if (const QString layout = pattern.match(remark).captured(); layout.size() > 3 || layout.contains(u':')) {
        if (layout.contains(u'd') && layout.contains(u'm') && !layout.startsWith(u'y') && !dayFirst_)
            dayFirst_ = layout.startsWith(u'd');
        if (layout.contains(u':'))
            meaning.minutesFirst = !layout.contains(u'h');
        remark.remove(layout);
    }
    // "Deadline (D)" gives a symbol, where "deadline (d)" and "DEADLINE (D)" count days.
    const bool isSymbol = column.name.find("(D)") != std::string::npos &&
                          QString::fromStdString(column.name).toUpper() != column.name.c_str();
    std::vector<std::string> words = wordsOf(Column("a" + remark.toStdString()).remark);
    if (column.word == "elapsedraw" || column.word == "cycles")
        words.emplace_back(column.word == "cycles" ? "cycles" : "s");
    const bool hasSubscript = words.size() > 1 && isAmong(words[1], " i j ");
    if (static const QRegularExpression sign(R"([%‰*/^×·])"); remark.contains(sign))
        words.assign(1, "?");
    for (const std::string& word : words) {
        const std::optional<TimeUnit> unit = TimeUnit::named(word);
        if (isAmong(word, " r p w c t e a o i j ij ri rj di dj pi pj ci ti in en after from release arrival "
                          "max hard optional "
                          "utc gmt iso 8601 unix epoch date time wcet ") ||
            isAmong(word, relations) || (word == "d" && (isSymbol || hasSubscript)))
            continue;
        if (unit && meaning.unit.value_or(*unit).index == unit->index)
            meaning.firstUnit = meaning.unit = unit;
        else if (role == "period" && hertzIn(word))
            meaning.hertz = hertzIn(word);
        else if (isAmountOfWork(word) || isAmong(word, " tick ticks slots steps jiffies units tu "))
            meaning.count = word;
        else
            refuseFaults(
                {faultInRow(table_.line, Text::tr("%1 is not understood as the unit of the column %2; write "
                                                  "one unit of time, such as (ms), or none",
                                                  inQuotes(trimmed(column.remark)), inQuotes(column.name)))});
    }
    if (meaning.unit && !meaning.minutesFirst)
        meaning.minutesFirst = meaning.unit->length() < TimeUnit::named("h")->length();
    else if (column.word == "elapsed") // Slurm leaves out the hours.
        meaning.minutesFirst = meaning.minutesFirst.value_or(true);
    // "Release date" is also what textbooks call a plain number, so most of the cells must look the part.
    static const QRegularExpression date("date|datum|yymm", QRegularExpression::CaseInsensitiveOption);
    const auto isDate = [&](const Row& row) {
        const std::string_view cell = table_.cell(row, role);
        return isAmong(cell.substr(0, 2), " 19 20 21 ") && toLenientReal(cell) &&
               WrittenTime::read(cell, true).days[0];
    };
    if (table_.holdsInstants(role) && QString::fromStdString(column.name).contains(date) &&
        2 * std::ranges::count_if(table_.firstRows, isDate) >=
            std::max<std::int64_t>(std::ssize(table_.firstRows), 1))
        meanings_["release"].hasCompactDates = meanings_["deadline"].hasCompactDates = true;
}

WrittenTime TimeColumns::read(std::string_view role, std::string_view cell) const {
    const Meaning& meaning = meanings_.at(role);
    WrittenTime time = WrittenTime::read(cell, meaning.hasCompactDates);
    if (time.form == TimeForm::Number && !time.unit && !time.hertz)
        std::tie(time.unit, time.hertz) = std::pair(meaning.unit, meaning.hertz);
    if (time.form == TimeForm::ShortClock && meaning.minutesFirst) {
        time.form = TimeForm::Clock;
        time.span /= *meaning.minutesFirst ? 60 : 1;
    }
    return time;
}

void TimeColumns::observe(std::string_view role, std::string_view cell) {
    const WrittenTime time = read(role, cell);
    if (time.form == TimeForm::None)
        return;
    decimalMark.observe(time.number);
    hasRates_ |= time.hertz.has_value();
    std::optional<TimeUnit>& firstUnit = meanings_[role].firstUnit;
    firstUnit = firstUnit ? firstUnit : time.unit;
    countsWithinDays_ |=
        time.form == TimeForm::Date ? time.hasTime : time.form != TimeForm::Number || time.hertz;
    if (time.form == TimeForm::Number && (role == "release" || JobTable::isWork(role))) {
        auto& least = role != "release" ? leastWork_ : leastRelease_;
        if (const Exact size = exactly(time);
            (!least || size < least->first) && (role == "release" || size > Exact()))
            least = {size, time};
    }
    if (!table_.holdsInstants(role))
        return;
    (time.isClock() ? hasClocks_ : time.form == TimeForm::Date ? hasDates_ : hasOtherInstants_) = true;
    if (time.form != TimeForm::Date && !time.isClock())
        return;
    if (time.hasTime && !hasZones_)
        hasZones_ = time.hasZone;
    if (time.instant(false) != time.instant(true) && swappableCell_.empty())
        swappableCell_ = cell;
    for (const bool order : {false, true}) {
        // The first date that fits only one order decides, and a later one that disagrees is at fault.
        const std::optional<Nanoseconds> instant = time.instant(order);
        if (!instant && time.instant(!order) && orderIsPossible_[!order])
            orderIsPossible_[order] = false;
        if (role == "release" && instant &&
            (earliest_[order].second.empty() || instant < earliest_[order].first))
            earliest_[order] = {*instant, std::string(cell)};
    }
}

/// Cycles are no time. They can be work, unless a chip makes work a run time.
void TimeColumns::requireConvertible(std::vector<std::string>& notes) const {
    for (const auto& [role, meaning] : meanings_) {
        const bool isWork = role == "work" && isAmountOfWork(meaning.count);
        const auto clashes = [&](const auto& other) {
            return other.second.count.empty()
                       ? !isWork && (other.second.firstUnit || other.second.hertz || hasDates_)
                       : other.second.count != meaning.count;
        };
        if (!meaning.count.empty() &&
            ((hasChip_ && isAmountOfWork(meaning.count)) || std::ranges::any_of(meanings_, clashes)))
            refuseFaults({faultInRow(
                table_.line,
                Text::tr(
                    "the unit of %1 cannot be converted to a time; give the column in a unit such as (ms)",
                    inQuotes(table_[role].name)))});
        if (isWork)
            notes.push_back(Text::tr("Work is in %1, so a speed is %1 in a unit of time.", meaning.count));
    }
}

void TimeColumns::settle(Reading& reading) {
    ImportOptions& options = reading.applied;
    requireConvertible(reading.notes);
    hasClocks_ &= !hasOtherInstants_ && !hasDates_;
    std::optional<TimeUnit> named;
    for (const std::string_view role : table_.timeRoles())
        named = named ? named : meanings_[role].firstUnit;
    reading.table.hasUnits = named || hasDates_ || countsWithinDays_;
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
    std::string start = hasDates_ || hasClocks_ ? earliest_[*dayFirst_].second : "";
    const auto size = [this](const WrittenTime& time) {
        return static_cast<double>(exactly(time).first + exactly(time).second);
    };
    if (leastRelease_ && leastWork_ &&
        tickWithin(size(leastRelease_->second), 0) > millionth * size(leastWork_->second)) {
        origin_ = exactly(leastRelease_->second);
        start = leastRelease_->second.number;
    }
    if (!start.empty() && !table_.isLog)
        reading.notes.push_back(Text::tr("Time starts at the earliest release, %1.", inQuotes(start)));
}

TimeColumns::Exact TimeColumns::exactly(const WrittenTime& time) const {
    const double value = decimalMark.value(time.number).value_or(0);
    Exact parts{std::floor(value), value - std::floor(value)};
    // A long run of plain digits may say more than a double holds.
    constexpr std::size_t longRun = 7;
    const std::size_t mark = std::min(time.number.find_first_not_of("0123456789"), time.number.size());
    if (mark >= longRun && time.number.find_first_of("eE") == std::string::npos) {
        const std::string fraction = "0." + time.number.substr(std::min(mark + 1, time.number.size()));
        std::from_chars(time.number.data(), time.number.data() + mark, parts.first);
        std::from_chars(fraction.data(), fraction.data() + fraction.size(), parts.second);
    }
    const long double scale = time.unit.value_or(unit_).length() / unit_.length();
    return {parts.first * scale, parts.second * scale};
}

std::variant<double, std::string> TimeColumns::value(std::string_view role, std::string_view cell) const {
    const WrittenTime time = read(role, cell);

    const bool isBeside = hasClocks_ || (hasDates_ && countsWithinDays_) || hasRates_;
    if (time.form == TimeForm::None || (time.hertz && role != "period"))
        return whyNoNumber(cell);
    if (table_.holdsInstants(role) && (hasDates_ || hasClocks_) &&
        (time.form != TimeForm::Number || hasDates_))
        return instantOf(role, time, cell);
    if (time.form == TimeForm::Date)
        return Text::tr("%1 is a date, where a length of time is needed", inQuotes(cell));
    if (time.form == TimeForm::ShortClock && !hasDates_ && !hasClocks_)
        return Text::tr(
            "%1 could be hours and minutes, or minutes and seconds; write (h:mm) or (mm:ss) after the "
            "column's name",
            inQuotes(cell));
    std::optional<double> number = time.form == TimeForm::Number
                                       ? decimalMark.value(time.number)
                                       : static_cast<double>(time.span / unit_.length());
    if (!number)
        return Text::tr("%1; --decimal comma or --decimal point says which", whyNoNumber(time.number));
    // Work may be in any unit, since speed makes up for it, unless a chip makes it a run time.
    const bool isDuration =
        role != "work" || (hasChip_ && hasRates_) ||
        !(table_[role].isLetter || isAmong(table_[role].word, " work volume workload size arbeit travail ") ||
          !meanings_.at(role).count.empty());
    if (isBeside && isDuration && !isUnitGiven_ && time.form == TimeForm::Number && !time.unit &&
        !time.hertz && *number != 0 && !table_.isLog)
        return Text::tr("%1 has no unit, and the other columns suggest none; --time-unit UNIT names it",
                        inQuotes(cell));
    if (role == "period" && table_[role].word == "rate" && time.form == TimeForm::Number && !time.unit &&
        !time.hertz)
        return Text::tr("%1 has no unit; write (Hz) after the column's name if it is a rate", inQuotes(cell));
    if (time.hertz && *number <= 0)
        return Text::tr("the rate must be above 0, not %1", *number);
    if (time.hertz)
        number = static_cast<double>(TimeUnit::named("s")->length() / unit_.length() / *time.hertz / *number);
    else if (origin_ && table_.holdsInstants(role) && time.form == TimeForm::Number)
        number = static_cast<double>((exactly(time).first - origin_->first) +
                                     (exactly(time).second - origin_->second));
    else
        number = time.unit.value_or(unit_).convert(*number, unit_);
    if (!std::isfinite(*number))
        return Text::tr("%1 is too large a number", inQuotes(cell));
    return *number;
}

std::variant<double, std::string> TimeColumns::instantOf(std::string_view role, const WrittenTime& time,
                                                         std::string_view cell) const {
    if (hasDates_ && time.form != TimeForm::Date)
        return role == "release"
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
    const auto& [origin, originCell] = earliest_[*dayFirst_];
    if (originCell.empty() && hasDates_)
        return Text::tr("%1 is a date, but no release is, so time has no start", inQuotes(cell));
    return static_cast<double>((*instant - origin) / unit_.length());
}

} // namespace rubato
