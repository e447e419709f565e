// The formulas of lessons, such as `energy(oa) >= 1.5 * energy(yds) and work == start(work)`.
#pragma once

#include <QStringList>

#include <functional>

namespace rubato::ui {

/// A name in a formula, with the words in the parentheses after it.
struct Term {
    QString name;
    QStringList arguments;
    bool atStart = false; ///< It stands within start(...).
};

/// Knows numbers, + - * / ^, parentheses, bell(...), start(...), the comparisons, `and` and `or`; asks
/// `valueOf` about every other name. True is 1 and false is 0. Numbers within a millionth of each other are
/// equal, and nothing is true of a value that is not a number. Throws Error, saying where, for bad syntax.
double evaluateFormula(const QString& formula, const std::function<double(const Term&)>& valueOf);

bool isTrue(double value);

} // namespace rubato::ui
