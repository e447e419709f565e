#include "ui/editors/fields/instance_table.h"

#include "engine/model/tasks.h"
#include "ui/document/edits/edit_items.h"
#include "ui/document/edits/edit_levels.h"
#include "ui/document/edits/edit_lists.h"
#include "ui/document/edits/edit_timing.h"
#include "ui/editors/fields/field_input.h"
#include "ui/editors/fields/sheet_model.h"
#include "ui/editors/fields/sheet_view.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/strip_button.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QShortcut>

#include <algorithm>

namespace rubato::ui {
namespace {

/// The job or processor that a new row within one is for: the last one selected, or the last of all.
int ownerAtHand(const Document& document, Part part) {
    const std::vector<int> selected = document.selection().indices(part);
    return selected.empty() ? countOf(document.instance(), part) - 1 : selected.back();
}

/// Returns the new row's first cell; nothing if the job has an override for every processor already.
std::optional<Place> addRowTo(Instance& instance, Sheet sheet, int owner) {
    if (sheet == Sheet::Levels)
        return Place{Part::Processor, owner, -1, -1, addLevel(instance.processors[owner]), "speed"};
    if (sheet == Sheet::Operations) {
        const Item added = addOperation(instance, owner, usualOperationWork(instance, owner));
        return Place{Part::Job, owner, added.operation, -1, -1, "processor"};
    }
    if (sheet != Sheet::Overrides) {
        const Item added = addUsual(instance, itemAt(sheet, {}).part);
        return Place{.part = added.part, .index = added.index, .key = "id"};
    }
    for (int processor = 0; processor < countOf(instance, Part::Processor); ++processor) {
        if (const std::string& id = instance.processors[processor].id;
            !findOverride(instance.jobs[owner], id)) {
            instance.jobs[owner].on.push_back({.processor = id});
            return Place{Part::Job, owner, -1, processor, -1, "on"};
        }
    }
    return std::nullopt;
}

} // namespace

InstanceTable::InstanceTable(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), model_(new SheetModel(document, this)),
      sheets_(new QComboBox(this)),
      filtering_(new StripButton(tr("Filter"), tr("Show only some of the rows"), this)),
      add_(new StripButton(tr("Add"), tr("Add a row (Insert)"), this)),
      remove_(new StripButton(tr("Remove"), tr("Remove the selected rows (Delete)"), this)),
      filter_(new QLineEdit(this)), view_(new SheetView(*model_, this)), count_(plainLabel({}, "small")) {
    explain(sheets_, tr("Table"), tr("Which part of the instance the table shows"));
    sheets_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    setFocusProxy(view_);

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(8, 6, 8, 2);
    bar->setSpacing(2);
    bar->addWidget(sheets_);
    bar->addStretch();
    bar->addWidget(filtering_);
    bar->addWidget(add_);
    bar->addWidget(remove_);
    auto* grid = new QHBoxLayout;
    grid->setContentsMargins(6, 0, 6, 4);
    grid->addWidget(view_);
    QBoxLayout* layout = tightColumn(this);
    layout->addLayout(bar);
    layout->addWidget(makeFilterRow());
    layout->addLayout(grid);
    setTabOrder(remove_, filter_);

    connect(sheets_, &QComboBox::activated, this,
            [this] { showSheet(static_cast<Sheet>(sheets_->currentData().toInt())); });
    connect(add_, &StripButton::clicked, this, &InstanceTable::addRow);
    connect(remove_, &StripButton::clicked, this, &InstanceTable::removeRows);
    connect(view_, &SheetView::addRequested, this, &InstanceTable::addRow);
    connect(view_, &SheetView::removeRequested, this, &InstanceTable::removeRows);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &InstanceTable::giveSelection);
    connect(&document.selection(), &Selection::changed, this, &InstanceTable::takeSelection);
    connect(model_, &SheetModel::aboutToRearrange, this, [this] {
        const QScopedValueRollback guard(syncing_, true);
        view_->clearSelection();
    });
    connect(model_, &SheetModel::layoutChanged, this, &InstanceTable::markSelection);
    connect(&document, &Document::changed, this, [this] {
        updateControls();
        // An edit may have moved its row.
        if (model_->order().column >= 0 && view_->selectionModel()->isSelected(view_->currentIndex()))
            view_->scrollTo(view_->currentIndex());
    });
    connect(&document, &Document::replaced, this, &InstanceTable::offerSheets);
    connect(&document, &Document::revealed, this, &InstanceTable::goTo);
    offerSheets();
    setTheme(Theme::light());
}

