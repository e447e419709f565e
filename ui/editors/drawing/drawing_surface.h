// Makes a chart editable: turns its mouse events into clicks and tools, and its keys into commands.
#pragma once

#include "ui/charts/core/chart.h"
#include "ui/document/document.h"
#include "ui/editors/drawing/tool.h"

class QAction;
class QMenu;

namespace rubato::ui {

class EditActions;

class DrawingSurface : public QObject {
    Q_OBJECT

public:
    /// Has the chart draw the document as it is now, or nothing if it is of another kind.
    virtual void showDocument();
    Document& document() const { return document_; }

signals:
    /// Plain text for the status bar.
    void message(const QString& text);

protected:
    /// The edit of a key that has been struck, or has repeated, so many times.
    using Nudge = std::function<std::vector<Item>(Instance&, int times)>;

    DrawingSurface(Document& document, Chart& chart);

    virtual bool suits(Kind kind) const = 0;
    /// Whether the chart's items are the document's.
    virtual bool isCurrent() const { return chart_.scene().instance == document_.snapshot(); }
    /// False where the chart has a use of its own for the left button.
    virtual bool takes(QPointF) const { return true; }
    /// For a drag that starts here. What was hit is selected by then. Null for a rubber band.
    virtual std::unique_ptr<Tool> toolAt(const Pointer& start, const Hit& hit) = 0;
    virtual Qt::CursorShape cursorAt(const Pointer& pointer, const Hit& hit) const = 0;
    virtual void click(const Pointer& pointer, const Hit& hit);
    virtual void doubleClick(const Pointer& pointer, const Hit& hit) = 0;
    /// Arrows that edit the selection, which is not empty. False leaves the key to the chart.
    virtual bool arrowKey(QPoint direction, Qt::KeyboardModifiers modifiers) = 0;
    /// All that is selected when the user points at this item.
    virtual std::vector<Item> standsFor(const Item& item) const { return {item}; }
    /// What Page Up and Page Down go through, sorted.
    virtual std::vector<Item> itemsInOrder() const = 0;
    virtual void bringIntoView(const Item& item) = 0;
    /// Zooms until it can be made out, for an item that the user has asked for.
    virtual void makeLegible(const Item&) {}
    /// What can be grabbed, while nothing is. `hover` is unset when the mouse is elsewhere.
    virtual void paintHandles(QPainter& painter, std::optional<QPointF> hover) const = 0;
    virtual void extendMenu(QMenu&) {}

    /// Something for a key to do while `applies`. With a text, the context menu offers it too.
    QAction* addCommand(const QString& text, const QList<QKeySequence>& keys,
                        const std::function<void()>& act, std::function<bool()> applies = {});
    void enableCommands();
    /// For the selected jobs, if there are any.
    void addPinMenu(QMenu& menu);
    /// An edit from elsewhere may have taken away what the mouse holds.
    void letGoUnlessOwn();

    /// An edit that keeps the view as it is, and shows what it selects.
    void edit(const QString& label, const Document::SelectingChange& change);
    /// A key that is held down makes one undo step.
    void nudge(const QString& label, Nudge change);
    void selectAndShow(const Item& item);
    /// Where the context menu was opened, while it is.
    std::optional<QPointF> menuPosition() const { return menuPosition_; }

    const Instance& instance() const { return document_.instance(); }
    Selection& selection() const { return document_.selection(); }
    static Item itemOf(const Hit& hit) { return itemAt(hit.place); }

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Command {
        QAction* action;
        std::function<bool()> applies;
    };
    struct HeldKey {
        Nudge change;
        int times = 0;
    };

    void followSelection();
    bool mouseEvent(QMouseEvent& event);
    void choose(const Item& item);
    void press(const Pointer& pointer);
    void move(const Pointer& pointer);
    void release();
    void beginDrag();
    void beginGesture(const QString& label);
    void abort();
    void letGo();

    bool wantsKey(const QKeyEvent& key) const;
    bool keyPress(const QKeyEvent& key);
    bool keyRelease(const QKeyEvent& key);
    QAction* commandFor(const QKeyEvent& key) const;
    void stepSelection(int direction, bool extend);
    void showMenu(const QContextMenuEvent& event);
    void paintOverlay(QPainter& painter) const;

    Document& document_;
    Chart& chart_;
    EditActions* editActions_;
    std::vector<Command> commands_;
    std::optional<Pointer> pressed_;
    std::optional<QPointF> hover_;
    std::optional<QPointF> menuPosition_;
    std::shared_ptr<Tool> tool_; ///< Shared, so that it outlives a gesture that ends while it drags.
    std::vector<Item> selectedBeforeDrag_;
    std::vector<Item> lastSelected_;
    std::optional<HeldKey> heldKey_;
    Item lastStepped_;
    bool ownsGesture_ = false;
    bool handlesEvent_ = false;
};

} // namespace rubato::ui
