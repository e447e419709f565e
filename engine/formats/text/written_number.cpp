#include "engine/formats/text/written_number.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/numbers.h"

#include <QString>

#include <algorithm>
#include <cmath>

namespace rubato {
namespace {

constexpr std::size_t groupDigits = 3;
constexpr std::size_t longestNumber = 400;

/// Digits of any script, typographic minus signs, and a plain space for every mark that can only group.
std::string inAscii(std::string_view text) {
    std::string ascii;
    for (const QChar letter : QString::fromUtf8(QByteArrayView(text))) {
        if (letter.isDigit())
            ascii += static_cast<char>('0' + letter.digitValue());
        else if (letter.isSpace() || letter == u'\'' || letter == u'’')
            ascii += ' ';
        else if (letter == u'−' || letter == u'–' || letter == u'－')
            ascii += '-';
        else if (letter == u'．')
            ascii += '.';
        else
            ascii += letter.unicode() < 0x80 ? letter.toLatin1() : '?';
    }
    return ascii;
}

/// Groups must be as a spreadsheet makes them, or 1,5 could pass for 15.
bool isWellGrouped(std::string_view whole, char mark) {
    const std::size_t first = whole.find(mark);
    if (first == 0 || first > groupDigits || whole[0] == '0' ||
        (whole.size() - first) % (groupDigits + 1) != 0)
        return false;
    for (std::size_t at = first; at < whole.size(); ++at)
        if ((whole[at] == mark) != ((at - first) % (groupDigits + 1) == 0))
            return false;
    return true;
}

std::optional<double> valueWith(std::string_view text, char decimalMark, char groupMark) {
    const std::size_t signs = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
    const std::size_t wholeEnd = std::min(text.find(decimalMark), text.size());
    std::string whole(text.substr(signs, wholeEnd - signs));
    std::string fraction(text.substr(wholeEnd));
    if (const std::size_t at = std::min(whole.find(groupMark), whole.find(' ')); at != std::string::npos) {
        const char mark = whole[at];
        if (text.find_first_of("eE") != std::string_view::npos || !isWellGrouped(whole, mark))
            return std::nullopt;
        std::erase(whole, mark);
    }
    if (whole.find_first_of(".,") != std::string::npos)
        return std::nullopt;
    if (!fraction.empty())
        fraction[0] = '.';
    const std::optional<double> value = toReal(std::string(text.substr(0, signs)) + whole + fraction);
    return value && std::isfinite(*value) ? value : std::nullopt;
}

} // namespace

WrittenNumber WrittenNumber::read(std::string_view text) {
    text = trimmed(text);
    if (const std::optional<double> plain = toReal(text); plain && std::isfinite(*plain))
        return {plain, text.find('.') == std::string_view::npos ? plain : valueWith(text, ',', '.')};
    if (text.size() > longestNumber)
        return {};
    const std::string ascii = inAscii(text);
    return {valueWith(ascii, '.', ','), valueWith(ascii, ',', '.')};
}

std::optional<double> toLenientReal(std::string_view text) {
    if (const std::optional<double> plain = toReal(text); plain && std::isfinite(*plain))
        return plain;
    const WrittenNumber number = WrittenNumber::read(text);
    if (number.isAmbiguous() && text.find(',') != std::string_view::npos)
        return std::nullopt;
    return number.withDecimalPoint ? number.withDecimalPoint : number.withDecimalComma;
}

std::string whyNoNumber(std::string_view text) {
    const WrittenNumber number = WrittenNumber::read(text);
    if (number.isAmbiguous())
        return Text::tr("%1 is ambiguous: it could be %2 or %3", inQuotes(text), *number.withDecimalComma,
                        *number.withDecimalPoint);
    if (text.starts_with('='))
        return Text::tr("%1 is a formula without a stored value; open the file in a spreadsheet and save it",
                        inQuotes(text));
    if (toReal(text))
        return Text::tr("%1 is too large a number", inQuotes(text));
    return Text::tr("%1 is not a number", inQuotes(text));
}

} // namespace rubato