QWidget* InstanceTable::makeFilterRow() {
    auto* row = new QWidget(this);
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(8, 2, 8, 2);
    layout->setSpacing(controlGap);
    layout->addWidget(filter_, 1);
    layout->addWidget(count_);
    row->hide();
    filtering_->setCheckable(true);
    filter_->setPlaceholderText(tr("A word, or work > 10"));
    explain(filter_, filtering_->text(),
            tr("Show only the rows with these words or numbers, or compare a column by its title with <, = "
               "or >"));
    count_->setObjectName("rowCount");

    connect(filtering_, &StripButton::toggled, this, [this, row](bool on) {
        row->setVisible(on);
        if (on)
            return;
        filter_->clear();
        model_->setFilter({});
        view_->scrollTo(view_->currentIndex());
    });
    connect(filtering_, &StripButton::clicked, this,
            [this](bool on) { on ? focusFilter() : view_->setFocus(); });
    connect(filter_, &QLineEdit::textEdited, this, &InstanceTable::applyFilter);
    connect(filter_, &QLineEdit::returnPressed, view_, qOverload<>(&QWidget::setFocus));
    connect(new QShortcut(Qt::Key_Escape, filter_, nullptr, nullptr, Qt::WidgetShortcut),
            &QShortcut::activated, filtering_, &StripButton::click);
    return row;
}

void InstanceTable::setTheme(const Theme& theme) {
    model_->setTheme(theme);
    view_->setTheme(theme);
    StripButton::setThemeWithin(*this, theme);
}

void InstanceTable::showSheet(Sheet sheet) {
    if (sheet != model_->sheet())
        model_->setSheet(sheet);
    sheets_->setCurrentIndex(sheets_->findData(static_cast<int>(sheet)));
    view_->setAccessibleName(sheets_->currentText());
    filter_->setText(model_->order().filter);
    if (!filter_->text().isEmpty())
        filtering_->setChecked(true);
    markSelection();
}

void InstanceTable::focusFilter() {
    filtering_->setChecked(true);
    filter_->selectAll();
    filter_->setFocus(Qt::ShortcutFocusReason);
}

void InstanceTable::applyFilter() {
    model_->setFilter(filter_->text());
    view_->scrollToTop();
    giveSelection(); // Or Cut would take rows that cannot be seen.
}

void InstanceTable::offerSheets() {
    const QMap<Sheet, QString> titles = {
        {Sheet::Whole, tr("Network")},
        {Sheet::Processors, tr("Processors")},
        {Sheet::Levels, tr("Levels")},
        {Sheet::Jobs, hasTasks(document_.instance()) ? tr("Tasks") : tr("Jobs")},
        {Sheet::Overrides, tr("Overrides")},
        {Sheet::Operations, tr("Operations")},
        {Sheet::Nodes, tr("Nodes")},
        {Sheet::Edges, tr("Edges")},
        {Sheet::Demands, tr("Demands")}};
    sheets_->clear();
    for (const Sheet sheet : SheetModel::sheetsOf(document_.instance().kind))
        sheets_->addItem(titles[sheet], static_cast<int>(sheet));
    showSheet(model_->sheet());
}

void InstanceTable::updateControls() {
    const Sheet sheet = model_->sheet();
    const bool needsOwner = sheet == Sheet::Operations || sheet == Sheet::Overrides || sheet == Sheet::Levels;
    add_->setEnabled(sheet != Sheet::Whole &&
                     !(needsOwner && countOf(document_.instance(), itemAt(sheet, {}).part) == 0));
    remove_->setEnabled(sheet != Sheet::Whole && !view_->selectionModel()->selection().isEmpty());
    count_->setText(tr("%L1 of %L2").arg(model_->rowCount()).arg(model_->unfilteredRowCount()));
}

