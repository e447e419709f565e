#include "ui/widgets/strip_button.h"

#include <QFocusEvent>
#include <QPainter>

namespace rubato::ui {

StripButton::StripButton(const QString& text, const QString& tip, QWidget* parent) : QAbstractButton(parent) {
    setText(text);
    setToolTip(tip);
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::TabFocus); // A click leaves the keyboard with the drawing.
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
}

void StripButton::setThemeWithin(QWidget& widget, const Theme& theme) {
    for (StripButton* button : widget.findChildren<StripButton*>())
        button->setTheme(theme);
}

void StripButton::setTheme(const Theme& theme) {
    theme_ = theme;
    updateGeometry();
    update();
}

void StripButton::setOutlined(bool outlined) {
    outlined_ = outlined;
    update();
}

QSize StripButton::sizeHint() const {
    return {QFontMetrics(theme_.font()).horizontalAdvance(text()) + 2 * padding() + 1, theme_.px(24)};
}

QSize StripButton::minimumSizeHint() const {
    return sizeHint().boundedTo({theme_.px(56), QWIDGETSIZE_MAX});
}

void StripButton::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool hovered = isEnabled() && underMouse();
    painter.setBrush(isDown()      ? theme_.grid
                     : isChecked() ? theme_.accentWash
                     : hovered     ? theme_.stripe
                                   : Qt::transparent);
    const double lineWidth = hasFocus() && focusedByKey_ ? 2 : 1;
    const bool accented = isChecked() || lineWidth > 1;
    painter.setPen(QPen(accented ? theme_.accent : outlined_ ? theme_.border : Qt::transparent, lineWidth));
    const double inset = lineWidth / 2;
    painter.drawRoundedRect(QRectF(rect()).adjusted(inset, inset, -inset, -inset), theme_.px(6),
                            theme_.px(6));

    painter.setFont(theme_.font());
    painter.setPen(!isEnabled() ? theme_.faint : isChecked() ? theme_.accent : theme_.text);
    paintLabel(painter);
}

void StripButton::paintLabel(QPainter& painter) const {
    painter.drawText(rect(), Qt::AlignCenter,
                     painter.fontMetrics().elidedText(text(), Qt::ElideRight, width() - padding()));
}

void StripButton::focusInEvent(QFocusEvent* event) {
    if (event->reason() != Qt::ActiveWindowFocusReason)
        focusedByKey_ = event->reason() != Qt::MouseFocusReason;
    QAbstractButton::focusInEvent(event);
}

} // namespace rubato::ui
