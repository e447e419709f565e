#include "ui/window/dialogs/column_chooser.h"

#include "engine/base/spelling.h"
#include "ui/base/numbers.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>

namespace rubato::ui {
namespace {

constexpr int longestCell = 40;
constexpr int mostShownColumns = 200;
constexpr double rowsInView = 3.5; ///< Half a row shows that there are more.

} // namespace

ColumnChooser::ColumnChooser(QWidget* parent)
    : QWidget(parent), doubts_(new QHBoxLayout), cells_(new QTableWidget) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(controlGap);
    auto* usualRoles = new QHBoxLayout;
    auto* rareRoles = new QHBoxLayout;
    column->addLayout(usualRoles);
    column->addLayout(rareRoles);
    column->addLayout(doubts_);
    doubts_->addStretch(1);
    column->addWidget(cells_);
    for (const FieldInfo& info : roles) {
        const std::string_view role = info.key;
        auto* list = new QComboBox;
        QLabel* title = plainLabel(QString::fromStdString(info.title.text()));
        controls_[role] = {title, list};
        list->setObjectName("column-" + QString::fromUtf8(role));
        list->setPlaceholderText(tr("Choose…"));
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        list->setMinimumContentsLength(6);
        explain(list, title->text(), QString::fromStdString(info.hint.text()));
        connect(list, &QComboBox::activated, this,
                [this, role](int entry) { emit chosen(role, entry == 0 ? "" : table_.keyOf(entry - 1)); });
        auto* pair = new QVBoxLayout;
        pair->setSpacing(2);
        pair->addWidget(title);
        pair->addWidget(list);
        (isAmong(role, " id release deadline work ") ? usualRoles : rareRoles)->addLayout(pair, 1);
    }

    cells_->setAccessibleName(tr("The table's first rows"));
    cells_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    cells_->setSelectionMode(QAbstractItemView::NoSelection);
    cells_->setTabKeyNavigation(false);
    cells_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    cells_->setShowGrid(false);
    cells_->setWordWrap(false);
    cells_->verticalHeader()->hide();
    cells_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    const int rowHeight = fontMetrics().lineSpacing() + 6;
    cells_->verticalHeader()->setMinimumSectionSize(rowHeight);
    cells_->verticalHeader()->setDefaultSectionSize(rowHeight);
    cells_->setFixedHeight(qRound((rowsInView + 1.5) * rowHeight));
}

void ColumnChooser::showTable(const TableOutline& table, const std::vector<std::string>& ignoredColumns) {
    const bool isAnother = table.names != table_.names || table.firstRows != table_.firstRows;
    table_ = table;
    QStringList names;
    for (const std::string& name : table.names)
        names << (name.empty() ? tr("Column %1").arg(names.size() + 1)
                               : shortened(displayName(name), longestCell));
    if (isAnother) {
        showCells();
        cells_->setHorizontalHeaderLabels(names);
        for (int column = 0; column < cells_->columnCount(); ++column) {
            cells_->resizeColumnToContents(column);
            cells_->setColumnWidth(column, cells_->columnWidth(column) + controlGap);
        }
    }
    for (const auto& [role, control] : controls_) {
        const auto [title, list] = control;
        const bool isUnsettled = std::ranges::count(table.unsettled, role) > 0;
        if (isAnother) {
            list->clear();
            list->addItems(QStringList(role == "id"        ? tr("Numbered")
                                       : role == "release" ? tr("All at 0")
                                                           : tr("None")) +
                           names);
            list->view()->setMinimumWidth(list->view()->sizeHintForColumn(0) + 3 * controlGap);
        }
        const bool isTaken = table.positions.contains(role);
        list->setCurrentIndex(isUnsettled ? -1 : isTaken ? table.positions.at(role) + 1 : 0);
        restyle(title, "role", isUnsettled ? "warning" : isTaken ? "" : "muted");
    }
    showDoubts(ignoredColumns);
}

/// A box stays once it is there, so that it keeps its place and the focus.
void ColumnChooser::showDoubts(const std::vector<std::string>& ignoredColumns) {
    constexpr std::size_t mostBoxes = 4;
    std::vector<std::string> keys = ignoredColumns;
    std::ranges::transform(table_.doubts, std::back_inserter(keys),
                           [this](int position) { return table_.keyOf(position); });
    keys.erase(keys.begin(), keys.end() - static_cast<int>(std::min(keys.size(), mostBoxes)));
    for (QCheckBox* box : findChildren<QCheckBox*>())
        box->setVisible(std::ranges::count(keys, box->objectName().toStdString()) > 0);
    for (const std::string& key : keys) {
        if (findChild<QCheckBox*>(QString::fromStdString(key)))
            continue;
        auto* box = new QCheckBox(
            tr("Ignore “%1”").arg(shortened(displayName(key), longestCell / 2).replace(u'&', "&&")));
        box->setObjectName(key);
        box->setChecked(std::ranges::count(ignoredColumns, key) > 0);
        connect(box, &QCheckBox::toggled, this, [this, key](bool on) { emit ignored(key, on); });
        doubts_->insertWidget(doubts_->count() - 1, box);
    }
}

void ColumnChooser::showCells() {
    cells_->clear();
    cells_->setRowCount(sizeOf(table_.firstRows));
    cells_->setColumnCount(std::min(sizeOf(table_.names), mostShownColumns));
    for (int row = 0; row < cells_->rowCount(); ++row) {
        const std::vector<std::string>& cells = table_.firstRows[row];
        for (int column = 0; column < std::min(sizeOf(cells), cells_->columnCount()); ++column)
            cells_->setItem(row, column,
                            new QTableWidgetItem(shortened(displayName(cells[column]), longestCell)));
    }
}

} // namespace rubato::ui
