// A table or a paragraph among the charts of a figure. It keeps its height, and breaks across pages.
#pragma once

#include "ui/charts/core/chart.h"

namespace rubato::ui {

/// Columns that only people read, and so need no keys.
void addColumns(Table& table, const QStringList& titles, Table::Align align = Table::Align::Left);
Table tableWith(const QStringList& titles);
Table tableOfParagraphs(const QStringList& paragraphs);

/// A row whose first cell is empty continues the one above, with no rule between. Without titles there are no
/// rules at all.
class TableChart : public Chart {
    Q_OBJECT

public:
    explicit TableChart(std::shared_ptr<const Table> table);
    /// Keeps the rows that fit the height, and returns the others; null if it can keep none, or all.
    std::unique_ptr<Chart> takeRowsBeyond(int width, int height);

    void showExcerpt(const Excerpt& excerpt) override;
    int naturalHeight(int width) const override;
    Table table() const override { return *table_; }

protected:
    void draw(Canvas& canvas) const override;
    std::unique_ptr<Chart> twin() const override;

private:
    /// Of the whole table, so that its columns are the same on every page.
    struct Grid {
        int width = 0;
        std::vector<double> edges; ///< Left of each column, and right of the last.
        double headerHeight = 0;
        std::vector<double> tops; ///< Likewise for the rows, from below the header.
    };

    const Grid& gridFor(int width) const;
    std::vector<double> columnEdges(int width) const;
    QRectF cellRoom(const Grid& grid, const QStringList& cells, int column) const;
    void drawRow(Canvas& canvas, const QStringList& cells, Type type, double top, double height) const;

    std::shared_ptr<const Table> table_;
    mutable std::shared_ptr<const Grid> grid_;
    std::size_t first_ = 0;
    std::size_t last_;
};

} // namespace rubato::ui
