// The numbers behind a chart, or the words of a sheet: for CSV files, figures and web pages alike.
#pragma once

#include <QStringList>

#include <variant>
#include <vector>

namespace rubato::ui {

struct Table {
    /// A blank column is left to be filled in by hand.
    enum class Align { Left, Right, Blank };

    struct Column {
        QString key;          ///< For files: never translated.
        QString title;        ///< For people.
        bool isBound = false; ///< For them, its numbers are rounded down.
        Align align = Align::Left;
    };
    /// Empty, a number, or text, which figures set as notation.
    using Cell = std::variant<std::monostate, double, QString>;
    /// With fewer cells than columns, the last one takes the rest.
    struct Row : std::vector<Cell> {
        using vector::vector;
        bool isStrong = false;
        int job = -1; ///< That it is about, for excerpts.
    };

    std::vector<Column> columns;
    std::vector<Row> rows;

    /// With the same cell in every row.
    void addColumn(Column column, const Cell& cell);
    Row& addRow(const QStringList& texts);
    /// Empty if its columns have none.
    QStringList titles() const;
    QStringList textsOf(const Row& row) const;
};

/// A cell as people read it, in the default locale.
QString displayText(const Table::Cell& cell, bool isBound = false);

} // namespace rubato::ui
