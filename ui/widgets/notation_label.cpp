#include "ui/widgets/notation_label.h"

#include "ui/base/notation.h"
#include "ui/widgets/typeset.h"

#include <QPainter>
#include <QtMath>

namespace rubato::ui {

NotationLabel::NotationLabel(QWidget* parent, Type type) : QWidget(parent), type_(type) {
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void NotationLabel::setText(const QString& notation) {
    if (std::exchange(text_, notation) == notation)
        return;
    setAccessibleName(spelledOut(notation));
    updateGeometry();
    update();
}

void NotationLabel::setTheme(const Theme& theme) {
    theme_ = theme;
    updateGeometry();
    update();
}

int NotationLabel::heightForWidth(int width) const {
    return text_.isEmpty() ? 0 : qCeil(Typeset(text_, theme_, type_, width).size().height());
}

QSize NotationLabel::sizeHint() const {
    return {width(), heightForWidth(width())};
}

void NotationLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    Typeset(text_, theme_, type_, width()).draw(painter, {}, palette().color(foregroundRole()));
}

} // namespace rubato::ui
