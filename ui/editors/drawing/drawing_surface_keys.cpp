// The keys, commands and context menu of a DrawingSurface.
#include "ui/editors/drawing/drawing_surface.h"

#include "ui/base/numbers.h"
#include "ui/document/edits/edit_pins.h"
#include "ui/editors/drawing/edit_actions.h"

#include <QKeyEvent>
#include <QMenu>

#include <algorithm>

namespace rubato::ui {
namespace {

/// Up is +y. Null for any other key.
QPoint directionOf(const QKeyEvent& key) {
    return {(key.key() == Qt::Key_Right) - (key.key() == Qt::Key_Left),
            (key.key() == Qt::Key_Up) - (key.key() == Qt::Key_Down)};
}

Qt::KeyboardModifiers modifiersOf(const QKeyEvent& key) {
    // Some keyboards need Shift for their digits.
    const bool digit = key.key() >= Qt::Key_0 && key.key() <= Qt::Key_9;
    return key.modifiers() & ~(digit ? Qt::KeypadModifier | Qt::ShiftModifier : Qt::KeypadModifier);
}

} // namespace

QAction* DrawingSurface::addCommand(const QString& text, const QList<QKeySequence>& keys,
                                    const std::function<void()>& act, std::function<bool()> applies) {
    // The action belongs to no widget: its keys are matched here, so that they never clash with the window's.
    auto* action = new QAction(text, this);
    action->setShortcuts(keys);
    connect(action, &QAction::triggered, this, act);
    commands_.push_back({action, std::move(applies)});
    return action;
}

void DrawingSurface::enableCommands() {
    const bool current = isCurrent();
    for (const Command& command : commands_)
        command.action->setEnabled(current && (!command.applies || command.applies()));
}

void DrawingSurface::addPinMenu(QMenu& menu) {
    const std::vector<int> jobs = selection().indices(Part::Job);
    if (jobs.empty() || instance().processors.size() < 2)
        return;
    QMenu* pins = menu.addMenu(tr("P&in To"));
    const QString present = jobs.size() == 1 ? nameOfPin(instance(), jobs.front()) : QString();
    for (const Pin& pin : pinsOf(instance())) {
        if (pin.cores.size() > 1)
            pins->addSeparator();
        QAction* action = pins->addAction(QString(pin.name).replace('&', "&&"), this, [this, jobs, pin] {
            document_.edit(tr("Pin"), [&](Instance& edited) {
                for (const int job : jobs)
                    if (!pinJob(edited, job, pin.cores))
                        emit message(tr("%1 has no run time there.").arg(displayName(edited.jobs[job].id)));
            });
        });
        action->setCheckable(true);
        action->setChecked(pin.name == present);
    }
}

QAction* DrawingSurface::commandFor(const QKeyEvent& key) const {
    const QKeySequence struck(modifiersOf(key) | static_cast<Qt::Key>(key.key()));
    for (const Command& command : commands_)
        if (command.action->isEnabled() && command.action->shortcuts().contains(struck))
            return command.action;
    return nullptr;
}

bool DrawingSurface::wantsKey(const QKeyEvent& key) const {
    return pressed_ || (heldKey_ && key.key() == Qt::Key_Escape) || commandFor(key);
}

bool DrawingSurface::keyPress(const QKeyEvent& key) {
    if (key.key() == Qt::Key_Escape && (pressed_ || heldKey_)) {
        abort();
        return true;
    }
    if (pressed_) {
        if (key.key() == Qt::Key_Alt && hover_)
            move({*hover_, key.modifiers() | Qt::AltModifier});
        return true;
    }
    if (heldKey_ && key.isAutoRepeat()) {
        const HeldKey held{heldKey_->change, ++heldKey_->times};
        document_.previewAndSelect([&](Instance& edited) { return held.change(edited, held.times); });
        return true;
    }
    if (heldKey_)
        document_.endGesture();
    if (QAction* command = commandFor(key)) {
        command->trigger();
        return true;
    }
    if (selection().isEmpty())
        return false;
    if (key.key() == Qt::Key_Escape) {
        selection().clear();
        return true;
    }
    return !directionOf(key).isNull() && arrowKey(directionOf(key), modifiersOf(key));
}

bool DrawingSurface::keyRelease(const QKeyEvent& key) {
    if (tool_ && key.key() == Qt::Key_Alt && hover_)
        move({*hover_, key.modifiers() & ~Qt::AltModifier});
    else if (heldKey_ && !key.isAutoRepeat())
        document_.endGesture();
    return pressed_.has_value();
}

void DrawingSurface::nudge(const QString& label, Nudge change) {
    beginGesture(label);
    heldKey_ = HeldKey{change, 1};
    document_.previewAndSelect([&](Instance& edited) { return change(edited, 1); });
}

void DrawingSurface::stepSelection(int direction, bool extend) {
    const std::vector<Item> order = itemsInOrder();
    if (order.empty())
        return;
    const auto count = std::ssize(order);
    auto position = direction > 0 ? 0 : count - 1;
    if (!selection().isEmpty()) {
        const Item from = selection().contains(lastStepped_) ? lastStepped_ : selection().items().back();
        position = (std::ranges::lower_bound(order, from) - order.begin() + direction + count) % count;
    }
    lastStepped_ = order[position];
    std::vector<Item> items = extend ? selection().items() : std::vector<Item>();
    std::ranges::copy(standsFor(lastStepped_), std::back_inserter(items));
    selection().set(std::move(items));
    bringIntoView(lastStepped_);
}

void DrawingSurface::showMenu(const QContextMenuEvent& event) {
    if (event.reason() == QContextMenuEvent::Mouse) {
        menuPosition_ = event.pos();
        const Hit hit = chart_.hitTest(event.pos());
        if (hit && !selection().contains(itemOf(hit)))
            choose(itemOf(hit));
    }
    auto* menu = new QMenu(&chart_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Command& command : commands_)
        if (command.action->isEnabled() && !command.action->text().isEmpty())
            menu->addAction(command.action);
    extendMenu(*menu);
    menu->addSeparator();
    menu->addActions(editActions_->selectionActions());
    connect(menu, &QObject::destroyed, this, [this] { menuPosition_.reset(); });
    menu->popup(event.globalPos());
}

} // namespace rubato::ui
