// Formulas within text. Control characters mark their parts, so they pass through tr() and arg(), and no name
// can pose as one: displayName() removes such characters. Typeset draws them.
#pragma once

#include <QString>

#include <vector>

namespace rubato::ui {

QString raised(const QString& base, const QString& exponent);
QString lowered(const QString& base, const QString& index);
QString fraction(const QString& numerator, const QString& denominator);
/// In parentheses that grow with it.
QString bracketed(const QString& notation);

bool hasNotation(const QString& text);
/// For screen readers, menus and files: "(4/3)^2.5", or "s²" where superscript digits will do.
QString spelledOut(const QString& notation);
/// Escaped, with real superscripts and subscripts. Fractions stay on one line.
QString notationAsHtml(const QString& notation);

/// Notation, taken apart.
struct Expression {
    enum class Kind { Text, Raised, Lowered, Fraction, Bracketed };
    Kind kind = Kind::Text;
    QString text;
    std::vector<Expression> upper; ///< What it holds; of a fraction, the numerator.
    std::vector<Expression> lower;

    /// In superscript digits if it is a raised whole number, otherwise empty.
    QString raisedDigits() const;
};

std::vector<Expression> expressionsOf(const QString& notation);

} // namespace rubato::ui
