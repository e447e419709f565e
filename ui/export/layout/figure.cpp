#include "ui/export/layout/figure.h"

#include "engine/solve/methods.h"
#include "ui/export/layout/table_chart.h"

#include <QCoreApplication>

namespace rubato::ui {

Table tableOf(const Chart& chart, const Excerpt& excerpt) {
    const std::unique_ptr<Chart> shown = chart.copyForFigure();
    shown->showExcerpt(excerpt);
    Table table = shown->table();
    // A file of numbers has no caption that could say who answered.
    if (const auto& solution = chart.scene().solution;
        solution && solution->insteadOf && !table.columns.empty())
        table.addColumn({"method", QCoreApplication::translate("Figure", "Method")},
                        QString::fromUtf8(nameOf(solution->method)));
    return table;
}

Figure::Figure(const Chart& chart) {
    addRow({&chart});
}

void Figure::addRow(const std::vector<const Chart*>& charts, const std::vector<QString>& headings) {
    std::vector<Cell> cells;
    cells.reserve(charts.size());
    for (const Chart* chart : charts)
        cells.push_back(
            {chart->copyForFigure(), cells.size() < headings.size() ? headings[cells.size()] : QString()});
    if (!cells.empty())
        rows_.push_back({std::move(cells)});
}

void Figure::addRow(std::unique_ptr<Chart> chart, const QString& heading, bool mayFold) {
    rows_.push_back({{{std::move(chart), heading}}, mayFold});
}

void Figure::append(const Figure& other, const QString& heading) {
    for (Row row : other.rows_) {
        if (row.cells.front().chart == other.rows_.front().cells.front().chart)
            row.cells.front().heading = heading;
        rows_.push_back(std::move(row));
    }
}

void Figure::addTable(Table table, const QString& heading, const Scene& scene) {
    TableChart chart(std::make_shared<const Table>(std::move(table)));
    chart.setScene(scene);
    rows_.push_back({.cells = {{chart.copyForFigure(), heading}}, .isTable = true});
}

void Figure::setTable(Table table) {
    table_ = std::make_shared<const Table>(std::move(table));
}

std::vector<Table> Figure::tables(const Excerpt& excerpt) const {
    if (table_)
        return {*table_};
    std::vector<Table> tables;
    for (const Row& row : rows_)
        for (const Cell& cell : row.cells)
            if (!row.isTable && cell.chart->message().isEmpty())
                tables.push_back(tableOf(*cell.chart, excerpt));
    std::erase_if(tables, [](const Table& table) { return table.columns.empty(); });
    if (tables.empty() && !rows_.empty())
        tables.push_back(rows_.front().cells.front().chart->table());
    return tables;
}

} // namespace rubato::ui
