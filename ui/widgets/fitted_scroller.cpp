#include "ui/widgets/fitted_scroller.h"

#include "ui/base/theme.h"
#include "ui/widgets/parts.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QEvent>
#include <QGuiApplication>
#include <QPainter>
#include <QScrollBar>
#include <QTimer>

namespace rubato::ui {

namespace {

constexpr double linesUnderFade = 2.6;

/// Lies over the last lines, so that none is seen cut in half.
class MoreButton : public QAbstractButton {
public:
    explicit MoreButton(QWidget* parent) : QAbstractButton(parent) {
        setObjectName("readOn");
        setText(FittedScroller::tr("Read on"));
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::NoFocus); // The arrow keys scroll.
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const QPalette colors = QGuiApplication::palette(); // Its own is transparent, by the style sheet.
        const QColor ground = colors.color(QPalette::Base);
        QLinearGradient fade(0, 0, 0, height() - fontMetrics().height() * 1.2);
        fade.setColorAt(0, withAlpha(ground, 0));
        fade.setColorAt(1, ground);
        QPainter painter(this);
        painter.fillRect(rect(), fade);
        painter.setPen(colors.color(QPalette::Highlight));
        painter.drawText(rect(), Qt::AlignHCenter | Qt::AlignBottom, text() + QStringLiteral(" ↓"));
    }
};

} // namespace

FittedScroller::FittedScroller(const QList<QWidget*>& widgets, QWidget* parent)
    : QScrollArea(parent), more_(new MoreButton(viewport())) {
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

    QScrollBar* bar = verticalScrollBar();
    connect(bar, &QScrollBar::rangeChanged, this, &FittedScroller::placeMore);
    connect(bar, &QScrollBar::valueChanged, this, &FittedScroller::placeMore);
    connect(more_, &QAbstractButton::clicked, this, [this, bar] {
        bar->setValue(bar->value() + std::max(more_->y() - fontMetrics().height(), fontMetrics().height()));
    });
}

void FittedScroller::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    placeMore();
}

void FittedScroller::placeMore() {
    const int height = qRound(linesUnderFade * fontMetrics().height());
    more_->setGeometry(0, viewport()->height() - height, viewport()->width(), height);
    more_->setVisible(verticalScrollBar()->value() < verticalScrollBar()->maximum());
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
