#include "ui/editors/processor_chip.h"

#include "ui/base/numbers.h"
#include "ui/document/edits/edit_items.h"
#include "ui/editors/fields/field_input.h"

#include <QKeyEvent>
#include <QMenu>
#include <QPainter>

namespace rubato::ui {
namespace {

constexpr int widestName = 96;
constexpr int crossWidth = 18;
constexpr int gap = 4;

} // namespace

ProcessorChip::ProcessorChip(Document& document, QWidget* parent)
    : StripButton({}, {}, parent), document_(document) {
    setCheckable(true);
    setOutlined(true);
}

void ProcessorChip::showProcessor(int processor, bool picked) {
    const Processor& shown = document_.instance().processors[processor];
    const QString name = displayName(shown.id);
    processor_ = processor;
    name_ = QFontMetrics(theme().font()).elidedText(name, Qt::ElideMiddle, theme().px(widestName));
    exponent_ = "α " + formatNumber(shown.alpha);
    setChecked(picked);
    setAccessibleName(tr("Processor %1, exponent %2").arg(name, formatNumber(shown.alpha)));
    setAccessibleDescription(
        tr("Space picks it, Return sets its exponent, F2 renames it, Delete removes it."));
    setToolTip(plainToolTip(
        tr("%1: click to draw on it, double-click to rename it, click α to set its exponent").arg(name)));
    update();
}

QSize ProcessorChip::sizeHint() const {
    return {crossRect().right() + theme().px(gap), StripButton::sizeHint().height()};
}

QRect ProcessorChip::exponentRect() const {
    const QFontMetrics metrics(theme().font());
    return {padding() + metrics.horizontalAdvance(name_) + theme().px(gap), 0,
            metrics.horizontalAdvance(exponent_) + 2 * theme().px(gap), height()};
}

/// Only the picked chip has a cross, so that no stray click removes a processor.
QRect ProcessorChip::crossRect() const {
    return {exponentRect().right() + 1, 0, isChecked() && isRemovable() ? theme().px(crossWidth) : 0,
            height()};
}

bool ProcessorChip::isRemovable() const {
    return document_.instance().processors.size() > 1;
}

void ProcessorChip::paintLabel(QPainter& painter) const {
    painter.drawText(rect().adjusted(padding(), 0, 0, 0), Qt::AlignVCenter, name_);
    for (const auto& [area, label] : {std::pair{exponentRect(), exponent_}, {crossRect(), "×"}}) {
        const bool hovered = area.contains(hover_);
        if (hovered) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(withAlpha(theme().text, 0.1));
            painter.drawRoundedRect(area.adjusted(0, 3, 0, -3), 4, 4);
        }
        painter.setPen(hovered ? theme().text : theme().mutedText);
        if (!area.isEmpty())
            painter.drawText(area, Qt::AlignCenter, label);
    }
}

void ProcessorChip::edit(std::string_view key) {
    editInPlace(document_, {Part::Processor, processor_}, key, parentWidget(), geometry());
}

void ProcessorChip::remove() {
    if (isRemovable())
        document_.edit(tr("Remove Processor"), [this](Instance& instance) {
            removeItems(instance, {{Part::Processor, processor_}});
        });
}

bool ProcessorChip::event(QEvent* event) {
    if (event->type() == QEvent::HoverMove || event->type() == QEvent::HoverLeave) {
        hover_ = event->type() == QEvent::HoverMove ? static_cast<QHoverEvent*>(event)->position().toPoint()
                                                    : QPoint(-1, -1);
        update();
    }
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Delete) {
        event->accept();
        return true;
    }
    return StripButton::event(event);
}

void ProcessorChip::mousePressEvent(QMouseEvent* event) {
    const bool left = event->button() == Qt::LeftButton;
    if (left && exponentRect().contains(event->pos()))
        edit("alpha");
    else if (left && crossRect().contains(event->pos()))
        remove();
    else
        StripButton::mousePressEvent(event);
}

void ProcessorChip::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && event->pos().x() < exponentRect().left())
        edit("id");
}

void ProcessorChip::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_F2)
        edit("id");
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        edit("alpha");
    else if (event->key() == Qt::Key_Delete)
        remove();
    else
        StripButton::keyPressEvent(event);
}

void ProcessorChip::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Rename"), Qt::Key_F2, this, [this] { edit("id"); });
    menu->addAction(tr("Set &Exponent"), this, [this] { edit("alpha"); });
    menu->addAction(tr("Set &Coefficient"), this, [this] { edit("coefficient"); });
    menu->addSeparator();
    menu->addAction(tr("Re&move"), Qt::Key_Delete, this, &ProcessorChip::remove)->setEnabled(isRemovable());
    menu->popup(event->globalPos());
}

} // namespace rubato::ui
