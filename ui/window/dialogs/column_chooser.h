// A list of columns for each role, above a table's first rows.
#pragma once

#include "engine/formats/reading.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableWidget;

namespace rubato::ui {

class ColumnChooser : public QWidget {
    Q_OBJECT

public:
    explicit ColumnChooser(QWidget* parent = nullptr);

    void showTable(const TableOutline& table);
    /// Asks for the roles that still lack a column.
    QString request() const;

signals:
    /// As ImportOptions::columns takes it.
    void chosen(rubato::Role role, const std::string& column);

private:
    struct Words {
        QString title;
        QString tip;
        QString none; ///< What having no column means.
    };

    static Words wordsFor(Role role);
    void showCells();

    TableOutline table_;
    ByRole<QLabel*> titles_{};
    ByRole<QComboBox*> lists_{};
    QTableWidget* cells_;
};

} // namespace rubato::ui