void InstanceTable::addRow() {
    if (!add_->isEnabled())
        return;
    const Sheet sheet = model_->sheet();
    const int owner = ownerAtHand(document_, itemAt(sheet, {}).part);
    std::optional<Place> place;
    document_.editAndSelect(tr("Add Row"), [&](Instance& instance) {
        place = addRowTo(instance, sheet, owner);
        return place ? std::vector{itemAt(*place)} : std::vector<Item>();
    });
    if (!place)
        return explainRefusal(add_, add_->rect(),
                              tr("This job has a row for every processor. Select another job first."));
    goTo(*place);
    view_->setFocus();
}

void InstanceTable::removeRows() {
    const std::vector<int> rows = view_->selectedRows();
    const Sheet sheet = model_->sheet();
    if (rows.empty() || sheet == Sheet::Whole)
        return;
    const int column = std::max(0, view_->currentIndex().column());
    std::vector<SheetRow> doomed(rows.size());
    std::ranges::transform(rows, doomed.begin(), [this](int row) { return model_->rowAt(row); });
    std::ranges::sort(doomed, std::greater()); // Backward, so that positions hold.
    document_.editAndSelect(tr("Remove Rows"), [&](Instance& instance) {
        std::vector<Item> items;
        for (const SheetRow at : doomed) {
            if (sheet == Sheet::Overrides)
                instance.jobs[at.index].on.erase(instance.jobs[at.index].on.begin() + at.inner);
            else
                items.push_back(itemAt(sheet, at));
        }
        removeItems(instance, {items.rbegin(), items.rend()});
        return std::vector<Item>{};
    });
    const QModelIndex next = model_->index(std::min(rows.front(), model_->rowCount() - 1), column);
    view_->selectionModel()->setCurrentIndex(next,
                                             QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

/// Turns to the sheet of what was selected elsewhere, unless this one shows some of it.
void InstanceTable::takeSelection() {
    if (syncing_)
        return;
    model_->showSelected();
    markSelection();
    const std::vector<Item>& items = document_.selection().items();
    if (items.empty())
        return;
    if (view_->selectionModel()->selection().isEmpty())
        showSheet(sheetOf(items.front()));
    const QItemSelection marked = view_->selectionModel()->selection();
    if (!marked.isEmpty() && !marked.contains(view_->currentIndex())) {
        const QModelIndex first =
            model_->index(marked.first().top(), std::max(0, view_->currentIndex().column()));
        view_->selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
        view_->scrollTo(first);
    }
}

void InstanceTable::markSelection() {
    const QScopedValueRollback guard(syncing_, true);
    const auto isSelected = [this](int row) {
        return row < model_->rowCount() &&
               document_.selection().contains(itemAt(model_->sheet(), model_->rowAt(row)));
    };
    QItemSelection marked;
    for (int row = 0; row < model_->rowCount() && !document_.selection().isEmpty(); ++row) {
        if (!isSelected(row))
            continue;
        const int first = row;
        while (isSelected(row + 1))
            ++row;
        marked.append({model_->index(first, 0), model_->index(row, model_->columnCount() - 1)});
    }
    // Clearing first spares Qt a comparison of every old range with every new one.
    view_->selectionModel()->clearSelection();
    view_->selectionModel()->select(marked, QItemSelectionModel::Select);
    updateControls();
}

void InstanceTable::giveSelection() {
    if (syncing_)
        return;
    const QScopedValueRollback guard(syncing_, true);
    std::vector<Item> items;
    if (model_->sheet() != Sheet::Whole)
        for (const int row : view_->selectedRows())
            items.push_back(itemAt(model_->sheet(), model_->rowAt(row)));
    document_.selection().set(std::move(items));
    updateControls();
}

void InstanceTable::goTo(const Place& place) {
    const Sheet sheet = sheetOf(place);
    const bool offered = sheets_->findData(static_cast<int>(sheet)) >= 0;
    showSheet(offered ? sheet : Sheet::Processors);
    if (!model_->cellOf(place).isValid() && sheet == Sheet::Overrides)
        filtering_->setChecked(false);
    if (const QModelIndex cell = model_->cellOf(place); cell.isValid()) {
        view_->selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect |
                                                           QItemSelectionModel::Rows);
        view_->scrollTo(cell);
    }
}

} // namespace rubato::ui
