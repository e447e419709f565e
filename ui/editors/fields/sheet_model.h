// One sheet of the document as an item model.
#pragma once

#include "ui/base/theme.h"
#include "ui/document/edit_fields.h"

#include <QAbstractTableModel>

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
    SheetRow rowAt(int row) const { return rows_[row]; }
    /// The cell that shows a place; invalid if it is on another sheet.
    QModelIndex cellOf(const Place& place) const;

    /// Returns why the value is refused; empty if it is taken.
    QString setValue(const QModelIndex& cell, const FieldValue& value);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& cell, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& cell) const override;
    /// Takes text as a user would type it, or a check state.
    bool setData(const QModelIndex& cell, const QVariant& value, int role = Qt::EditRole) override;

private:
    void followDocument();
    QString faultIn(const QModelIndex& cell) const;
    bool isVoid(const QModelIndex& cell) const;

    Document& document_;
    Snapshot snapshot_;
    Sheet sheet_ = Sheet::Whole;
    std::vector<Field> fields_;
    std::vector<SheetRow> rows_;
    int shownRows_ = 0; ///< Lags behind rows_ while the views are being told of new ones.
    Theme theme_ = Theme::light();
    mutable std::optional<std::map<std::pair<int, int>, QString>> faults_; ///< By row and column.
};

} // namespace rubato::ui
