#include "ui/window/dialogs/numbers_dialog.h"

#include "engine/formats/text/disk.h"
#include "ui/base/paths.h"
#include "ui/charts/core/chart.h"
#include "ui/export/figure_files.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>

namespace rubato::ui {
namespace {

class TableModel : public QAbstractTableModel {
public:
    TableModel(const Table& table, QObject* parent) : QAbstractTableModel(parent), table_(table) {}

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(table_.rows.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(table_.columns.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid() || index.column() >= std::ssize(table_.rows[index.row()]))
            return {};
        if (role == Qt::DisplayRole)
            return displayText(table_.rows[index.row()][index.column()],
                               table_.columns[index.column()].isBound);
        return role == Qt::TextAlignmentRole ? alignment(index.column()) : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Vertical || section < 0 || section >= std::ssize(table_.columns))
            return {};
        if (role == Qt::DisplayRole)
            return table_.columns[section].title;
        return role == Qt::TextAlignmentRole ? alignment(section) : QVariant();
    }

private:
    QVariant alignment(int column) const {
        const bool isText = !table_.rows.empty() && column < std::ssize(table_.rows.front()) &&
                            std::holds_alternative<QString>(table_.rows.front()[column]);
        return (Qt::AlignVCenter | (isText ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }

    const Table& table_;
};

/// Exact and in the user's locale, as a spreadsheet takes it. A name cannot turn into a formula there.
QString pastable(const Table::Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell))
        return editableNumber(*number);
    const QString text = displayText(cell).simplified();
    return !text.isEmpty() && QStringView(u"=+-@\"").contains(text[0]) ? u'\'' + text : text;
}

} // namespace

NumbersDialog::NumbersDialog(const std::vector<Chart*>& charts, const QString& baseName,
                             const QString& warning, QWidget* parent)
    : QDialog(parent), baseName_(baseName), view_(new QTableView) {
    auto* tabs = new QTabBar;
    tabs->setExpanding(false);
    tabs->setAccessibleName(tr("Charts"));
    int first = charts.size() > 1 ? 1 : 0;
    for (const Chart* chart : charts) {
        tables_.push_back(chart->table());
        const int tab = tabs->addTab(chart->accessibleName());
        if (chart->hasFocus() && tab > 0)
            first = tab;
    }
    view_->setAccessibleName(tr("Numbers"));
    view_->setAlternatingRowColors(true);
    view_->setShowGrid(false);
    view_->setWordWrap(false);
    view_->setTabKeyNavigation(false);
    view_->verticalHeader()->hide();
    view_->horizontalHeader()->setHighlightSections(false);

    QBoxLayout* body = inColumn({tabs, {view_, 1}}, 8);
    if (!warning.isEmpty())
        body->insertWidget(0, paragraph(warning, "warning"));
    QDialogButtonBox* buttons = furnish(this, tr("Numbers"), body, {820, 560});
    const auto addButton = [&](const QString& text, const QString& tip, const auto& act) {
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::ResetRole);
        button->setAutoDefault(false);
        button->setToolTip(tip);
        button->setEnabled(!charts.empty());
        connect(button, &QPushButton::clicked, this, act);
    };
    addButton(tr("Copy All"), tr("With all digits, to paste into a spreadsheet"), &NumbersDialog::copy);
    addButton(tr("Save as CSV…"), tr("With all digits, and the same in every locale"), &NumbersDialog::save);
    if (charts.empty())
        return;
    tabs->setCurrentIndex(first);
    connect(tabs, &QTabBar::currentChanged, this, &NumbersDialog::showTable);
    showTable(first);
    view_->setFocus();
}

void NumbersDialog::showTable(int index) {
    constexpr int leastGap = 12;
    constexpr int marginsAndScrollBar = 60;
    shown_ = &tables_[index];
    view_->setModel(new TableModel(*shown_, view_));
    view_->ensurePolished();
    view_->resizeColumnsToContents();
    QHeaderView* header = view_->horizontalHeader();
    const int spare = (width() - marginsAndScrollBar - header->length()) / std::max(1, header->count());
    for (int column = 0; column < header->count(); ++column)
        header->resizeSection(column, header->sectionSize(column) + std::max(leastGap, spare));
}

void NumbersDialog::copy() const {
    QStringList cells;
    for (const Table::Column& column : shown_->columns)
        cells << pastable(column.title);
    QString text = cells.join(u'\t') + u'\n';
    for (const std::vector<Table::Cell>& row : shown_->rows) {
        cells.clear();
        for (const Table::Cell& cell : row)
            cells << pastable(cell);
        text += cells.join(u'\t') + u'\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

void NumbersDialog::save() {
    const QString path =
        askWhereToSave(this, tr("Save Numbers"), baseName_ + "-numbers.csv", tr("Tables (*.csv)"));
    if (!path.isEmpty())
        trySaving(this, path, [&] { writeFile(bytesOfPath(path), renderCsv({*shown_}).toStdString()); });
}

} // namespace rubato::ui
