// The keys and commands of a TimelineSurface.
#include "ui/editors/drawing/timeline_surface.h"

#include "ui/base/numbers.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/document/edits/edit_items.h"
#include "ui/document/edits/edit_lists.h"
#include "ui/editors/fields/field_input.h"

#include <QMenu>

#include <algorithm>

namespace rubato::ui {

void TimelineSurface::addCommands() {
    const auto hasCurrent = [this] { return current().has_value(); };
    addCommand(tr("Add &Job"), {Qt::Key_N, Qt::Key_Insert}, [this] { addJobAt(menuPosition()); });
    addCommand(
        tr("Add &Operation"), {Qt::Key_O}, [this] { appendTo(current()->index); },
        [this] { return isShop() && current(); });
    addCommand(
        tr("&Rename"), {Qt::Key_F2}, [this] { editInPlaceAt({Part::Job, current()->index}, "id"); },
        hasCurrent);
    addCommand(
        tr("Set &Work"), {Qt::Key_Return, Qt::Key_Enter}, [this] { editInPlaceAt(*current(), "work"); },
        [this] { return current() && (isShop() ? current()->operation >= 0 : processor_ < 0); });
    processorAction_ = addCommand(
        {}, {Qt::Key_X}, [this] { applyProcessor(processor_); },
        [this] { return processor_ >= 0 && hasTargetsForProcessor(); });
    for (int digit = 0; digit <= 9; ++digit)
        addCommand({}, {Qt::Key_0 + digit}, [this, digit] { pickProcessor(digit - 1); });
    connect(&selection(), &Selection::changed, this, &TimelineSurface::describeProcessorAction);
}

void TimelineSurface::describeProcessorAction() {
    if (!exists(instance(), {Part::Processor, processor_}))
        return;
    const bool forbids = !hasTargetsForProcessor() || selectionUses(processor_);
    processorAction_->setText(isShop() ? tr("Move Here") : forbids ? tr("Forbid Here") : tr("Allow Here"));
    const QString tip = isShop() ? tr("Run the selected operations on %1 (X)")
                                 : tr("Forbid or allow the selected jobs on %1 (X)");
    processorAction_->setToolTip(plainToolTip(tip.arg(displayName(instance().processors[processor_].id))));
}

std::optional<Item> TimelineSurface::current() const {
    const std::vector<Item>& items = selection().items();
    return !items.empty() && items.back().part == Part::Job ? std::optional(items.back()) : std::nullopt;
}

void TimelineSurface::addJobAt(std::optional<QPointF> position) {
    const Range shown = chart_.timeView().range();
    const double step = timeStep({});
    const double length = snapTo(shown.length() / 3, roundStep(shown.length() / 20));
    const double wanted = position ? chart_.timeScale().toValue(position->x()) : shown.from + length;
    const double release = snapTo(std::max(wanted, shown.from), step);
    const double work = workForWindow(length);
    edit(tr("Add Job"), [&](Instance& edited) {
        return std::vector{addJob(edited, release, tidySum(release, length), work, processor_)};
    });
}

void TimelineSurface::appendTo(int job) {
    if (job < 0)
        return;
    edit(tr("Add Operation"), [&](Instance& edited) {
        return std::vector{addOperation(edited, job, usualOperationWork(edited, job), processor_)};
    });
}

void TimelineSurface::editInPlaceAt(const Item& item, std::string_view key) {
    bringIntoView(item);
    QRectF area = chart_.labelRect(item.index);
    if (key != "id") {
        const QRectF shape = item.operation < 0 ? chart_.windowRect(item.index)
                                                : chart_.operationRect(item.index, item.operation);
        area = QRectF((shape.normalized() & chart_.plotRect()).center(), QSizeF());
    }
    editInPlace(document(), item, key, &chart_, area.toRect());
}

bool TimelineSurface::hasTargetsForProcessor() const {
    return std::ranges::any_of(selection().items(), [this](const Item& item) {
        return item.part == Part::Job && (item.operation >= 0) == isShop();
    });
}

/// Whether every selected job may run there, or every selected operation does.
bool TimelineSurface::selectionUses(int processor) const {
    return std::ranges::all_of(selection().items(), [&](const Item& item) {
        if (item.operation >= 0)
            return instance().jobs[item.index].operations[item.operation].processor ==
                   instance().processors[processor].id;
        return item.part != Part::Job || !isForbidden(instance(), item.index, processor);
    });
}

void TimelineSurface::applyProcessor(int processor) {
    if (!exists(instance(), {Part::Processor, processor}))
        return;
    const bool forbids = selectionUses(processor);
    document().edit(isShop()  ? tr("Change Processor")
                    : forbids ? tr("Forbid Processor")
                              : tr("Allow Processor"),
                    [&](Instance& edited) {
                        const std::string& id = edited.processors[processor].id;
                        for (const Item& item : selection().items()) {
                            if (item.operation >= 0)
                                edited.jobs[item.index].operations[item.operation].processor = id;
                            else if (item.part == Part::Job && !isShop())
                                changeOverride(edited.jobs[item.index], id,
                                               [&](Override& own) { own.forbidden = forbids; });
                        }
                    });
}

void TimelineSurface::extendMenu(QMenu& menu) {
    if (!hasTargetsForProcessor())
        return;
    if (!isShop())
        addPinMenu(menu);
    QMenu* processors = menu.addMenu(isShop() ? tr("Runs O&n") : tr("May Run O&n"));
    // Filled only when it is opened, since it looks at every selected job for every processor.
    connect(processors, &QMenu::aboutToShow, this, [this, processors] {
        processors->clear();
        for (int processor = 0; processor < countOf(instance(), Part::Processor); ++processor) {
            QAction* action =
                processors->addAction(displayName(instance().processors[processor].id).replace('&', "&&"));
            action->setCheckable(true);
            action->setChecked(selectionUses(processor));
            connect(action, &QAction::triggered, this, [this, processor] { applyProcessor(processor); });
        }
    });
}

bool TimelineSurface::arrowKey(QPoint direction, Qt::KeyboardModifiers modifiers) {
    if (!current())
        return false;
    const Item item = *current();
    const bool shift = modifiers.testFlag(Qt::ShiftModifier);
    const bool control = modifiers.testFlag(Qt::ControlModifier);
    if (direction.y() != 0 && !shift) {
        if (!control)
            selectAndShow(
                {Part::Job, std::clamp(item.index - direction.y(), 0, countOf(instance(), Part::Job) - 1)});
        return !control;
    }
    if (direction.x() != 0 && item.operation >= 0 && !shift && !control) {
        nudge(tr("Reorder Operations"), [=](Instance& edited, int times) {
            return std::vector{moveOperation(edited, item, item.operation + times * direction.x())};
        });
        return true;
    }
    const Handle handle = direction.y() != 0 ? Handle::Work
                          : shift && control ? Handle::Period
                          : shift            ? Handle::Deadline
                          : control          ? Handle::Release
                                             : Handle::Window;
    const Pointer keys{{}, modifiers};
    const double leastLength = timeStep(keys);
    const double step =
        handle == Handle::Work ? direction.y() * workStep(keys, item) : direction.x() * leastLength;
    nudge(labelOf(handle),
          [=, items = selection().items(), processor = processor_](Instance& edited, int times) {
              adjust(edited, items, {handle, times * step, leastLength, processor});
              return items;
          });
    return true;
}

std::vector<Item> TimelineSurface::itemsInOrder() const {
    std::vector<Item> items;
    for (int job = 0; job < countOf(instance(), Part::Job); ++job)
        for (int operation = -1; operation < std::ssize(instance().jobs[job].operations); ++operation)
            items.push_back({Part::Job, job, operation});
    return items;
}

} // namespace rubato::ui
