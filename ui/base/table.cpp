#include "ui/base/table.h"

#include "ui/base/numbers.h"

#include <cmath>

namespace rubato::ui {

QString displayText(const Table::Cell& cell, bool isBound) {
    if (const auto* number = std::get_if<double>(&cell)) {
        if (isBound)
            return formatBound(*number, 6);
        // Calendar times, near 1.7e9, differ only in their last digits.
        const bool mayBeCalendarTime = std::abs(*number) >= 1e6 && std::abs(*number) < 1e13;
        return mayBeCalendarTime ? formatToResolution(*number, 1e-3) : formatNumber(*number, 6);
    }
    const auto* text = std::get_if<QString>(&cell);
    return text ? *text : QString();
}

void Table::addColumn(Column column, const Cell& cell) {
    columns.push_back(std::move(column));
    for (Row& row : rows)
        row.push_back(cell);
}

Table::Row& Table::addRow(const QStringList& texts) {
    return rows.emplace_back(texts.begin(), texts.end());
}

QStringList Table::titles() const {
    QStringList all;
    for (const Column& column : columns)
        if (!column.title.isEmpty())
            all << column.title;
    return all;
}

QStringList Table::textsOf(const Row& row) const {
    QStringList texts;
    for (const Cell& cell : row)
        texts << displayText(cell, columns[texts.size()].isBound);
    return texts;
}

} // namespace rubato::ui
