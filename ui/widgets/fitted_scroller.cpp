#include "ui/widgets/fitted_scroller.h"

#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QEvent>
#include <QTimer>

namespace rubato::ui {

FittedScroller::FittedScroller(const QList<QWidget*>& widgets, QWidget* parent) : QScrollArea(parent) {
    auto* page = new QWidget(this);
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(pageMargin, 0, pageMargin, 0);
    column->setSpacing(controlGap);
    for (QWidget* widget : widgets)
        column->addWidget(widget);
    column->addStretch(1);
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    page->setAutoFillBackground(false);
}

bool FittedScroller::eventFilter(QObject* watched, QEvent* event) {
    // Later, since the layout that is resizing the page would not notice a new limit.
    if (watched == widget() && (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest))
        QTimer::singleShot(
            0, this, [this] { setMaximumHeight(std::max(0, widget()->heightForWidth(widget()->width()))); });
    return QScrollArea::eventFilter(watched, event);
}

} // namespace rubato::ui
