#include "ui/window/dialogs/column_chooser.h"

#include "engine/base/basics.h"
#include "ui/base/numbers.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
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

ColumnChooser::Words ColumnChooser::wordsFor(Role role) {
    switch (role) {
    case Role::Id:
        return {tr("Name"), tr("What each job is called"), tr("Numbered")};
    case Role::Release:
        return {tr("Release"), tr("When a job may start"), tr("All at 0")};
    case Role::Deadline:
        return {tr("Deadline"), tr("When a job must be done"), tr("None")};
    case Role::Work:
        return {tr("Work"), tr("How long a job takes at speed 1"), tr("None")};
    case Role::RelativeDeadline:
        return {tr("Relative deadline"), tr("How long after its release a job must be done"), tr("None")};
    case Role::Period:
        return {tr("Period"), tr("How often a task releases a job"), tr("None")};
    case Role::Date:
        return {tr("Date"), tr("The day of a release and a deadline that are times of day"), tr("None")};
    case Role::Processor:
        return {tr("Processor"), tr("Where a job may run, or an operation must"), tr("None")};
    case Role::Operation:
        break;
    }
    return {tr("Operation"), tr("In a job shop, the order of a job's operations"), tr("None")};
}

ColumnChooser::ColumnChooser(QWidget* parent) : QWidget(parent), cells_(new QTableWidget) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(controlGap);
    auto* usualRoles = new QHBoxLayout;
    auto* rareRoles = new QHBoxLayout;
    column->addLayout(usualRoles);
    column->addLayout(rareRoles);
    column->addWidget(cells_);
    for (int index = 0; index < sizeOf(roleKeys); ++index) {
        const auto role = static_cast<Role>(index);
        const Words words = wordsFor(role);
        QComboBox* list = lists_[role] = new QComboBox;
        list->setObjectName("column-" + QString::fromUtf8(roleKeys[index]));
        list->setPlaceholderText(tr("Choose…"));
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        list->setMinimumContentsLength(6);
        explain(list, words.title, words.tip);
        connect(list, &QComboBox::activated, this,
                [this, role](int entry) { emit chosen(role, entry == 0 ? "" : table_.keyOf(entry - 1)); });
        auto* pair = new QVBoxLayout;
        pair->setSpacing(2);
        pair->addWidget(titles_[role] = plainLabel(words.title));
        pair->addWidget(list);
        (role < Role::RelativeDeadline ? usualRoles : rareRoles)->addLayout(pair, 1);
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

void ColumnChooser::showTable(const TableOutline& table) {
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
    for (int index = 0; index < sizeOf(roleKeys); ++index) {
        const auto role = static_cast<Role>(index);
        const bool isUnsettled = std::ranges::count(table.unsettled, role) > 0;
        if (isAnother) {
            lists_[role]->clear();
            lists_[role]->addItems(QStringList(wordsFor(role).none) + names);
            QAbstractItemView* popup = lists_[role]->view();
            popup->setMinimumWidth(popup->sizeHintForColumn(0) + 3 * controlGap);
        }
        lists_[role]->setCurrentIndex(isUnsettled ? -1 : table.positions[role].value_or(-1) + 1);
        restyle(titles_[role], "role", isUnsettled ? "warning" : table.positions[role] ? "" : "muted");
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

QString ColumnChooser::request() const {
    QStringList lines;
    for (const Role role : table_.unsettled)
        lines << tr("%1: %2").arg(wordsFor(role).title, wordsFor(role).tip);
    return lines.join(u'\n');
}

} // namespace rubato::ui
