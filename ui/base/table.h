// The numbers behind a chart.
#pragma once

#include <QString>

#include <variant>
#include <vector>

namespace rubato::ui {

struct Table {
    struct Column {
        QString key;          ///< For files: never translated.
        QString title;        ///< For people.
        bool isBound = false; ///< For them, its numbers are rounded down.
    };
    /// Empty, a number or plain text.
    using Cell = std::variant<std::monostate, double, QString>;

    std::vector<Column> columns;
    std::vector<std::vector<Cell>> rows;
};

/// A cell as people read it, in the default locale.
QString displayText(const Table::Cell& cell, bool isBound = false);

} // namespace rubato::ui
