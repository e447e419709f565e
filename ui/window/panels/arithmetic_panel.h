// The energy of what is selected, worked out. It hides while there is none.
#pragma once

#include "ui/base/scene.h"

#include <QWidget>

#include <optional>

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
    /// In place of the workspace's, while a page shows a plan of its own.
    void setScene(std::optional<NamedScene> scene);

private:
    void refresh();

    Workspace& workspace_;
    QLabel* title_;
    NotationLabel* steps_;
    std::optional<NamedScene> scene_;
    bool compact_ = false;
};

} // namespace rubato::ui
