// A list of columns for each role, and a box for each column in doubt, above a table's first rows.
#pragma once

#include "engine/formats/reading.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QLabel;
class QTableWidget;

namespace rubato::ui {

class ColumnChooser : public QWidget {
    Q_OBJECT

public:
    explicit ColumnChooser(QWidget* parent = nullptr);

    void showTable(const TableOutline& table, const std::vector<std::string>& ignoredColumns);

signals:
    /// As ImportOptions::columns takes it.
    void chosen(std::string_view role, const std::string& column);
    void ignored(const std::string& column, bool isIgnored);

private:
    void showDoubts(const std::vector<std::string>& ignoredColumns);
    void showCells();

    TableOutline table_;
    std::map<std::string_view, std::pair<QLabel*, QComboBox*>> controls_; ///< By role.
    QHBoxLayout* doubts_;
    QTableWidget* cells_;
};

} // namespace rubato::ui
