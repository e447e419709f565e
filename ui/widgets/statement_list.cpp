#include "ui/widgets/statement_list.h"

#include "ui/widgets/parts.h"
#include "ui/widgets/typeset.h"

#include <QPainter>

#include <span>

namespace rubato::ui {
namespace {

/// Of those with words beside them, up to the next heading.
double widestFormula(std::span<const Statement> statements, const Theme& theme) {
    double widest = 0;
    for (const Statement& statement : statements) {
        if (statement.isHeading)
            break;
        if (!statement.words.isEmpty())
            widest = std::max(widest, Typeset(statement.formula, theme, Type::Body).size().width());
    }
    return widest;
}

} // namespace

void StatementList::setStatements(Statements statements) {
    statements_ = std::move(statements);
    QStringList lines;
    for (const Statement& statement : statements_)
        lines << (statement.formula + u' ' + statement.words).trimmed();
    setText(lines.join(u'\n'));
}

double StatementList::layOut(int width, QPainter* painter) const {
    if (painter) {
        painter->fillRect(rect(), theme().surface);
        painter->setOpacity(isEnabled() ? 1 : 0.4);
    }
    const double room = std::max(1, width - 2 * pageMargin);
    const double gap = theme().px(4);
    const bool isNarrow = room < theme().px(330);
    const auto put = [painter](const Typeset& text, double x, double y, const QColor& color) {
        if (painter)
            text.draw(*painter, {pageMargin + x, y}, color);
        return y + text.size().height();
    };
    double top = gap;
    double column = room / 2;
    for (std::span rest(statements_); const auto& [formula, words, isHeading] : statements_) {
        rest = rest.subspan(1);
        if (isHeading) {
            column = std::clamp(widestFormula(rest, theme()) + 4 * gap, room / 4, room * 2 / 3);
            top = put(Typeset(words, theme(), Type::Strong, room), 0, top > gap ? top + gap : top,
                      theme().text);
        } else if (formula.isEmpty() || words.isEmpty() || isNarrow) {
            if (!formula.isEmpty())
                top = put(Typeset(formula, theme(), Type::Body, room), 0, top, theme().text);
            if (!words.isEmpty())
                top = put(Typeset(words, theme(), Type::Small, room), 0, top, theme().mutedText);
        } else {
            const Typeset left(formula, theme(), Type::Body, column - 2 * gap);
            const Typeset right(words, theme(), Type::Small, room - column);
            const double middle = top + std::max(left.size().height(), right.size().height()) / 2;
            top = std::max(put(left, 0, middle - left.size().height() / 2, theme().text),
                           put(right, column, middle - right.size().height() / 2, theme().mutedText));
        }
        top += gap;
    }
    return top;
}

} // namespace rubato::ui
