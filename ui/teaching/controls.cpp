#include "ui/teaching/controls.h"

#include "ui/window/icons.h"

#include <QComboBox>
#include <QLabel>
#include <QStandardItemModel>
#include <QToolButton>

namespace rubato::ui {
namespace {

QStandardItem& entryOf(const QComboBox& box, int entry) {
    return *qobject_cast<QStandardItemModel*>(box.model())->item(entry);
}

} // namespace

QLabel* plainLabel(QWidget* parent, const QString& text) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* markupLabel(QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::RichText);
    label->setTextInteractionFlags(Qt::NoTextInteraction);
    label->setWordWrap(true);
    return label;
}

void describe(QWidget& control, const QString& name, const QString& tip) {
    control.setAccessibleName(name);
    control.setToolTip(tip);
}

QToolButton* iconButton(QWidget* parent, const char* iconName, const QString& name, const QString& tip) {
    auto* button = new QToolButton(parent);
    button->setIcon(icon(iconName));
    button->setText(name);
    describe(*button, name, tip);
    return button;
}

void setEntryObjection(QComboBox& box, int entry, const QString& reason, const QString& tip) {
    entryOf(box, entry).setEnabled(reason.isEmpty());
    entryOf(box, entry).setToolTip(reason.isEmpty() ? tip : reason);
}

bool isEntryEnabled(const QComboBox& box, int entry) {
    return entryOf(box, entry).isEnabled();
}

void stepEntry(QComboBox& box, int direction) {
    for (int entry = box.currentIndex() + direction; entry >= 0 && entry < box.count(); entry += direction) {
        if (isEntryEnabled(box, entry)) {
            box.setCurrentIndex(entry);
            return;
        }
    }
}

} // namespace rubato::ui
