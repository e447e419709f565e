// The mouse and the overlay. Keys and commands are in drawing_surface_keys.cpp.
#include "ui/editors/drawing/drawing_surface.h"

#include "ui/document/edits/edit_lists.h"
#include "ui/editors/drawing/edit_actions.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QToolTip>

#include <algorithm>

namespace rubato::ui {
namespace {

/// A hand that clicks moves about this far.
constexpr double dragThreshold = 3;

/// Selects whatever a dragged rectangle touches.
class RubberBand : public Tool {
public:
    RubberBand(Selection& selection, const Chart& chart, const Pointer& start)
        : selection_(selection), chart_(chart),
          kept_(start.extendsSelection() ? selection.items() : std::vector<Item>()),
          band_(start.position, start.position) {}

    void drag(const Pointer& pointer) override {
        band_.setBottomRight(pointer.position);
        std::vector<Item> items = kept_;
        for (const Place& place : chart_.itemsIn(band_.normalized()))
            items.push_back(itemAt(place));
        selection_.set(std::move(items));
    }

    void paint(QPainter& painter) const override {
        painter.setPen(chart_.theme().accent);
        painter.setBrush(withAlpha(chart_.theme().accent, 0.1));
        painter.drawRect(band_.normalized().translated(0.5, 0.5));
    }

private:
    Selection& selection_;
    const Chart& chart_;
    std::vector<Item> kept_;
    QRectF band_;
};

void paintReadout(QPainter& painter, const Chart& chart, QPointF pointer, const QString& text) {
    const Theme& theme = chart.theme();
    painter.setFont(theme.font(Type::Small));
    const QString shown = painter.fontMetrics().elidedText(text, Qt::ElideMiddle, chart.width() / 2);
    QRectF box(pointer + QPointF(14, 14),
               QSizeF(painter.fontMetrics().horizontalAdvance(shown) + theme.px(14), theme.px(20)));
    if (box.bottom() > chart.height())
        box.moveBottom(pointer.y() - 14);
    box.moveLeft(std::max(2.0, std::min(box.left(), chart.width() - box.width() - 2)));
    box.moveTop(std::max(2.0, std::min(box.top(), chart.height() - box.height() - 2)));
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.text);
    painter.drawRoundedRect(box, 5, 5);
    painter.setPen(theme.surface);
    painter.drawText(box, Qt::AlignCenter, shown);
}

} // namespace

DrawingSurface::DrawingSurface(Document& document, Chart& chart)
    : QObject(&chart), document_(document), chart_(chart), editActions_(new EditActions(document, this)) {
    chart.setSelection(&document.selection());
    chart.setOverlay([this](QPainter& painter) { paintOverlay(painter); });
    chart.installEventFilter(this);
    connect(editActions_, &EditActions::message, this, &DrawingSurface::message);
    connect(&document, &Document::gestureFinished, this, &DrawingSurface::letGo);
    connect(&document.selection(), &Selection::changed, this, &DrawingSurface::enableCommands);
    connect(&document.selection(), &Selection::changed, this, &DrawingSurface::followSelection);
    connect(&document, &Document::revealed, this, [this] {
        if (!suits(instance().kind) || selection().isEmpty())
            return;
        makeLegible(selection().items().front());
        bringIntoView(selection().items().front());
    });
    for (const int direction : {-1, 1}) {
        const Qt::Key key = direction < 0 ? Qt::Key_PageUp : Qt::Key_PageDown;
        addCommand({}, {key}, [this, direction] { stepSelection(direction, false); });
        addCommand({}, {Qt::SHIFT | key}, [this, direction] { stepSelection(direction, true); });
    }
}

void DrawingSurface::letGoUnlessOwn() {
    if (!ownsGesture_)
        letGo();
}

void DrawingSurface::showDocument() {
    letGoUnlessOwn();
    const bool shown = suits(instance().kind);
    chart_.setScene(shown ? Scene{document_.snapshot()} : Scene{});
    chart_.setFaults(shown ? document_.problems().faults : std::vector<Fault>());
    enableCommands();
}

void DrawingSurface::edit(const QString& label, const Document::SelectingChange& change) {
    chart_.holdView(true);
    document_.editAndSelect(label, change);
    chart_.holdView(false);
    if (selection().items().size() == 1)
        bringIntoView(selection().items().front());
}

void DrawingSurface::choose(const Item& item) {
    lastStepped_ = item;
    selection().set(standsFor(item));
}

void DrawingSurface::selectAndShow(const Item& item) {
    choose(item);
    bringIntoView(item);
}

/// Scrolls to what has been selected elsewhere. What is selected here must stay under the mouse.
void DrawingSurface::followSelection() {
    std::vector<Item> added;
    std::ranges::set_difference(selection().items(), lastSelected_, std::back_inserter(added));
    lastSelected_ = selection().items();
    if (added.empty() || handlesEvent_ || pressed_ || document_.inGesture() || !suits(instance().kind))
        return;
    const auto isSelected = [this](const Place& place) {
        return selection().touches(place.part, place.index);
    };
    if (added.size() == 1 || std::ranges::none_of(chart_.itemsIn(chart_.rect()), isSelected))
        bringIntoView(added.front());
}

