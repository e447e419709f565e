#include "ui/widgets/fitted_scroller.h"

#include "ui/base/theme.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QEvent>
#include <QGuiApplication>
#include <QPainter>
#include <QScrollBar>
#include <QTimer>

namespace rubato::ui {

namespace {

constexpr double linesUnderFade = 2.4;

/// Lies over the first or the last lines, so that none is seen cut in half.
class FadeButton : public QAbstractButton {
public:
    FadeButton(Qt::Alignment edge, const QString& words, QWidget* parent)
        : QAbstractButton(parent), edge_(edge) {
        setText(words);
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::NoFocus); // The arrow keys scroll.
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const QPalette colors = QGuiApplication::palette(); // Its own is transparent, by the style sheet.
        const QColor ground = colors.color(QPalette::Base);
        const int line = fontMetrics().height();
        const bool isTop = edge_ == Qt::AlignTop;
        QLinearGradient fade(0, isTop ? height() : 0, 0, isTop ? line : height() - line);
        fade.setColorAt(0, withAlpha(ground, 0));
        fade.setColorAt(1, ground);
        QPainter painter(this);
        painter.fillRect(rect(), fade);
        painter.setPen(colors.color(QPalette::Highlight));
        painter.drawText(rect(), Qt::AlignHCenter | edge_, text() + u' ' + (isTop ? u'↑' : u'↓'));
    }

private:
    Qt::Alignment edge_;
};

} // namespace

FittedScroller::FittedScroller(BoxItems items, QWidget* parent)
    : QScrollArea(parent), back_(new FadeButton(Qt::AlignTop, tr("Back"), viewport())),
      more_(new FadeButton(Qt::AlignBottom, tr("Read on"), viewport())) {
    auto* page = new QWidget(this);
    QBoxLayout* column = inColumn(items, controlGap, QMargins(pageMargin, 0, pageMargin, 0));
    column->addStretch(1);
    page->setLayout(column);
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff); // A bar that came and went would wrap the lines anew.
    page->setAutoFillBackground(false);
    more_->setObjectName("readOn");

    QScrollBar* bar = verticalScrollBar();
    connect(bar, &QScrollBar::rangeChanged, this, &FittedScroller::placeFades);
    connect(bar, &QScrollBar::valueChanged, this, &FittedScroller::placeFades);
    for (const auto& [button, direction] : {std::pair(back_, -1), {more_, 1}})
        connect(button, &QAbstractButton::clicked, this, [this, bar, sign = direction] {
            const int clear = viewport()->height() - 2 * more_->height();
            bar->setValue(bar->value() + sign * std::max(clear, fontMetrics().height()));
        });
}

void FittedScroller::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    placeFades();
}

void FittedScroller::placeFades() {
    const int height = qRound(linesUnderFade * fontMetrics().height());
    const QScrollBar* bar = verticalScrollBar();
    back_->setGeometry(0, 0, viewport()->width(), height);
    more_->setGeometry(0, viewport()->height() - height, viewport()->width(), height);
    // In a low view, two would hide all that there is.
    back_->setVisible(bar->value() > 0 &&
                      (viewport()->height() >= 3 * height || bar->value() == bar->maximum()));
    more_->setVisible(bar->value() < bar->maximum());
    back_->raise();
    more_->raise();
}

bool FittedScroller::eventFilter(QObject* watched, QEvent* event) {
    // Later, since the layout that is resizing the page would not notice a new limit.
    if (watched == widget() && (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest))
        QTimer::singleShot(
            0, this, [this] { setMaximumHeight(std::max(0, widget()->heightForWidth(widget()->width()))); });
    return QScrollArea::eventFilter(watched, event);
}

} // namespace rubato::ui
