// Presentation mode: the window fills the screen, and the arrow keys or a clicker drive the page.
#pragma once

#include <QList>
#include <QObject>

class QAction;
class QShortcut;
class QWidget;

namespace rubato::ui {

class Presentation : public QObject {
    Q_OBJECT

public:
    Presentation(QWidget* window, QObject* parent);

    /// Checked while presenting.
    QAction* action() const { return action_; }

signals:
    /// +1 is forward and -1 back.
    void advanced(int direction);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void setPresenting(bool presenting);

    QWidget* window_;
    QAction* action_;
    QList<QShortcut*> keys_;
    Qt::WindowStates stateBefore_;
};

} // namespace rubato::ui