bool DrawingSurface::eventFilter(QObject*, QEvent* event) {
    const QScopedValueRollback handling(handlesEvent_, true);
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease:
        return mouseEvent(*static_cast<QMouseEvent*>(event));
    case QEvent::ShortcutOverride:
        event->setAccepted(wantsKey(*static_cast<QKeyEvent*>(event)));
        return event->isAccepted();
    case QEvent::KeyPress:
        return keyPress(*static_cast<QKeyEvent*>(event));
    case QEvent::KeyRelease:
        return keyRelease(*static_cast<QKeyEvent*>(event));
    case QEvent::ContextMenu:
        if (!pressed_)
            showMenu(*static_cast<QContextMenuEvent*>(event));
        return true;
    case QEvent::Wheel: // A tool has measured the view as it was.
    case QEvent::ToolTip:
        return tool_ != nullptr;
    case QEvent::Leave:
        hover_.reset();
        chart_.update();
        return false;
    case QEvent::FocusOut: // The key's release will go elsewhere.
        if (heldKey_)
            document_.endGesture();
        return false;
    default:
        return false;
    }
}

bool DrawingSurface::mouseEvent(QMouseEvent& event) {
    const Pointer pointer{event.position(), event.modifiers()};
    if (event.type() == QEvent::MouseMove) {
        if (pressed_ && !event.buttons().testFlag(Qt::LeftButton)) // A dialog took the release.
            release();
        move(pointer);
        return pressed_.has_value();
    }
    if (event.button() != Qt::LeftButton)
        return pressed_.has_value();
    if (event.type() == QEvent::MouseButtonRelease) {
        if (!pressed_)
            return false;
        release();
        move(pointer);
        return true;
    }
    if (!takes(pointer.position))
        return false;
    document_.endGesture();
    if (event.type() == QEvent::MouseButtonPress || pointer.extendsSelection())
        press(pointer);
    else
        doubleClick(pointer, chart_.hitTest(pointer.position));
    return true;
}

void DrawingSurface::press(const Pointer& pointer) {
    chart_.setFocus(Qt::MouseFocusReason);
    QToolTip::hideText();
    pressed_ = pointer;
    const Hit hit = chart_.hitTest(pointer.position);
    if (hit && !pointer.extendsSelection() && !selection().contains(itemOf(hit)))
        choose(itemOf(hit));
}

void DrawingSurface::move(const Pointer& pointer) {
    hover_ = pointer.position;
    if (!pressed_)
        chart_.setCursor(takes(pointer.position) ? cursorAt(pointer, chart_.hitTest(pointer.position))
                                                 : Qt::ArrowCursor);
    else if (!tool_ && (pointer.position - pressed_->position).manhattanLength() >= dragThreshold)
        beginDrag();
    if (const std::shared_ptr<Tool> tool = tool_)
        tool->drag(pointer);
    chart_.update();
}

void DrawingSurface::beginDrag() {
    const Pointer start = *pressed_;
    const Hit hit = chart_.hitTest(start.position);
    selectedBeforeDrag_ = selection().items();
    if (hit && !selection().contains(itemOf(hit)))
        selection().toggle(itemOf(hit));
    tool_ = toolAt(start, hit);
    if (!tool_)
        tool_ = std::make_shared<RubberBand>(selection(), chart_, start);
    if (chart_.cursor().shape() == Qt::OpenHandCursor)
        chart_.setCursor(Qt::ClosedHandCursor);
    if (!tool_->label().isEmpty())
        beginGesture(tool_->label());
}

void DrawingSurface::beginGesture(const QString& label) {
    document_.beginGesture(label);
    ownsGesture_ = true;
    chart_.holdView(true);
}

void DrawingSurface::release() {
    const Pointer start = *pressed_;
    const bool dragged = tool_ != nullptr;
    const std::vector<Item> selected = selection().items();
    const bool madeNew = ownsGesture_ && selected.size() == 1 && selected != selectedBeforeDrag_;
    document_.endGesture();
    letGo();
    if (!dragged)
        click(start, chart_.hitTest(start.position));
    else if (madeNew && exists(instance(), selected.front()))
        bringIntoView(selected.front());
}

void DrawingSurface::click(const Pointer& pointer, const Hit& hit) {
    if (hit && pointer.extendsSelection())
        selection().toggle(itemOf(hit));
    else if (hit)
        choose(itemOf(hit));
    else if (!pointer.extendsSelection())
        selection().clear();
}

void DrawingSurface::abort() {
    if (ownsGesture_)
        document_.abortGesture();
    else if (tool_)
        selection().set(selectedBeforeDrag_);
    letGo();
}

void DrawingSurface::letGo() {
    pressed_.reset();
    tool_.reset();
    heldKey_.reset();
    if (std::exchange(ownsGesture_, false))
        chart_.holdView(false);
    chart_.update();
}

void DrawingSurface::paintOverlay(QPainter& painter) const {
    if (!isCurrent())
        return;
    painter.save();
    if (tool_)
        tool_->paint(painter);
    else
        paintHandles(painter, hover_);
    painter.restore();
    if (const QString text = tool_ ? tool_->readout() : QString(); hover_ && !text.isEmpty())
        paintReadout(painter, chart_, *hover_, text);
}

} // namespace rubato::ui
