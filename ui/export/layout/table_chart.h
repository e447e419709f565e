// A table or a paragraph among the charts of a figure. It keeps its height, and breaks across pages.
#pragma once

#include "ui/charts/core/chart.h"

#include <QStringList>

namespace rubato::ui {

/// Its cells are text or notation.
struct TextTable {
    struct Row {
        QStringList cells;      ///< If they are fewer than the columns, the last one takes the rest.
        bool continues = false; ///< No rule parts it from the row above.
        bool isStrong = false;
        int job = -1; ///< That it is about, for excerpts.
    };

    QStringList header;   ///< Without one, there are no rules either.
    QByteArray alignment; ///< 'l' or 'r' for each column; 'b' leaves one blank, to be filled in by hand.
    std::vector<Row> rows;

    static TextTable ofParagraphs(const QStringList& paragraphs);
};

class TableChart : public Chart {
    Q_OBJECT

public:
    explicit TableChart(TextTable table);

    const TextTable& content() const { return *table_; }
    /// Keeps the rows that fit the height, and returns the others; null if it can keep none, or all.
    std::unique_ptr<Chart> takeRowsBeyond(int width, int height);

    void showExcerpt(const Excerpt& excerpt) override;
    int naturalHeight(int width) const override;
    QString describe(QPointF /*position*/) const override { return {}; }
    Table table() const override { return {}; }
    QString message() const override { return {}; }

protected:
    void draw(Canvas& canvas) const override;
    std::unique_ptr<Chart> twin() const override;
    void fitView() override {}
    void zoomView(QPointF /*anchor*/, double /*inWidth*/, double /*inHeight*/) override {}
    void panView(QPointF /*distance*/) override {}

private:
    /// Of the whole table, so that its columns are the same on every page.
    struct Grid {
        int width = 0;
        std::vector<double> edges; ///< Left of each column, and right of the last.
        double headerHeight = 0;
        std::vector<double> tops; ///< Likewise for the rows, from below the header.
    };

    TableChart(std::shared_ptr<const TextTable> table, std::size_t first, std::size_t last);

    const Grid& gridFor(int width) const;
    std::vector<double> columnEdges(int width) const;
    QRectF cellRoom(const Grid& grid, const QStringList& cells, int column) const;
    void drawRow(Canvas& canvas, const QStringList& cells, Type type, double top, double height) const;

    std::shared_ptr<const TextTable> table_;
    mutable std::shared_ptr<const Grid> grid_;
    std::size_t first_;
    std::size_t last_;
};

} // namespace rubato::ui
