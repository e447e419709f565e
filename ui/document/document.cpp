#include "ui/document/document.h"

#include "engine/model/validation.h"
#include "ui/document/edits/edit_consequences.h"
#include "ui/document/edits/edit_lists.h"
#include "ui/document/edits/edit_patch.h"

#include <QSignalBlocker>
#include <QUndoStack>

namespace rubato::ui {
namespace {

/// Returns what is selected afterwards.
std::vector<Item> makeChange(const Document::SelectingChange& change, const Instance& before,
                             Instance& edited) {
    std::vector<Item> selected = change(edited);
    drawConsequences(before, edited);
    std::erase_if(selected, [&](const Item& item) { return item.level >= 0 && !exists(edited, item); });
    return selected;
}

Snapshot freeze(Instance instance) {
    return std::make_shared<const Instance>(std::move(instance));
}

} // namespace

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& label, const State& before, const State& after)
        : QUndoCommand(label), document_(document), patch_(*before.snapshot, *after.snapshot),
          selectedBefore_(before.selected), selectedAfter_(after.selected) {}

    void undo() override { goTo(Patch::Side::Before, selectedBefore_); }

    void redo() override {
        // The stack redoes a step when it is pushed, but by then the document shows it.
        if (std::exchange(pushed_, true))
            goTo(Patch::Side::After, selectedAfter_);
    }

private:
    void goTo(Patch::Side side, const std::vector<Item>& selected) {
        document_.abortGesture();
        document_.show({freeze(patch_.rebuild(side, document_.instance())), selected});
    }

    Document& document_;
    Patch patch_;
    std::vector<Item> selectedBefore_;
    std::vector<Item> selectedAfter_;
    bool pushed_ = false;
};

Document::Document(Instance instance, QObject* parent)
    : QObject(parent), snapshot_(freeze(std::move(instance))), selection_(new Selection(this)),
      undoStack_(new QUndoStack(this)) {
    connect(undoStack_, &QUndoStack::cleanChanged, this,
            [this](bool clean) { emit modifiedChanged(!clean); });
}

const Problems& Document::problems() const {
    if (!problems_) {
        problems_ = Problems{validateForSolving(instance())};
        if (problems_->faults.empty()) {
            problems_->faults = findImpossible(instance());
            problems_->impossible = !problems_->faults.empty();
        }
    }
    return *problems_;
}

bool Document::isModified() const {
    return !undoStack_->isClean();
}

void Document::setModified(bool modified) {
    if (modified)
        undoStack_->resetClean();
    else
        undoStack_->setClean();
}

void Document::replace(Instance instance) {
    abortGesture();
    selection_->clear();
    snapshot_ = freeze(std::move(instance));
    problems_.reset();
    undoStack_->clear();
    emit replaced();
    emit changed();
}

void Document::edit(const QString& label, const Change& change) {
    editAndSelect(label, [&](Instance& edited) {
        change(edited);
        return follow(selection_->items(), instance(), edited);
    });
}

void Document::editAndSelect(const QString& label, const SelectingChange& change) {
    endGesture();
    Instance edited = instance();
    std::vector<Item> selected = makeChange(change, instance(), edited);
    if (edited == instance())
        return;
    const State after{freeze(std::move(edited)), std::move(selected)};
    // Recorded first, so that an edit made in answer to changed() stands after this one.
    undoStack_->push(new Step(*this, label, state(), after));
    show(after);
}

void Document::beginGesture(const QString& label) {
    endGesture();
    gesture_ = Gesture{label, state()};
}

void Document::preview(const Change& change) {
    previewAndSelect([&](Instance& edited) {
        change(edited);
        return follow(gesture_->start.selected, *gesture_->start.snapshot, edited);
    });
}

void Document::previewAndSelect(const SelectingChange& change) {
    if (!gesture_)
        return;
    Instance edited = *gesture_->start.snapshot;
    std::vector<Item> selected = makeChange(change, *gesture_->start.snapshot, edited);
    if (edited != instance())
        show({freeze(std::move(edited)), std::move(selected)});
}

void Document::endGesture() {
    if (!gesture_)
        return;
    const Gesture gesture = *std::exchange(gesture_, std::nullopt);
    if (*gesture.start.snapshot != instance())
        undoStack_->push(new Step(*this, gesture.label, gesture.start, state()));
    emit gestureFinished();
}

void Document::abortGesture() {
    if (!gesture_)
        return;
    const Gesture gesture = *std::exchange(gesture_, std::nullopt);
    if (gesture.start.snapshot != snapshot_)
        show(gesture.start);
    emit gestureFinished();
}

void Document::reveal(const Place& place) {
    const Item item = itemAt(place);
    if (exists(instance(), item))
        selection_->select(item);
    else
        selection_->clear();
    emit revealed(place);
}

/// Snapshot and selection are both in place before anyone hears of either.
void Document::show(State state) {
    snapshot_ = std::move(state.snapshot);
    problems_.reset();
    const std::vector<Item> selectedBefore = selection_->items();
    {
        const QSignalBlocker quiet(selection_);
        selection_->set(std::move(state.selected));
    }
    emit changed();
    if (selection_->items() != selectedBefore)
        emit selection_->changed();
}

} // namespace rubato::ui
