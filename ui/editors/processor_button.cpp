#include "ui/editors/processor_button.h"

#include "ui/base/laws.h"
#include "ui/base/notation.h"
#include "ui/base/numbers.h"
#include "ui/document/edits/edit_items.h"
#include "ui/editors/fields/field_input.h"
#include "ui/widgets/typeset.h"

#include <QKeyEvent>
#include <QMenu>
#include <QPainter>

namespace rubato::ui {
namespace {

constexpr int widestName = 96;
constexpr int crossWidth = 18;
constexpr int gap = 4;

} // namespace

ProcessorButton::ProcessorButton(Document& document, QWidget* parent)
    : StripButton({}, {}, parent), document_(document) {
    setCheckable(true);
    setOutlined(true);
}

void ProcessorButton::showProcessor(int processor, bool picked, int count) {
    const Processor& shown = document_.instance().processors[processor];
    isClock_ = count > 1;
    const QString name = isClock_ ? displayName(shown.clock) + QStringLiteral(" ×") + QString::number(count)
                                  : displayName(shown.id);
    processor_ = processor;
    name_ = QFontMetrics(theme().font()).elidedText(name, Qt::ElideMiddle, theme().px(widestName));
    law_ = lawOf(shown);
    setChecked(picked);
    setAccessibleName(tr("Processor %1, power %2").arg(name, spelledOut(law_)));
    setAccessibleDescription(tr("Space picks it, Return edits its law, F2 renames it, Delete removes it."));
    setToolTip(plainToolTip(
        (isClock_ ? tr("%1: these cores share a clock. Click to see each")
                  : tr("%1: click to draw on it, double-click to rename it, click its law to edit that"))
            .arg(name) +
        u'\n' + describeLaw(document_.instance(), shown)));
    update();
}

QSize ProcessorButton::sizeHint() const {
    return {crossRect().right() + theme().px(gap), StripButton::sizeHint().height()};
}

QRect ProcessorButton::lawRect() const {
    const QFontMetrics metrics(theme().font());
    return {padding() + metrics.horizontalAdvance(name_) + theme().px(gap), 0,
            qCeil(Typeset(law_, theme(), Type::Body).size().width()) + 2 * theme().px(gap), height()};
}

/// Only the picked button has a cross, so that no stray click removes a processor.
QRect ProcessorButton::crossRect() const {
    return {lawRect().right() + 1, 0, isChecked() && isRemovable() ? theme().px(crossWidth) : 0, height()};
}

bool ProcessorButton::isRemovable() const {
    return document_.instance().processors.size() > 1 && !isClock_;
}

void ProcessorButton::paintLabel(QPainter& painter) const {
    painter.drawText(rect().adjusted(padding(), 0, 0, 0), Qt::AlignVCenter, name_);
    for (const auto& [area, label] : {std::pair{lawRect(), law_}, {crossRect(), "×"}}) {
        const bool hovered = area.contains(hover_);
        if (hovered) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(withAlpha(theme().text, 0.1));
            painter.drawRoundedRect(area.adjusted(0, 3, 0, -3), 4, 4);
        }
        const Typeset set(label, theme(), Type::Body);
        QRectF box({}, set.size());
        box.moveCenter(QRectF(area).center());
        if (!area.isEmpty())
            set.draw(painter, box.topLeft(), hovered ? theme().text : theme().mutedText);
    }
}

void ProcessorButton::edit(std::string_view key) {
    if (isClock_)
        return click();
    editInPlace(document_, {Part::Processor, processor_}, key, parentWidget(), geometry());
}

bool ProcessorButton::hasLevels() const {
    return !document_.instance().processors[processor_].levels.empty();
}

/// Selection shows all of a formula, so only its exponent is typed here.
void ProcessorButton::editLaw() {
    const bool showsLevels = hasLevels();
    document_.reveal({.part = Part::Processor, .index = processor_, .key = showsLevels ? "levels" : ""});
    if (!showsLevels)
        edit("alpha");
}

void ProcessorButton::remove() {
    if (isRemovable())
        document_.edit(tr("Remove Processor"), [this](Instance& instance) {
            removeItems(instance, {{Part::Processor, processor_}});
        });
}

bool ProcessorButton::event(QEvent* event) {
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

void ProcessorButton::mousePressEvent(QMouseEvent* event) {
    const bool left = event->button() == Qt::LeftButton;
    if (left && lawRect().contains(event->pos()) && !isClock_)
        editLaw();
    else if (left && crossRect().contains(event->pos()))
        remove();
    else
        StripButton::mousePressEvent(event);
}

void ProcessorButton::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && event->pos().x() < lawRect().left())
        edit("id");
}

void ProcessorButton::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_F2)
        edit("id");
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        editLaw();
    else if (event->key() == Qt::Key_Delete)
        remove();
    else
        StripButton::keyPressEvent(event);
}

void ProcessorButton::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Rename"), Qt::Key_F2, this, [this] { edit("id"); });
    if (hasLevels()) {
        menu->addAction(tr("Edit the &Levels"), this, &ProcessorButton::editLaw);
    } else {
        menu->addAction(tr("Set &Exponent"), this, [this] { edit("alpha"); });
        menu->addAction(tr("Set &Coefficient"), this, [this] { edit("coefficient"); });
        menu->addAction(tr("Set &Static Power"), this, [this] { edit("static"); });
        menu->addAction(tr("Set &Top Speed"), this, [this] { edit("max_speed"); });
    }
    menu->addSeparator();
    menu->addAction(tr("Re&move"), Qt::Key_Delete, this, &ProcessorButton::remove)->setEnabled(isRemovable());
    menu->popup(event->globalPos());
}

} // namespace rubato::ui
