#include "engine/formats/table/written_time.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/units.h"

#include <QDate>
#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace rubato {
namespace {

using namespace Qt::StringLiterals;
using Form = WrittenTime::Form;

constexpr Nanoseconds oneSecond = 1e9L;
constexpr Nanoseconds oneMinute = 60 * oneSecond;
constexpr Nanoseconds oneHour = 60 * oneMinute;
constexpr Nanoseconds oneDay = 24 * oneHour;
constexpr Nanoseconds oneYear = 31'556'952 * oneSecond; ///< On average.

/// In the order of the keys. The spellings are as folded() gives them.
constexpr std::pair<Nanoseconds, std::string_view> timeUnits[] = {
    {1, " ns nsec nsecs nanosec nanosecs nanosecond nanoseconds "},
    {1e3L, " us μs usec μsec usecs microsec microsecs micros microsecond microseconds mikrosekunden "
           "microsecondes "},
    {1e6L, " ms msec msecs millisec millisecs millis millisecond milliseconds millisekunden millisecondes "},
    {oneSecond, " s sec secs second seconds sek sekunde sekunden seconde secondes "},
    {oneMinute, " min m mn mins minute minutes minuten "},
    {oneHour, " h hr hrs hour hours std stunde stunden heure heures "},
    {oneDay, " d day days tag tage tagen jour jours "},
    {7 * oneDay, " week w wk wks weeks woche wochen semaine semaines "},
    {oneYear / 12, " month mo months monat monate mois "},
    {oneYear, " year yr yrs years jahr jahre ans "}};
static_assert(std::size(timeUnits) == TimeUnit::keys.size());

Nanoseconds secondsIn(QString digits) {
    return std::round(digits.replace(u',', u'.').toDouble() * oneSecond);
}

/// 8:15, 8:15:30.5, 8:15 pm and 8 pm; and 15:30.5, which can only be minutes and seconds.
WrittenTime readClock(const QString& text) {
    static const QRegularExpression form(
        uR"(^(\d{1,9})(?::([0-5]\d)(?::([0-5]\d))?([.,]\d+)?)? ?(?:([ap])\.? ?m\.?|uhr)?$)"_s);
    const QRegularExpressionMatch parts = form.match(text);
    const bool hasMinutes = parts.hasCaptured(2);
    const bool hasSeconds = parts.hasCaptured(3);
    int hours = parts.captured(1).toInt();
    if (parts.hasCaptured(5)) {
        if (hours > 12)
            return {};
        hours = hours % 12 + (parts.captured(5) == u"p" ? 12 : 0);
    } else if (!hasMinutes) {
        return {};
    }
    const Nanoseconds span = hours * oneHour + parts.captured(2).toInt() * oneMinute;
    const Nanoseconds seconds = secondsIn(u'0' + parts.captured(3) + parts.captured(4));
    if (!hasSeconds && parts.hasCaptured(4))
        return {.form = Form::Clock, .span = span / 60 + seconds};
    return {.form = hasSeconds || parts.hasCaptured(5) ? Form::Clock : Form::ShortClock,
            .span = span + seconds};
}

/// What may follow a date: a time of day, and a zone. QTime would round it to milliseconds.
bool readTimeOfDay(QString text, WrittenTime& date) {
    static const QRegularExpression zone(uR"( ?(?:(?:utc|gmt)? ?([+-])(\d\d):?([0-5]\d)?|z|utc|gmt)$)"_s);
    static const QRegularExpression compact(uR"(^(\d\d)(\d\d)(\d\d(?:[.,]\d+)?)?$)"_s);
    if (const QRegularExpressionMatch offset = zone.match(text); offset.hasMatch()) {
        date.hasZone = true;
        date.span = (offset.captured(1) == u"-" ? 1 : -1) *
                    (offset.captured(2).toInt() * oneHour + offset.captured(3).toInt() * oneMinute);
        text.truncate(offset.capturedStart());
    }
    if (const QRegularExpressionMatch digits = compact.match(text); digits.hasMatch())
        text = digits.capturedTexts().mid(1).join(u':');
    const WrittenTime clock = readClock(text);
    date.hasTime = true;
    // After a date, 08:30.5 has a fraction of a minute.
    const Nanoseconds span =
        clock.span *
        (text.count(u':') == 1 && (text.contains(u',') || text.indexOf(u'.') == text.indexOf(u':') + 3) ? 60
                                                                                                        : 1);
    date.span += span;
    return clock.isClock() && span <= oneDay;
}

/// Qt takes long over a date, and a table has few that differ.
std::optional<std::int64_t> dayOf(const QString& text, bool dayFirst) {
    constexpr qsizetype mostRemembered = 100'000;
    thread_local QHash<std::pair<QString, bool>, QDate> known;
    if (known.size() > mostRemembered)
        known.clear();
    if (!known.contains({text, dayFirst})) {
        static const QRegularExpression gap(u"[-/., ]+"_s);
        QStringList parts = text.split(gap);
        const bool isYearFirst = parts.front().size() > 3 && parts.front().front().isDigit();
        // POSIX's rule for the century. Between dashes, two digits could as well be the day of 25-01-30.
        if (!isYearFirst && parts.back().size() == 2 && !(text.contains(u'-') && parts[1].front().isDigit()))
            parts.back().prepend(parts.back() < u"69" ? u"20" : u"19");
        QDate& date = known[{text, dayFirst}];
        for (const QStringView format :
             {u"yyyy M d", u"yyyyMMdd", dayFirst || text.contains(u'.') ? u"d M yyyy" : u"M d yyyy",
              u"d MMM yyyy", u"d MMMM yyyy", u"MMM d yyyy", u"MMMM d yyyy"})
            date = date.isValid() ? date : QDate::fromString(parts.join(u' '), format);
    }
    const QDate date = known[{text, dayFirst}];
    return date.isValid() ? std::optional(QDate(1970, 1, 1).daysTo(date)) : std::nullopt;
}

WrittenTime readDate(const QString& text) {
    static const QRegularExpression form(
        uR"(^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?)"
        uR"((\d{8}|(?:\d+|[a-z]{3,})[-/. ]+(?:\d\d?|[a-z]{3,})[-/., ]+\d+)(?:(?:t|,? +|_)(\d.*))?$)"_s);
    const QRegularExpressionMatch parts = form.match(text);
    if (!parts.hasMatch())
        return {};
    WrittenTime date{.form = Form::Date,
                     .days = {dayOf(parts.captured(1), false), dayOf(parts.captured(1), true)}};
    return !parts.hasCaptured(2) || readTimeOfDay(parts.captured(2), date) ? date : WrittenTime();
}

/// 5 ms; 1h 30min; PT1H30M; Slurm's 1-02:00:00; "1 day, 2:00:00".
WrittenTime readDuration(QString text) {
    static const QRegularExpression slurm(uR"(^(\d+)-(?=\d\d?:\d\d:\d\d))"_s);
    static const QRegularExpression iso(uR"(^p(?=[\dt])([^t]*)t?)"_s);
    static const QRegularExpression term(uR"(^([-+−]?[\d.,][\d.,' ]*?(?:e[-+]?\d+)?) ?(\pL+)\.?,? ?)"_s);
    text.replace(slurm, uR"(\1d )"_s);
    if (const QRegularExpressionMatch days = iso.match(text); days.hasMatch())
        text = days.captured(1).replace(u'm', u"mo"_s) + text.sliced(days.capturedEnd());

    WrittenTime sum;
    for (QRegularExpressionMatch part = term.match(text); part.hasMatch(); part = term.match(text)) {
        const std::string number = part.captured(1).toStdString();
        const std::optional<TimeUnit> unit = TimeUnit::named(part.captured(2).toStdString());
        text.remove(0, part.capturedEnd());
        const std::optional<double> hertz = hertzIn(part.captured(2).toStdString());
        if ((unit || hertz) && text.isEmpty() && sum.form == Form::None &&
            WrittenNumber::read(number).isNumber())
            return {.form = Form::Number, .number = number, .unit = unit, .hertz = hertz};
        const std::optional<double> value = toLenientReal(number);
        if (!unit || !value || std::signbit(*value))
            return {};
        sum.form = Form::Duration;
        sum.span += std::round(*value * unit->length());
    }
    const WrittenTime clock = readClock(text);
    sum.span += clock.span;
    return text.isEmpty() || clock.isClock() ? sum : WrittenTime();
}

} // namespace

