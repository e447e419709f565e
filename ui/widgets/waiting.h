// For long work that has to stay on the window's thread.
#pragma once

#include <QDeadlineTimer>
#include <QProgressDialog>

namespace rubato::ui {

/// A busy cursor, and after a moment a box that offers to stop.
class Waiting : public QProgressDialog {
    Q_OBJECT

public:
    Waiting(QWidget* parent, const QString& what);
    ~Waiting() override;

    /// Call it often. It handles events once the box is up, and is false after Stop.
    bool goesOn();

private:
    QDeadlineTimer unseen_;
};

} // namespace rubato::ui
