// Charts on a page, drawn by the code that draws them on screen.
#pragma once

#include "ui/base/table.h"

#include <QSize>

#include <memory>

namespace rubato::ui {

class Canvas;
class Chart;

struct FigureStyle {
    static constexpr int pixelsPerInch = 240; ///< So the default width is 17 cm, that of a page of text.
    static constexpr double pointsPerInch = 72;
    static constexpr int smallestSide = 100;
    static constexpr int largestSide = 10'000;
    static constexpr double smallestType = 4;
    static constexpr double largestType = 200;

    int width = 1600;    ///< In pixels.
    int height = 0;      ///< 0 is what the charts need.
    double typeSize = 0; ///< Of body text, in pixels; 0 suits the size and the amount of detail.
    bool transparent = false;
};

/// Cheap to copy. Charts in time that stand in one column line up to the pixel.
class Figure {
public:
    QString title; ///< Plain text, as is the caption. Both may be empty.
    QString caption;
    /// How many times finer than usual the automatic type size is, for crowded charts.
    double detail = 1;

    Figure() = default;
    /// Of one chart.
    explicit Figure(const Chart& chart);

    /// Adds copies of these charts side by side, as they are now but fitted and in the light theme.
    /// Each may have a heading.
    void addRow(const std::vector<const Chart*>& charts, const std::vector<QString>& headings = {});
    /// Adds a chart made by Chart::copyForFigure(), keeping whatever was set on it since.
    void addRow(std::unique_ptr<Chart> chart, const QString& heading = {});

    /// The numbers for a .csv file: those set here, otherwise each chart's.
    void setTable(Table table);
    std::vector<Table> tables() const;

    /// In pixels.
    QSize size(const FigureStyle& style) const;
    /// The type size that the style comes to.
    double typeSize(const FigureStyle& style) const;
    /// Fills size(style) from the canvas's origin.
    void draw(Canvas& canvas, const FigureStyle& style) const;

private:
    struct Cell {
        std::shared_ptr<Chart> chart;
        QString heading;
    };
    struct Layout;

    static int headingRoom(const std::vector<Cell>& row);
    static void drawRow(Canvas& canvas, const std::vector<Cell>& row, QSize size);
    Layout layOut(int width) const;
    void alignTimeAxes(int width) const;

    std::vector<std::vector<Cell>> rows_;
    std::shared_ptr<const Table> table_;
};

} // namespace rubato::ui
