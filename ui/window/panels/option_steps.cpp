#include "ui/window/panels/option_steps.h"

#include "ui/document/workspace.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QWidget>

namespace rubato::ui {
namespace {

class HoldWatcher : public QObject {
public:
    HoldWatcher(QWidget* control, Workspace& workspace) : QObject(control), workspace_(workspace) {}

    bool eventFilter(QObject* /*control*/, QEvent* event) override {
        const QEvent::Type type = event->type();
        if (type == QEvent::KeyPress || type == QEvent::KeyRelease) {
            const auto* key = static_cast<QKeyEvent*>(event);
            if (key->key() >= Qt::Key_Left && key->key() <= Qt::Key_PageDown && !key->isAutoRepeat())
                workspace_.setAdjusting(type == QEvent::KeyPress);
        } else if (type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick) {
            workspace_.setAdjusting(static_cast<QMouseEvent*>(event)->button() == Qt::LeftButton);
        } else if (type == QEvent::MouseButtonRelease || type == QEvent::FocusOut || type == QEvent::Hide) {
            workspace_.setAdjusting(false);
        }
        return false;
    }

private:
    Workspace& workspace_;
};

} // namespace

void holdAsOneStep(QWidget* control, Workspace& workspace) {
    control->installEventFilter(new HoldWatcher(control, workspace));
}

} // namespace rubato::ui
