#include "ui/widgets/waiting.h"

#include "ui/widgets/parts.h"

#include <QGuiApplication>

namespace rubato::ui {

constexpr int leastBoxWidth = 360; ///< Room for its title.

Waiting::Waiting(QWidget* parent, const QString& what)
    : QProgressDialog({}, tr("Stop"), 0, 0, parent), unseen_(patience) {
    setWindowTitle(parent->windowTitle());
    setLabel(plainLabel(what));
    setMinimumWidth(leastBoxWidth);
    setWindowModality(Qt::WindowModal);
    QGuiApplication::setOverrideCursor(Qt::BusyCursor);
}

Waiting::~Waiting() {
    QGuiApplication::restoreOverrideCursor();
}

bool Waiting::goesOn() {
    if (unseen_.hasExpired() && !wasCanceled()) {
        show();
        QCoreApplication::processEvents();
    }
    return !wasCanceled();
}

} // namespace rubato::ui
