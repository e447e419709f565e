#include "ui/widgets/parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QCoreApplication>
#include <QLabel>
#include <QStyle>
#include <QToolButton>

namespace rubato::ui {

QLabel* plainLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QLabel* paragraph(const QString& text, const char* role) {
    QLabel* label = plainLabel(text, role);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

QFrame* frame(const char* role) {
    auto* made = new QFrame;
    made->setProperty("role", role);
    return made;
}

QToolButton* buttonFor(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(action->iconText());
    return button;
}

void restyle(QWidget* widget, const char* property, const QVariant& value) {
    if (widget->property(property) == value)
        return;
    widget->setProperty(property, value);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
    widget->update();
}

void explain(QWidget* widget, const QString& name, const QString& tip) {
    widget->setAccessibleName(name);
    widget->setToolTip(tip);
}

void focusFirstIn(QWidget* widget) {
    QWidget* target = widget;
    for (QWidget* next = widget->nextInFocusChain(); !widget->focusProxy() && next != widget;
         next = next->nextInFocusChain())
        if (widget->isAncestorOf(next) && next->isVisible() && next->isEnabled() &&
            (next->focusPolicy() & Qt::TabFocus)) {
            target = next;
            break;
        }
    target->setFocus(Qt::TabFocusReason);
}

QBoxLayout* tightColumn(QWidget* parent) {
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins({});
    column->setSpacing(0);
    return column;
}

QString shortened(const QString& text, int length) {
    if (text.size() <= length)
        return text;
    const bool splitsCharacter = text[length - 1].isLowSurrogate();
    return text.left(length - (splitsCharacter ? 2 : 1)) + u'…';
}

QString firstLines(const QStringList& lines, int count) {
    constexpr int longestLine = 320;
    QStringList shown;
    for (const QString& line : lines.mid(0, count))
        shown << shortened(line, longestLine);
    if (lines.size() > count)
        shown << QCoreApplication::translate("Parts", "… and %L1 more.").arg(lines.size() - count);
    return shown.join(u'\n');
}

} // namespace rubato::ui
