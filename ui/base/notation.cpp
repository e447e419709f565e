#include "ui/base/notation.h"

#include "ui/base/numbers.h"

#include <QRegularExpression>

#include <algorithm>

namespace rubato::ui {
namespace {

/// A part opens with the character that lies its kind beyond this one.
constexpr char16_t closingMark = 0x10;
constexpr char16_t fractionBar = 0x15;
constexpr int deepestNesting = 8;

QString marked(Expression::Kind kind, const QString& content) {
    return QChar(closingMark + static_cast<int>(kind)) + content + QChar(closingMark);
}

bool isMark(QChar character) {
    return character.unicode() >= closingMark && character.unicode() <= fractionBar;
}

/// Up to the mark that ends the enclosing part, which it takes too. Stray marks are dropped.
std::vector<Expression> takeExpressions(QStringView& rest, int depth) {
    std::vector<Expression> parts;
    while (!rest.isEmpty()) {
        if (const qsizetype length = std::ranges::find_if(rest, isMark) - rest.begin(); length > 0) {
            parts.push_back({.text = rest.first(length).toString()});
            rest = rest.sliced(length);
            continue;
        }
        const char16_t mark = rest.front().unicode();
        rest = rest.sliced(1);
        const bool ends = mark == closingMark || mark == fractionBar;
        if (ends && depth > 0)
            break;
        if (ends || depth == deepestNesting)
            continue;
        Expression part{.kind = static_cast<Expression::Kind>(mark - closingMark),
                        .upper = takeExpressions(rest, depth + 1)};
        if (part.kind == Expression::Kind::Fraction)
            part.lower = takeExpressions(rest, depth + 1);
        parts.push_back(std::move(part));
    }
    return parts;
}

QString onOneLine(const std::vector<Expression>& parts, bool isHtml) {
    const auto operand = [isHtml](const std::vector<Expression>& inner) {
        static const QRegularExpression operation(QStringLiteral("[ +−·/]"));
        const QString text = onOneLine(inner, isHtml);
        return onOneLine(inner, false).contains(operation) ? u'(' + text + u')' : text;
    };
    const auto shifted = [&](const Expression& part, const QString& tag, QChar sign) {
        return isHtml ? QStringLiteral("<%1>%2</%1>").arg(tag, onOneLine(part.upper, true))
                      : sign + operand(part.upper);
    };
    QString line;
    for (const Expression& part : parts)
        switch (part.kind) {
        case Expression::Kind::Text:
            line += isHtml ? part.text.toHtmlEscaped() : part.text;
            break;
        case Expression::Kind::Raised:
            line += part.raisedDigits().isEmpty() ? shifted(part, QStringLiteral("sup"), u'^')
                                                  : part.raisedDigits();
            break;
        case Expression::Kind::Lowered:
            line += shifted(part, QStringLiteral("sub"), u'_');
            break;
        case Expression::Kind::Fraction:
            line += operand(part.upper) + u'/' + operand(part.lower);
            break;
        case Expression::Kind::Bracketed:
            line += u'(' + onOneLine(part.upper, isHtml) + u')';
            break;
        }
    return line;
}

} // namespace

QString raised(const QString& base, const QString& exponent) {
    const Expression part{.kind = Expression::Kind::Raised, .upper = {{.text = exponent}}};
    // Superscript digits need no typesetting, unless they must climb a parenthesis.
    const bool isPlain = !part.raisedDigits().isEmpty() && !base.endsWith(QChar(closingMark));
    return base + (isPlain ? part.raisedDigits() : marked(Expression::Kind::Raised, exponent));
}

QString lowered(const QString& base, const QString& index) {
    return base + marked(Expression::Kind::Lowered, index);
}

QString fraction(const QString& numerator, const QString& denominator) {
    return marked(Expression::Kind::Fraction, numerator + QChar(fractionBar) + denominator);
}

QString bracketed(const QString& notation) {
    return marked(Expression::Kind::Bracketed, notation);
}

bool hasNotation(const QString& text) {
    return std::ranges::any_of(text, isMark);
}

QString spelledOut(const QString& notation) {
    return onOneLine(expressionsOf(notation), false);
}

QString notationAsHtml(const QString& notation) {
    return onOneLine(expressionsOf(notation), true);
}

QString Expression::raisedDigits() const {
    const bool isText = kind == Kind::Raised && upper.size() == 1 && upper.front().kind == Kind::Text;
    const int number = isText ? upper.front().text.toInt() : 0;
    return isText && QString::number(number) == upper.front().text ? superscript(upper.front().text)
                                                                   : QString();
}

std::vector<Expression> expressionsOf(const QString& notation) {
    QStringView rest(notation);
    return takeExpressions(rest, 0);
}

} // namespace rubato::ui
