#include "ui/widgets/dialog_parts.h"

#include <QBoxLayout>
#include <QDialog>
#include <QPushButton>

namespace rubato::ui {

QDialogButtonBox* furnish(QDialog* dialog, const QString& title, QLayout* body, QSize size,
                          const QString& accept) {
    auto* buttons = new QDialogButtonBox(accept.isEmpty() ? QDialogButtonBox::Close
                                                          : QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);

    auto* column = new QVBoxLayout(dialog);
    column->setContentsMargins(20, 20, 20, 16);
    column->setSpacing(16);
    column->addLayout(body, 1);
    column->addWidget(buttons);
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

} // namespace rubato::ui
