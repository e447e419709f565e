// What the mouse and the keys do in every Chart.
#include "ui/charts/core/chart.h"

#include "ui/base/numbers.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

#include <cmath>

namespace rubato::ui {
namespace {

constexpr double zoomPerNotch = 1.25;
constexpr double degreesPerNotch = 120; ///< In Qt's eighths of a degree.
constexpr double pixelsPerStep = 48;

} // namespace

bool Chart::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::ToolTip:
        showNumbers(static_cast<QHelpEvent*>(event)->pos());
        return true;
    case QEvent::FocusIn: {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        showsFocus_ = reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
        break;
    }
    case QEvent::NativeGesture:
        if (const auto* pinch = static_cast<QNativeGestureEvent*>(event);
            pinch->gestureType() == Qt::ZoomNativeGesture && pinch->value() > -1) {
            zoom(pinch->position(), 1 + pinch->value(), 1);
            return true;
        }
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void Chart::showNumbers(QPointF position) {
    const QString numbers = message().isEmpty() && !held_ ? describe(position) : QString();
    if (numbers.isEmpty())
        QToolTip::hideText();
    else
        QToolTip::showText(mapToGlobal(position.toPoint()), plainToolTip(numbers), this);
}

void Chart::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton)
        return event->ignore();
    grip_ = event->position();
    panning_ = false;
}

void Chart::mouseMoveEvent(QMouseEvent* event) {
    if (!grip_) {
        if (QToolTip::isVisible())
            showNumbers(event->position());
        return;
    }
    const QPointF distance = event->position() - *grip_;
    if (!panning_ && distance.manhattanLength() < QApplication::startDragDistance())
        return;
    if (!std::exchange(panning_, true))
        setCursor(Qt::ClosedHandCursor);
    grip_ = event->position();
    pan(distance);
}

void Chart::mouseReleaseEvent(QMouseEvent* event) {
    if (!std::exchange(grip_, std::nullopt))
        return;
    if (panning_)
        unsetCursor();
    else if (event->button() == Qt::LeftButton && message().isEmpty())
        click(event->position(), event->modifiers());
}

void Chart::wheelEvent(QWheelEvent* event) {
    const QPointF notches = QPointF(event->angleDelta()) / degreesPerNotch;
    const double factor = std::pow(zoomPerNotch, notches.y());
    if (event->modifiers().testFlag(Qt::ShiftModifier))
        pan({0, (notches.x() + notches.y()) * pixelsPerStep});
    else if (std::abs(notches.x()) > std::abs(notches.y()))
        pan({notches.x() * pixelsPerStep, 0});
    else if (event->modifiers().testFlag(Qt::ControlModifier))
        zoom(event->position(), 1, factor);
    else
        zoom(event->position(), factor, 1);
}

void Chart::keyPressEvent(QKeyEvent* event) {
    const QPointF middle = QRectF(rect()).center();
    const bool control = event->modifiers().testFlag(Qt::ControlModifier);
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return zoom(middle, zoomPerNotch, 1);
    case Qt::Key_Minus:
        return zoom(middle, 1 / zoomPerNotch, 1);
    case Qt::Key_Up:
        return control ? zoom(middle, 1, zoomPerNotch) : pan({0, pixelsPerStep});
    case Qt::Key_Down:
        return control ? zoom(middle, 1, 1 / zoomPerNotch) : pan({0, -pixelsPerStep});
    case Qt::Key_PageUp:
        return pan({0, middle.y()});
    case Qt::Key_PageDown:
        return pan({0, -middle.y()});
    case Qt::Key_Left:
        return pan({pixelsPerStep, 0});
    case Qt::Key_Right:
        return pan({-pixelsPerStep, 0});
    case Qt::Key_F:
        return fit();
    default:
        return QWidget::keyPressEvent(event);
    }
}

} // namespace rubato::ui
