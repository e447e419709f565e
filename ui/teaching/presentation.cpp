#include "ui/teaching/presentation.h"

#include <QAction>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QShortcut>
#include <QWidget>

namespace rubato::ui {

Presentation::Presentation(QWidget* window, QObject* parent)
    : QObject(parent), window_(window), action_(new QAction(tr("&Presentation Mode"), this)) {
    action_->setObjectName("present");
    action_->setCheckable(true);
    action_->setShortcut(Qt::Key_F5);
    action_->setStatusTip(
        tr("Full screen and large type; the arrow keys go through the steps, Escape ends it"));
    // Its shortcut must work while the menus are hidden.
    window->addAction(action_);
    connect(action_, &QAction::toggled, this, &Presentation::setPresenting);

    const auto bind = [this](Qt::Key key, auto act) {
        auto* shortcut = new QShortcut(key, window_, this, act);
        shortcut->setEnabled(false);
        connect(this, &QObject::destroyed, shortcut, &QObject::deleteLater);
        keys_.append(shortcut);
    };
    for (const Qt::Key key : {Qt::Key_Right, Qt::Key_PageDown})
        bind(key, [this] { emit advanced(+1); });
    for (const Qt::Key key : {Qt::Key_Left, Qt::Key_PageUp})
        bind(key, [this] { emit advanced(-1); });
    bind(Qt::Key_Escape, [this] { action_->setChecked(false); });
}

// A clicker has only these two keys, so the drawing must not claim them for its selection.
bool Presentation::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    return key == Qt::Key_PageDown || key == Qt::Key_PageUp;
}

void Presentation::setPresenting(bool presenting) {
    for (QShortcut* key : std::as_const(keys_))
        key->setEnabled(presenting);
    if (presenting)
        QCoreApplication::instance()->installEventFilter(this);
    else
        QCoreApplication::instance()->removeEventFilter(this);
    QWidget* top = window_->window();
    if (presenting)
        stateBefore_ = top->windowState();
    top->setWindowState(presenting ? stateBefore_ | Qt::WindowFullScreen : stateBefore_);
}

} // namespace rubato::ui
