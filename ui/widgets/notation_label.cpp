#include "ui/widgets/notation_label.h"

#include "ui/base/notation.h"
#include "ui/widgets/typeset.h"

#include <QPainter>
#include <QtMath>

namespace rubato::ui {

NotationLabel::NotationLabel(QWidget* parent) : QWidget(parent) {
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
    return qCeil(layOut(width, nullptr));
}

QSize NotationLabel::sizeHint() const {
    return {width(), heightForWidth(width())};
}

void NotationLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    layOut(width(), &painter);
}

double NotationLabel::layOut(int width, QPainter* painter) const {
    const Typeset typeset(text_, theme_, Type::Body, width);
    if (painter)
        typeset.draw(*painter, {}, palette().color(foregroundRole()));
    return text_.isEmpty() ? 0 : typeset.size().height();
}

} // namespace rubato::ui
