// The energy of what is selected, worked out. It hides while there is none.
#pragma once

#include <QWidget>

class QLabel;

namespace rubato::ui {

class NotationLabel;
class Workspace;

class ArithmeticPanel : public QWidget {
    Q_OBJECT

public:
    explicit ArithmeticPanel(Workspace& workspace, QWidget* parent = nullptr);

    /// Leaves out the steps, where others need the room.
    void setCompact(bool compact);

private:
    void refresh();

    Workspace& workspace_;
    QLabel* title_;
    NotationLabel* steps_;
    bool compact_ = false;
};

} // namespace rubato::ui
