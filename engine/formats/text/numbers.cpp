#include "engine/formats/text/numbers.h"

#include <QLocale>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <sstream>

namespace rubato {
namespace {

constexpr std::int64_t largestExact = std::int64_t{1} << 53;

/// from_chars does not say at which end the range was left, but a stream gives the nearest double.
double beyondRange(std::string_view text) {
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    double nearest = 0;
    stream >> nearest;
    return std::abs(nearest) > 1 ? std::copysign(HUGE_VAL, nearest) : nearest;
}

std::optional<double> valueIn(const QLocale& locale, QString text) {
    // Spaces and apostrophes can only group, and a first group never starts with 0.
    const qsizetype firstDigit = text.startsWith(u'-') || text.startsWith(u'+') ? 1 : 0;
    text.replace(u' ', locale.groupSeparator());
    bool isNumber = false;
    const double value = locale.toDouble(text, &isNumber);
    const bool isMisgrouped = text.contains(locale.groupSeparator()) && text.mid(firstDigit).startsWith(u'0');
    return isNumber && std::isfinite(value) && !isMisgrouped ? std::optional(value) : std::nullopt;
}

bool holds(std::string_view cell, char mark) {
    return cell.find(mark) != std::string_view::npos;
}

} // namespace

std::string exactText(double value) {
    std::array<char, 40> buffer{};
    char* const first = buffer.data();
    char* const last = first + buffer.size();
    // The shortest form of 100000 would be 1e+05, and that of 2^65 digits that others read as an integer.
    const bool isOrdinary = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e15);
    return {first, isOrdinary ? std::to_chars(first, last, value, std::chars_format::fixed).ptr
                              : std::to_chars(first, last, value, std::chars_format::scientific).ptr};
}

std::optional<double> toReal(std::string_view text) {
    const std::size_t signs = text.starts_with('+') || text.starts_with('-') ? 1 : 0;
    if (text.find_first_of("0123456789.") != signs) // No "inf" or "nan".
        return std::nullopt;
    if (text.starts_with('+'))
        text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (end != text.data() + text.size())
        return std::nullopt;
    return error == std::errc() ? value : beyondRange(text);
}

std::optional<std::int64_t> toWhole(std::string_view text) {
    const std::optional<double> value = toReal(text);
    if (!value || *value != std::floor(*value))
        return std::nullopt;
    return static_cast<std::int64_t>(std::clamp<double>(*value, -largestExact, largestExact));
}

std::optional<std::uint64_t> toSeed(std::string_view text) {
    std::uint64_t seed = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seed);
    if (error == std::errc() && end == text.data() + text.size())
        return seed;
    const std::int64_t whole = toWhole(text).value_or(-1);
    return whole >= 0 && whole < largestExact ? std::optional<std::uint64_t>(whole) : std::nullopt;
}

WrittenNumber WrittenNumber::read(std::string_view text) {
    constexpr std::size_t longestNumber = 400;
    text = trimmed(text);
    // Most numbers are plain, and QLocale takes ten times as long. Only one like 1.234 has a second value.
    if (const std::optional<double> plain = toReal(text); plain && std::isfinite(*plain)) {
        const bool isGroup = text.size() - text.find('.') == 4 &&
                             text.size() <= 7 + std::size_t{*plain < 0} && std::abs(*plain) >= 1 &&
                             !holds(text, 'e') && !holds(text, 'E') && !text.starts_with('0');
        return {plain, !holds(text, '.') ? plain
                       : isGroup         ? std::optional(std::round(*plain * 1000))
                                         : std::nullopt};
    }
    if (text.size() > longestNumber)
        return {};
    QString digits = QString::fromUtf8(QByteArrayView(text));
    for (QChar& letter : digits)
        letter = letter.isDigit()                                          ? QChar(u'0' + letter.digitValue())
                 : letter.isSpace() || QStringView(u"'’").contains(letter) ? u' '
                 : QStringView(u"−–－").contains(letter)                   ? u'-'
                 : letter == u'．'                                         ? u'.'
                                                                           : letter;
    static const QLocale english(QLocale::English);
    static const QLocale german(QLocale::German);
    return {valueIn(english, digits), valueIn(german, digits)};
}

std::optional<double> toLenientReal(std::string_view text) {
    const WrittenNumber number = WrittenNumber::read(text);
    if (number.isAmbiguous() && holds(text, ','))
        return std::nullopt;
    return number.withDecimalPoint ? number.withDecimalPoint : number.withDecimalComma;
}

std::string whyNoNumber(std::string_view text) {
    const WrittenNumber number = WrittenNumber::read(text);
    if (number.isAmbiguous())
        return Text::tr("%1 is ambiguous: it could be %2 or %3", inQuotes(text), *number.withDecimalComma,
                        *number.withDecimalPoint);
    if (text.empty())
        return Text::tr("the cell is empty");
    if (text.starts_with('='))
        return Text::tr("%1 is a formula without a stored value; open the file in a spreadsheet and save it",
                        inQuotes(text));
    return toReal(text) ? Text::tr("%1 is too large a number", inQuotes(text))
                        : Text::tr("%1 is not a number", inQuotes(text));
}

void DecimalMark::observe(std::string_view cell) {
    const WrittenNumber number = WrittenNumber::read(cell);
    if (const bool comma = number.withDecimalComma.has_value();
        comma != number.withDecimalPoint.has_value()) {
        marksDecimals_[comma] |= holds(cell, comma ? ',' : '.');
        groups_[!comma] |= holds(cell, comma ? '.' : ',');
    }
}

std::optional<double> DecimalMark::value(std::string_view cell) const {
    const WrittenNumber number = WrittenNumber::read(cell);
    const auto with = [&](bool comma) { return comma ? number.withDecimalComma : number.withDecimalPoint; };
    if (!number.isAmbiguous() || stated_)
        return with(number.isAmbiguous() ? *stated_ : !number.withDecimalPoint);
    const bool comma = holds(cell, ',');
    // Semicolons come from the countries where a point groups thousands; elsewhere it is the usual mark.
    const bool isUsual = !comma && separator_ != ';';
    if ((marksDecimals_[comma] || groups_[!comma] || isUsual) && !groups_[comma] && !marksDecimals_[!comma])
        return with(comma);
    return groups_[comma] && !marksDecimals_[comma] ? with(!comma) : std::nullopt;
}

} // namespace rubato
