// The frame that the window's dialogs share.
#pragma once

#include <QDialogButtonBox>

class QDialog;

namespace rubato::ui {

/// Lays out `body` over a row of buttons, and sizes the dialog to at most its parent's window. With
/// `accept`, the buttons are that and Cancel; without, there is only Close.
QDialogButtonBox* furnish(QDialog* dialog, const QString& title, QLayout* body, QSize size,
                          const QString& accept = {});

} // namespace rubato::ui
