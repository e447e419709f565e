#include "ui/editors/fields/selection_panel.h"

#include "engine/model/tasks.h"
#include "ui/document/edits/edit_lists.h"
#include "ui/editors/fields/field_form.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QLabel>

#include <map>

namespace rubato::ui {

SelectionPanel::SelectionPanel(Document& document, QWidget* parent)
    : QScrollArea(parent), document_(document) {
    setAccessibleName(tr("Selection"));
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAutoFillBackground(false);
    connect(&document, &Document::changed, this, &SelectionPanel::refresh);
    connect(&document.selection(), &Selection::changed, this, &SelectionPanel::refresh);
    connect(&document, &Document::gestureFinished, this, &SelectionPanel::refresh);
    // Queued, so that the window can bring the panel to the front first.
    connect(&document, &Document::revealed, this, &SelectionPanel::focusOn, Qt::QueuedConnection);
    refresh();
}

void SelectionPanel::setTheme(const Theme& theme) {
    theme_ = theme;
    shape_.reset();
    refresh();
}

QSize SelectionPanel::sizeHint() const {
    return {theme_.px(280), theme_.px(190)};
}

void SelectionPanel::refresh() {
    // Comparing so many items for every field would slow the drag; its end catches up.
    constexpr std::size_t mostToFollowDrag = 1000;
    if (document_.inGesture() && document_.selection().items().size() > mostToFollowDrag)
        return;
    std::map<Sheet, std::vector<SheetRow>> rows;
    for (const Item& item : document_.selection().items())
        if (exists(document_.instance(), item))
            rows[sheetOf(item)].push_back(rowOf(item));
    if (rows.empty())
        rows[Sheet::Whole] = {SheetRow{}};

    Shape shape{{},
                document_.instance().kind,
                document_.instance().processors.size(),
                hasTasks(document_.instance())};
    for (const auto& sheetRows : rows)
        shape.sheets.push_back(sheetRows.first);
    if (std::exchange(shape_, shape) != shape)
        rebuild();
    for (FieldForm* form : forms_)
        form->showRows(std::move(rows[form->sheet()]));
}

void SelectionPanel::rebuild() {
    // One of the old inputs may be the very caller, and none may commit to rows that are gone.
    if (QWidget* old = widget()) {
        for (QWidget* child : old->findChildren<QWidget*>())
            child->blockSignals(true);
        takeWidget()->setParent(this);
        old->deleteLater();
    }
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(theme_.px(12), theme_.px(8), theme_.px(12), theme_.px(8));
    layout->setSpacing(theme_.px(10));
    forms_.clear();
    for (const Sheet sheet : shape_->sheets) {
        forms_.push_back(new FieldForm(document_, sheet, theme_, page));
        layout->addWidget(forms_.back());
    }
    if (shape_->sheets.front() == Sheet::Whole)
        layout->addWidget(paragraph(hints(), "muted"));
    layout->addStretch();
    setWidget(page);
    page->setAutoFillBackground(false);
}

QString SelectionPanel::hints() const {
    switch (document_.instance().kind) {
    case Kind::JobShop:
        return tr(
            "Click a job or an operation to see its numbers here. Drag a block to reorder it, its right "
            "edge for work, or the + after the last block for one more.");
    case Kind::Network:
        return tr("Click a node, an edge or a demand to see its numbers here. Double-click empty space for a "
                  "new node.");
    case Kind::Jobs:
        break;
    }
    if (hasTasks(document_.instance()))
        return tr("Click a task to see its numbers here, or to pin it. Drag its right end for the deadline, "
                  "its top edge for "
                  "work, and a faint repetition for the period.");
    return tr("Click a job to see its numbers here. Drag its ends for release and deadline, its top edge for "
              "work, or empty space for a new job.");
}

void SelectionPanel::focusOn(const Place& place) {
    if (!isVisible())
        return;
    for (FieldForm* form : forms_)
        form->focusOn(place);
    if (QWidget* focused = widget()->focusWidget())
        ensureWidgetVisible(focused);
}

} // namespace rubato::ui