std::optional<TimeUnit> TimeUnit::named(std::string_view name) {
    const std::string word = folded(trimmed(name));
    for (std::size_t index = 0; index < keys.size(); ++index)
        if (isAmong(word, timeUnits[index].second))
            return TimeUnit{index};
    return std::nullopt;
}

// Dividing by 1000 is exact where multiplying by 0.001 is not.
double TimeUnit::convert(double number, TimeUnit to) const {
    return length() >= to.length() ? number * static_cast<double>(length() / to.length())
                                   : number / static_cast<double>(to.length() / length());
}

Nanoseconds TimeUnit::length() const {
    return timeUnits[index].first;
}

std::string TimeUnit::plural() const {
    return std::array{Text::tr("nanoseconds"), Text::tr("microseconds"), Text::tr("milliseconds"),
                      Text::tr("seconds"),     Text::tr("minutes"),      Text::tr("hours"),
                      Text::tr("days"),        Text::tr("weeks"),        Text::tr("months"),
                      Text::tr("years")}[index];
}

WrittenTime WrittenTime::read(std::string_view text, bool takesCompactDates) {
    constexpr std::size_t longestTime = 80;
    constexpr qsizetype compactDate = std::ssize(std::string_view("20250130"));
    if (WrittenNumber::read(text).isNumber()) {
        // By its value, since a program may have made 20250130.0 of it.
        QString digits = takesCompactDates
                             ? QString::fromStdString(exactText(toLenientReal(text).value_or(0)))
                             : QString();
        if (digits.size() > compactDate)
            digits.insert(compactDate, u't');
        const WrittenTime date = digits.size() < compactDate ? WrittenTime() : readDate(digits);
        return date.form == Form::Date ? date
                                       : WrittenTime{.form = Form::Number, .number = std::string(text)};
    }
    if (text.empty() || text.size() > longestTime)
        return {};
    const QString plain = QString::fromStdString(folded(text)).simplified();
    for (const auto readAs : {readClock, readDate})
        if (WrittenTime time = readAs(plain); time.form != Form::None)
            return time;
    return readDuration(plain);
}

std::optional<Nanoseconds> WrittenTime::instant(bool dayFirst) const {
    if (form != Form::Date)
        return span;
    return days[dayFirst] ? std::optional(static_cast<Nanoseconds>(*days[dayFirst]) * oneDay + span)
                          : std::nullopt;
}

} // namespace rubato
