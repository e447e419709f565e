#include "ui/window/panels/notice_bar.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace rubato::ui {
namespace {

constexpr int toastMilliseconds = 3500;
constexpr int toastMargin = 28;

} // namespace

NoticeBar::NoticeBar(Notices& notices, QWidget* parent)
    : QWidget(parent), notices_(notices), toast_(plainLabel({}, "toast")) {
    tightColumn(this);
    toast_->setParent(parent);
    toast_->setAttribute(Qt::WA_TransparentForMouseEvents);
    toast_->hide();
    toastLife_.setSingleShot(true);
    connect(&toastLife_, &QTimer::timeout, toast_, &QWidget::hide);
    connect(&notices, &Notices::changed, this, &NoticeBar::refresh);
    connect(&notices, &Notices::mentioned, this, &NoticeBar::showToast);
    refresh();
}

void NoticeBar::refresh() {
    for (QWidget* strip : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        strip->hide();
        strip->deleteLater(); // One of its buttons may have led here.
    }
    for (const auto& [topic, notice] : notices_.all())
        layout()->addWidget(makeStrip(topic, notice));
    setVisible(!notices_.all().empty());
}

QWidget* NoticeBar::makeStrip(Topic topic, const Notice& notice) {
    QFrame* strip = frame("notice");
    strip->setProperty("urgent", notice.urgent);

    auto* sign = new QToolButton; // Unlike a label's picture, it follows the theme and the screen.
    sign->setIcon(icon(notice.urgent ? "warning" : "info"));
    sign->setAccessibleName(notice.urgent ? tr("Warning") : tr("Note"));
    sign->setFocusPolicy(Qt::NoFocus);
    sign->setAttribute(Qt::WA_TransparentForMouseEvents);
    QBoxLayout* row = inRow({sign, {paragraph(notice.text), 1}}, 8, QMargins(12, 6, 12, 6));
    strip->setLayout(row);
    for (std::size_t choice = 0; choice < notice.choices.size(); ++choice) {
        auto* button = new QPushButton(notice.choices[choice].label);
        connect(button, &QPushButton::clicked, &notices_,
                [&notices = notices_, topic, choice] { notices.choose(topic, choice); });
        row->addWidget(button);
    }
    auto* dismiss = new QAction(icon("close"), tr("Dismiss"), strip);
    connect(dismiss, &QAction::triggered, this, [this, topic] { notices_.withdraw(topic); });
    row->addWidget(buttonFor(dismiss));
    return strip;
}

void NoticeBar::showToast(const QString& text) {
    const QRect room = parentWidget()->rect();
    toast_->setText(
        fontMetrics().elidedText(text.simplified(), Qt::ElideRight, room.width() - 3 * toastMargin));
    toast_->adjustSize();
    toast_->move(room.center().x() - toast_->width() / 2, room.bottom() - toast_->height() - toastMargin);
    toast_->raise();
    toast_->show();
    toastLife_.start(toastMilliseconds);
}

} // namespace rubato::ui
