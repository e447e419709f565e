#include "ui/base/numbers.h"

#include "engine/base/digits.h"
#include "ui/base/notation.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace rubato::ui {
namespace {

constexpr double smallestPlain = 1e-4;
constexpr double largestPlain = 1e7;
constexpr int mostDigits = 16;
constexpr int longestMantissa = 4;
constexpr QChar minusSign(0x2212);

int magnitudeOf(double value) {
    return static_cast<int>(std::floor(std::log10(std::abs(value))));
}

QString plain(double value, int decimals) {
    QLocale locale;
    if (std::abs(value) < 10'000)
        locale.setNumberOptions(QLocale::OmitGroupSeparator);
    QString text = locale.toString(std::abs(value), 'f', std::max(decimals, 0));
    if (decimals > 0) {
        while (text.endsWith(locale.zeroDigit()))
            text.chop(locale.zeroDigit().size());
        if (text.endsWith(locale.decimalPoint()))
            text.chop(locale.decimalPoint().size());
    }
    return value < 0 && text != locale.zeroDigit() ? minusSign + text : text;
}

QString scientific(double value, int digits) {
    const QStringList parts = QString::number(value, 'e', digits - 1).split(u'e');
    return plain(parts[0].toDouble(), digits - 1) + QStringLiteral("×10") +
           superscript(QString::number(parts[1].toInt()));
}

} // namespace

QString formatNumber(double value, int digits) {
    if (std::isnan(value))
        return QStringLiteral("–");
    if (std::isinf(value))
        return value > 0 ? QStringLiteral("∞") : QStringLiteral("−∞");
    if (value == 0)
        return plain(0, 0);
    const int magnitude = magnitudeOf(value);
    if (std::abs(value) < smallestPlain || (std::abs(value) >= largestPlain && magnitude >= digits))
        return scientific(value, digits);
    return plain(value, digits - 1 - magnitude);
}

QString formatBound(double value, int digits) {
    if (std::isnormal(value) && std::abs(value) < largestPlain)
        digits = std::max(digits, magnitudeOf(value) + 1);
    return formatNumber(roundedDown(value, digits), digits);
}

QString formatToResolution(double value, double resolution) {
    if (!std::isfinite(value) || !(resolution > 0) || std::isinf(resolution))
        return formatNumber(value);
    if (std::abs(value) < resolution / 2)
        return formatNumber(0);
    const int digits = std::clamp(magnitudeOf(value) - magnitudeOf(resolution) + 1, 1, mostDigits);
    // 1700000050 reads better than 1.70000005×10⁹.
    const bool isWhole = digits > longestMantissa && magnitudeOf(value) < mostDigits;
    return formatNumber(value, isWhole ? std::max(digits, magnitudeOf(value) + 1) : digits);
}

QString formatPercent(double share) {
    const double percent = 100 * share;
    const bool hasOneDecimal = std::abs(percent) >= 1 && std::abs(percent) < 9.95;
    const QString number = hasOneDecimal ? QLocale().toString(percent, 'f', 1) : formatNumber(percent, 2);
    return number + QStringLiteral(" %");
}

QString superscript(const QString& number) {
    QString text;
    for (const QChar character : number)
        text += character == u'-' ? QChar(u'⁻') : QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[character.digitValue()];
    return text;
}

QString displayName(const std::string& name) {
    QString text = QString::fromStdString(name);
    for (QChar& character : text)
        if (character.category() == QChar::Other_Control || character.isSpace() || character >= QChar(0xfffe))
            character = u' ';
    return text;
}

QString plainToolTip(const QString& text) {
    // Wrapping would break short lines of numbers, so only long lines get it.
    constexpr int longestUnwrapped = 80;
    const bool wraps = std::ranges::any_of(
        text.split(u'\n'), [](const QString& line) { return line.size() > longestUnwrapped; });
    return QStringLiteral("<p style='white-space:%1'>%2</p>")
        .arg(wraps ? QStringLiteral("pre-wrap") : QStringLiteral("pre"), notationAsHtml(text));
}

} // namespace rubato::ui
