#include "ui/widgets/controls.h"

#include "ui/widgets/choice_box.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

#include <QLabel>
#include <QShortcut>
#include <QToolButton>

namespace rubato::ui {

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

void clickOn(const QKeySequence& keys, QToolButton* button) {
    // A disabled button's own shortcut would let the keys through to a chart, which pans or moves a job.
    QObject::connect(new QShortcut(keys, button->parentWidget()), &QShortcut::activated, button,
                     &QToolButton::click);
}

void stepEntry(ChoiceBox& box, int direction) {
    for (int entry = box.currentIndex() + direction; entry >= 0 && entry < box.count(); entry += direction) {
        if (box.isAvailable(entry)) {
            box.setCurrentIndex(entry);
            return;
        }
    }
}

} // namespace rubato::ui
