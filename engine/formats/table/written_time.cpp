#include "engine/formats/table/written_time.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/text/written_number.h"

#include <QDate>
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
    {1, " ns nsec nanosecond nanoseconds "},
    {1e3L, " us μs usec μsec usecs micros microsecond microseconds mikrosekunden microsecondes "},
    {1e6L, " ms msec msecs millis millisecond milliseconds millisekunden millisecondes "},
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

/// What may follow a date: a time of day, and a zone.
bool readTimeOfDay(QString text, WrittenTime& date) {
    static const QRegularExpression zone(uR"( ?(?:(?:utc|gmt)? ?([+-])(\d\d):?([0-5]\d)?|z|utc|gmt)$)"_s);
    static const QRegularExpression compact(uR"(^(\d\d)(\d\d)(\d\d(?:[.,]\d+)?)?$)"_s);
    if (text.isEmpty())
        return true;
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
    date.span += clock.span;
    return clock.isClock() && clock.span <= oneDay;
}

int monthIn(const QString& text) {
    static const QStringList names =
        u"january february march april may june july august september october november december"_s.split(
            u' ');
    for (int month = 1; const QString& name : names) {
        if (name.startsWith(text))
            return month;
        ++month;
    }
    return text.toInt();
}

WrittenTime readDate(const QString& text) {
    const auto dateForm = [](const QString& pattern) {
        return QRegularExpression(
            u"^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?%1(?:(?:t|,? +|_)(?<time>.+))?$"_s.arg(pattern));
    };
    // The last is the only one that people write both ways.
    static const QRegularExpression forms[] = {
        dateForm(uR"((?<y>\d{4})([-/.])(?<m>\d\d?)\2(?<d>\d\d?))"_s),
        dateForm(uR"((?<y>\d{4})(?<m>\d\d)(?<d>\d\d))"_s),
        dateForm(uR"((?<d>\d\d?)\. ?(?<m>\d\d?)\. ?(?<y>\d{4}|\d\d))"_s),
        dateForm(uR"((?<d>\d\d?)\.?[ -](?<m>[a-z]{3,9})\.?[ -](?<y>\d{4}|\d\d))"_s),
        dateForm(uR"((?<m>[a-z]{3,9})\.? (?<d>\d\d?),? (?<y>\d{4}))"_s),
        dateForm(uR"((?|(?<d>\d\d?)/(?<m>\d\d?)/(?<y>\d{4}|\d\d)|(?<d>\d\d?)-(?<m>\d\d?)-(?<y>\d{4})))"_s)};
    constexpr int centuryPivot = 69; // As POSIX has it.
    for (const QRegularExpression& form : forms) {
        const QRegularExpressionMatch parts = form.match(text);
        if (!parts.hasMatch())
            continue;
        WrittenTime date{.form = Form::Date,
                         .year = parts.captured("y").toInt(),
                         .month = monthIn(parts.captured("m")),
                         .day = parts.captured("d").toInt(),
                         .maySwap = &form == std::end(forms) - 1};
        if (parts.capturedLength("y") == 2)
            date.year += date.year < centuryPivot ? 2000 : 1900;
        return readTimeOfDay(parts.captured("time"), date) ? date : WrittenTime();
    }
    return {};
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
        if (unit && text.isEmpty() && sum.form == Form::None && WrittenNumber::read(number).isNumber())
            return {.form = Form::Number, .number = number, .unit = unit};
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
    const QDate date = maySwap && !dayFirst ? QDate(year, day, month) : QDate(year, month, day);
    if (!date.isValid())
        return std::nullopt;
    return static_cast<Nanoseconds>(QDate(1970, 1, 1).daysTo(date)) * oneDay + span;
}

} // namespace rubato
