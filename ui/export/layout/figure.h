// What a figure holds, whatever its size. A Page lays it out.
#pragma once

#include "ui/base/scene.h"
#include "ui/base/table.h"
#include "ui/charts/core/excerpt.h"

#include <memory>

#include <QStringList>

namespace rubato::ui {

class Chart;

/// Of what the excerpt shows of it.
Table tableOf(const Chart& chart, const Excerpt& excerpt);

/// Cheap to copy.
class Figure {
public:
    struct Cell {
        std::shared_ptr<Chart> chart;
        QString heading;
    };
    struct Row {
        std::vector<Cell> cells; ///< Side by side, if there is room.
        bool mayFold = false;    ///< Into bands of time.
        bool isTable = false;    ///< Then it begins a section.
    };

    QString title; ///< Plain text, as is the caption. Both may be empty.
    QString caption;
    /// Each heading begins a section with a legend of its own, and a PDF breaks into pages between them.
    bool isReport = false;
    /// The first chart of a section tells enough where a given height has no room for the others.
    bool firstChartSuffices = false;
    /// A report to print. Its tables are what matters: a given height is that of its pages.
    bool isHandOut = false;
    /// What it had to leave out, whatever its size.
    QStringList omissions;

    Figure() = default;
    /// Of one chart.
    explicit Figure(const Chart& chart);

    /// Adds copies of these charts, with their scenes and options as they are now. Each may have a heading.
    void addRow(const std::vector<const Chart*>& charts, const std::vector<QString>& headings = {});
    /// Adds a chart made by Chart::copyForFigure(), with the options that were set on it since.
    void addRow(std::unique_ptr<Chart> chart, const QString& heading = {}, bool mayFold = false);
    /// Adds the other's rows, the first under this heading.
    void append(const Figure& other, const QString& heading);
    /// `scene` has the jobs that its rows are about, if an excerpt should choose among them.
    void addTable(Table table, const QString& heading = {}, const Scene& scene = {});
    const std::vector<Row>& rows() const { return rows_; }
    /// A row of another figure, with which it then shares the charts.
    void append(Row row) { rows_.push_back(std::move(row)); }

    /// The numbers for a .csv file: those set here, otherwise each chart's.
    void setTable(Table table);
    std::vector<Table> tables(const Excerpt& excerpt = {}) const;

private:
    std::vector<Row> rows_;
    std::shared_ptr<const Table> table_;
};

} // namespace rubato::ui
