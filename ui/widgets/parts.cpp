#include "ui/widgets/parts.h"

#include "ui/widgets/icons.h"

#include <QAction>
#include <QCoreApplication>
#include <QDialog>
#include <QPushButton>
#include <QShortcut>
#include <QStyle>
#include <QToolButton>

namespace rubato::ui {
namespace {

QBoxLayout* filled(QBoxLayout* box, BoxItems items, int gap, std::optional<QMargins> margins) {
    box->setSpacing(gap);
    if (margins)
        box->setContentsMargins(*margins);
    addTo(*box, items);
    return box;
}

} // namespace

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

void addTo(QBoxLayout& box, BoxItems items) {
    for (const BoxItem& item : items) {
        if (item.widget)
            box.addWidget(item.widget, item.stretch, item.alignment);
        else if (item.layout)
            box.addLayout(item.layout, item.stretch);
        else
            box.addStretch(item.stretch);
    }
}

QBoxLayout* inRow(BoxItems items, int gap, std::optional<QMargins> margins) {
    return filled(new QHBoxLayout, items, gap, margins);
}

QBoxLayout* inColumn(BoxItems items, int gap, std::optional<QMargins> margins) {
    return filled(new QVBoxLayout, items, gap, margins);
}

QBoxLayout* tightColumn(QWidget* parent, BoxItems items) {
    return filled(new QVBoxLayout(parent), items, 0, QMargins());
}

QLabel* markupLabel(QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::RichText);
    label->setTextInteractionFlags(Qt::NoTextInteraction);
    label->setWordWrap(true);
    return label;
}

QToolButton* iconButton(QWidget* parent, const char* iconName, const QString& name, const QString& tip) {
    auto* button = new QToolButton(parent);
    button->setIcon(icon(iconName));
    button->setText(name);
    explain(button, name, tip);
    return button;
}

QToolButton* addSegment(QBoxLayout* row, const QString& text, const QString& tip) {
    auto* button = new QToolButton;
    button->setProperty("segment", true);
    button->setText(text);
    button->setCheckable(true);
    explain(button, text, tip);
    row->addWidget(button);
    return button;
}

QBoxLayout* addControlRow(QBoxLayout* column) {
    QBoxLayout* row = inRow({}, 2, QMargins(10, 2, 10, 4));
    column->addLayout(row);
    return row;
}

void clickOn(const QKeySequence& keys, QAbstractButton* button) {
    // A disabled button's own shortcut would let the keys through to a chart, which pans or moves a job.
    QObject::connect(new QShortcut(keys, button->parentWidget()), &QShortcut::activated, button,
                     &QAbstractButton::click);
}

QDialogButtonBox* furnish(QDialog* dialog, const QString& title, QLayout* body, QSize size,
                          const QString& accept) {
    auto* buttons = new QDialogButtonBox(accept.isEmpty() ? QDialogButtonBox::Close
                                                          : QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);

    dialog->setLayout(inColumn({{body, 1}, buttons}, 16, QMargins(20, 20, 20, 16)));
    for (QAbstractButton* button : buttons->buttons())
        static_cast<QPushButton*>(button)->setAutoDefault(false);
    QPushButton* main = buttons->button(accept.isEmpty() ? QDialogButtonBox::Close : QDialogButtonBox::Ok);
    main->setDefault(true);
    if (!accept.isEmpty())
        main->setText(accept);

    dialog->setWindowTitle(title);
    if (const QWidget* parent = dialog->parentWidget())
        size = size.boundedTo(parent->window()->size().shrunkBy({20, 30, 20, 30}));
    dialog->resize(size);
    return buttons;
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
