// One sheet of the document as an item model.
#pragma once

#include "ui/base/theme.h"
#include "ui/editors/fields/sheet_order.h"

#include <QAbstractTableModel>
#include <QMap>

#include <map>

namespace rubato::ui {

/// Cells are read from the snapshot as they are shown, so its size hardly matters.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    SheetModel(Document& document, QObject* parent = nullptr);

    /// The sheets that an instance of this kind has, the main one first.
    static std::vector<Sheet> sheetsOf(Kind kind);

    Sheet sheet() const { return sheet_; }
    void setSheet(Sheet sheet);
    void setTheme(const Theme& theme);

    const Snapshot& snapshot() const { return snapshot_; }
    const Field& field(int column) const { return fields_[column]; }
    SheetRow rowAt(int row) const { return rows_[shown_[row]]; }
    /// The cell that shows a place; invalid if it is on another sheet, or filtered out.
    QModelIndex cellOf(const Place& place) const;

    /// Each sheet keeps its own, until the document is replaced.
    SheetOrder order() const { return orders_.value(sheet_); }
    void sort(int column, Qt::SortOrder direction) override;
    /// It hides all that fail it now. Later it lets through what is selected, such as a row that is being
    /// edited.
    void setFilter(const QString& filter);
    void showSelected();
    int unfilteredRowCount() const { return static_cast<int>(rows_.size()); }

    /// Returns why the value is refused; empty if it is taken.
    QString setValue(const QModelIndex& cell, const FieldValue& value);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& cell, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& cell) const override;
    /// Takes text as a user would type it, or a check state.
    bool setData(const QModelIndex& cell, const QVariant& value, int role = Qt::EditRole) override;

signals:
    /// Comes before layoutAboutToBeChanged(), on which Qt would follow every selected row one by one.
    void aboutToRearrange();
    void grown();

private:
    void followDocument(bool keepsSelected);
    std::vector<int> arranged(const std::vector<SheetRow>& rows, bool keepsSelected) const;
    void show(std::vector<SheetRow> rows, std::vector<int> shown);
    QString faultIn(const QModelIndex& cell) const;
    bool isVoid(const QModelIndex& cell) const;

    Document& document_;
    Snapshot snapshot_;
    Sheet sheet_ = Sheet::Whole;
    std::vector<Field> fields_;
    QMap<Sheet, SheetOrder> orders_;
    std::vector<SheetRow> rows_; ///< All, in the order of the instance.
    std::vector<int> shown_;     ///< For each row of the model, its position in rows_.
    std::vector<int> shownAt_;   ///< The reverse, with -1 for a row that is filtered out.
    Theme theme_ = Theme::light();
    mutable std::optional<std::map<std::pair<int, int>, QString>> faults_; ///< By row and column.
};

} // namespace rubato::ui
