// The instance being edited: its snapshots, undo stack, selection and problems.
#pragma once

#include "engine/model/instance.h"
#include "ui/base/selection.h"

#include <functional>
#include <memory>

class QUndoStack;

namespace rubato::ui {

using Snapshot = std::shared_ptr<const Instance>;

/// Why an instance cannot be solved.
struct Problems {
    std::vector<Fault> faults;
    bool impossible = false; ///< Every value is allowed, yet no solution exists.
};

class Document : public QObject {
    Q_OBJECT

public:
    /// Alters a copy of the instance.
    using Change = std::function<void(Instance&)>;
    /// Also says what is selected afterwards.
    using SelectingChange = std::function<std::vector<Item>(Instance&)>;

    explicit Document(Instance instance = {}, QObject* parent = nullptr);

    /// Never null and never altered, so any thread may keep it.
    Snapshot snapshot() const { return snapshot_; }
    /// Good until the next change.
    const Instance& instance() const { return *snapshot_; }
    /// Worked out on the first call after a change. Good until the next change.
    const Problems& problems() const;

    /// Always within the instance. Undo and redo bring back the selection of their step.
    Selection& selection() const { return *selection_; }
    /// For undo and redo and their actions. Undoing in the middle of a gesture aborts it.
    QUndoStack* undoStack() const { return undoStack_; }

    bool isModified() const;
    /// False after saving; true for content that no file holds.
    void setModified(bool modified);

    /// Starts afresh: unmodified, with nothing to undo and nothing selected.
    void replace(Instance instance);

    /// One undo step, which keeps only what differs; none if nothing does. Ends a running gesture.
    void edit(const QString& label, const Change& change);
    void editAndSelect(const QString& label, const SelectingChange& change);

    /// A gesture shows many states, each made from the instance as it was when the gesture
    /// began, and leaves the last as one undo step. Outside a gesture the other calls do nothing.
    void beginGesture(const QString& label);
    void preview(const Change& change);
    void previewAndSelect(const SelectingChange& change);
    void endGesture();
    void abortGesture();
    bool inGesture() const { return gesture_.has_value(); }

    /// Asks the editors to select a place, such as that of a fault, and bring it into view.
    void reveal(const Place& place);

signals:
    /// There is a new snapshot, for whatever reason.
    void changed();
    /// Comes just before the changed() of replace().
    void replaced();
    void modifiedChanged(bool modified);
    /// Ended or aborted; the snapshot is final by then.
    void gestureFinished();
    void revealed(const rubato::Place& place);

private:
    class Step;
    struct State {
        Snapshot snapshot;
        std::vector<Item> selected;
    };
    struct Gesture {
        QString label;
        State start;
    };

    State state() const { return {snapshot_, selection_->items()}; }
    void show(State state);

    Snapshot snapshot_;
    Selection* selection_;
    QUndoStack* undoStack_;
    std::optional<Gesture> gesture_;
    mutable std::optional<Problems> problems_;
};

} // namespace rubato::ui
