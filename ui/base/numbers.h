// Numbers and names as people read them, in the default locale.
#pragma once

#include <QString>

#include <string>

namespace rubato::ui {

/// As many as people type, and fewer than show the noise of doubles.
constexpr int allDigits = 14;

/// With this many significant digits and no trailing zeros: 110.1, 12,345, 1.5×10⁹. Whole digits are kept.
QString formatNumber(double value, int digits = 4);

/// The same, rounded down, so that a lower bound stays one.
QString formatBound(double value, int digits = 4);

/// With the digits that tell it from a value `resolution` away, such as a time near 1.7e9.
QString formatToResolution(double value, double resolution);

/// 0.0304 becomes "3.0 %", 0.00042 "0.042 %", 0.5 "50 %".
QString formatPercent(double share);

/// Of digits and a minus sign.
QString superscript(const QString& number);

/// A name from a file on one line, with control characters as spaces.
QString displayName(const std::string& name);

/// For tooltips, which would otherwise take a name such as "<b>" for markup. Keeps line breaks and notation.
QString plainToolTip(const QString& text);

} // namespace rubato::ui
