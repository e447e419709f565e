#include "ui/teaching/lessons/formula.h"

#include "engine/model/error.h"
#include "engine/model/limits.h"
#include "engine/numeric/bell.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <cmath>

namespace rubato::ui {
namespace {

constexpr double tolerance = 1e-6;

/// Recursive descent; each level of precedence is one function, the loosest first.
class FormulaReader {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::FormulaReader)

public:
    FormulaReader(const QString& formula, const std::function<double(const Term&)>& valueOf)
        : formula_(formula), valueOf_(valueOf) {}

    double whole() {
        const double value = either();
        if (!rest().isEmpty())
            fail(tr("expected an operator or the end"));
        return value;
    }

private:
    double either() {
        double value = both();
        while (takeWord(u"or"))
            value = isTrue(both()) || isTrue(value);
        return value;
    }

    double both() {
        double value = comparison();
        while (takeWord(u"and"))
            value = isTrue(comparison()) && isTrue(value);
        return value;
    }

    double comparison() {
        const double left = sum();
        const auto sign = takeAny({"<=", ">=", "==", "!=", "<", ">"});
        if (!sign)
            return left;
        const double right = sum();
        if (!std::isfinite(left) || !std::isfinite(right))
            return 0;
        if (std::abs(left - right) <= tolerance * std::max(std::abs(left), std::abs(right)))
            return sign->endsWith('=') && *sign != "!=";
        return *sign == "!=" || sign->startsWith(left < right ? '<' : '>');
    }

    double sum() {
        double value = product();
        while (const auto sign = takeAny({"+", "-"}))
            value += *sign == "+" ? product() : -product();
        return value;
    }

    double product() {
        double value = power();
        while (const auto sign = takeAny({"*", "/"}))
            value = *sign == "*" ? value * power() : value / power();
        return value;
    }

    /// All recursion passes through here.
    double power() {
        if (++depth_ > limits::nesting)
            fail(tr("nested too deeply"));
        double value = take(u"-") ? -power() : atom();
        if (take(u"^"))
            value = std::pow(value, power());
        --depth_;
        return value;
    }

    double atom() {
        static const QRegularExpression numeral(R"(\d+(\.\d+)?([eE][-+]?\d+)?)");
        if (const auto number = take(numeral))
            return number->toDouble();
        if (take(u"("))
            return enclosed();
        if (takeCall(u"bell")) {
            const double alpha = enclosed();
            return alpha >= 0 && alpha <= limits::largestAlpha ? bell(alpha) : std::nan("");
        }
        if (takeCall(u"start")) {
            const bool before = std::exchange(atStart_, true);
            const double value = enclosed();
            atStart_ = before;
            return value;
        }
        static const QRegularExpression identifier("[A-Za-z_]+");
        if (const auto name = take(identifier))
            return valueOf_({*name, arguments(), atStart_});
        fail(tr("expected a number, a name or an opening parenthesis"));
    }

    double enclosed() {
        const double value = either();
        close();
        return value;
    }

    QStringList arguments() {
        QStringList words;
        if (!take(u"("))
            return words;
        do {
            static const QRegularExpression argument("'[^']*'|[^,()']+");
            const auto word = take(argument);
            if (!word)
                fail(tr("expected a name"));
            words.append(word->startsWith('\'') ? word->mid(1, word->size() - 2) : word->trimmed());
        } while (take(u","));
        close();
        return words;
    }

    void close() {
        if (!take(u")"))
            fail(tr("expected a closing parenthesis"));
    }

    /// What is still to read, after any spaces.
    QStringView rest() {
        while (position_ < formula_.size() && formula_[position_].isSpace())
            ++position_;
        return QStringView(formula_).mid(position_);
    }

    bool take(QStringView sign) {
        const bool isNext = rest().startsWith(sign);
        position_ += isNext ? sign.size() : 0;
        return isNext;
    }

    std::optional<QString> takeAny(const QStringList& signs) {
        for (const QString& sign : signs)
            if (take(sign))
                return sign;
        return std::nullopt;
    }

    bool takeWord(QStringView word) {
        const QStringView text = rest();
        return (text.size() <= word.size() || !text[word.size()].isLetter()) && take(word);
    }

    bool takeCall(QStringView function) {
        if (!takeWord(function))
            return false;
        if (!take(u"("))
            fail(tr("expected an opening parenthesis"));
        return true;
    }

    std::optional<QString> take(const QRegularExpression& pattern) {
        if (rest().isEmpty())
            return std::nullopt;
        const QRegularExpressionMatch match =
            pattern.match(formula_, position_, QRegularExpression::NormalMatch,
                          QRegularExpression::AnchorAtOffsetMatchOption);
        if (!match.hasMatch())
            return std::nullopt;
        position_ = match.capturedEnd();
        return match.captured();
    }

    [[noreturn]] void fail(const QString& cause) const {
        throw Error(Failure::BadInput,
                    tr("%1 at character %2").arg(cause, QString::number(position_ + 1)).toStdString());
    }

    const QString& formula_;
    const std::function<double(const Term&)>& valueOf_;
    qsizetype position_ = 0;
    int depth_ = 0;
    bool atStart_ = false;
};

} // namespace

double evaluateFormula(const QString& formula, const std::function<double(const Term&)>& valueOf) {
    return FormulaReader(formula, valueOf).whole();
}

bool isTrue(double value) {
    return value != 0 && !std::isnan(value);
}

} // namespace rubato::ui
