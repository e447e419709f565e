// Help > Keyboard and Mouse: every shortcut of the menus, and those of the drawing and the charts.
#pragma once

#include <QDialog>

class QMenuBar;

namespace rubato::ui {

class ShortcutsDialog : public QDialog {
    Q_OBJECT

public:
    ShortcutsDialog(const QMenuBar& menuBar, QWidget* parent);
};

} // namespace rubato::ui
