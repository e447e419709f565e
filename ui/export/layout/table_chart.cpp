#include "ui/export/layout/table_chart.h"

#include "engine/base/basics.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/excerpt.h"

#include <numeric>

namespace rubato::ui {
namespace {

constexpr double columnGap = 12;
constexpr double rowPadding = 5;
constexpr double blankWidth = 110;
constexpr double handwritingHeight = 22;
constexpr std::size_t fewestRowsAlone = 2; ///< At the foot or the head of a page.

bool continues(const Table::Row& row) {
    return !row.empty() && displayText(row.front()).isEmpty();
}

Type typeOf(const Table::Row& row) {
    return row.isStrong ? Type::Strong : Type::Body;
}

} // namespace

void addColumns(Table& table, const QStringList& titles, Table::Align align) {
    for (const QString& title : titles)
        table.columns.push_back({.title = title, .align = align});
}

Table tableWith(const QStringList& titles) {
    Table table;
    addColumns(table, titles);
    return table;
}

Table tableOfParagraphs(const QStringList& paragraphs) {
    Table table = tableWith({QString()});
    for (const QString& text : paragraphs)
        table.addRow({text});
    return table;
}

TableChart::TableChart(std::shared_ptr<const Table> table)
    : Chart(tr("Table"), nullptr), table_(std::move(table)), last_(table_->rows.size()) {}

std::unique_ptr<Chart> TableChart::twin() const {
    auto twin = std::make_unique<TableChart>(table_);
    twin->first_ = first_;
    twin->last_ = last_;
    twin->grid_ = grid_;
    return twin;
}

void TableChart::showExcerpt(const Excerpt& excerpt) {
    if (!scene().instance || excerpt == Excerpt())
        return;
    Table part = *table_;
    std::erase_if(part.rows, [&](const Table::Row& row) {
        return row.job >= 0 && !excerpt.showsJob(*scene().instance, row.job);
    });
    last_ = part.rows.size();
    table_ = std::make_shared<const Table>(std::move(part));
    grid_.reset();
}

std::vector<double> TableChart::columnEdges(int width) const {
    const int count = sizeOf(table_->columns);
    std::vector<double> wanted(count);
    const auto measure = [&](const QStringList& cells, Type type) {
        const int whole = sizeOf(cells) - (sizeOf(cells) < count ? 1 : 0);
        for (int column = 0; column < whole; ++column)
            wanted[column] =
                std::max({wanted[column], textWidth(cells[column], theme(), type) + 1,
                          table_->columns[column].align == Table::Align::Blank ? blankWidth : 0});
    };
    measure(table_->titles(), Type::Strong);
    for (const Table::Row& row : table_->rows)
        measure(table_->textsOf(row), typeOf(row));

    // The narrowest columns get what they want, and the others wrap in equal shares of the rest.
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&wanted](int column) { return wanted[column]; });
    double spare = std::max(1.0, width - (count - 1) * columnGap);
    for (int left = count; const int column : order) {
        wanted[column] = std::min(wanted[column], spare / left--);
        spare -= wanted[column];
    }
    std::vector<double> edges(count + 1);
    for (int column = 0; column < count; ++column)
        edges[column + 1] = edges[column] + wanted[column] + spare / count + columnGap;
    return edges;
}

QRectF TableChart::cellRoom(const Grid& grid, const QStringList& cells, int column) const {
    const double right = column + 1 == cells.size() ? grid.edges.back() : grid.edges[column + 1];
    return {grid.edges[column], 0, std::max(1.0, right - columnGap - grid.edges[column]), 0};
}

const TableChart::Grid& TableChart::gridFor(int width) const {
    if (grid_ && grid_->width == width)
        return *grid_;
    Grid grid{.width = width, .edges = columnEdges(width), .tops = {0}};
    const auto heightOf = [&](const QStringList& cells, Type type) {
        double tallest = 0;
        for (int column = 0; column < cells.size(); ++column)
            tallest = std::max(tallest, paragraphHeight(cells[column], cellRoom(grid, cells, column).width(),
                                                        theme(), type));
        return cells.isEmpty() ? 0 : std::ceil(tallest) + rowPadding;
    };
    grid.headerHeight = heightOf(table_->titles(), Type::Strong);
    const double least = std::ranges::count(table_->columns, Table::Align::Blank, &Table::Column::align) > 0
                             ? handwritingHeight
                             : 0;
    grid.tops.reserve(table_->rows.size() + 1);
    for (const Table::Row& row : table_->rows)
        grid.tops.push_back(grid.tops.back() + std::max(least, heightOf(table_->textsOf(row), typeOf(row))));
    grid_ = std::make_shared<const Grid>(std::move(grid));
    return *grid_;
}

int TableChart::naturalHeight(int width) const {
    const Grid& grid = gridFor(width);
    return qCeil(grid.headerHeight + grid.tops[last_] - grid.tops[first_]) + 1;
}

std::unique_ptr<Chart> TableChart::takeRowsBeyond(int width, int height) {
    const Grid& grid = gridFor(width);
    std::size_t end = first_;
    while (end + fewestRowsAlone < last_ &&
           grid.headerHeight + grid.tops[end + 1] - grid.tops[first_] + 1 <= height)
        ++end;
    // Rows that belong together stay so, unless they are all that fits.
    std::size_t whole = end;
    while (whole > first_ && continues(table_->rows[whole]))
        --whole;
    end = whole >= first_ + fewestRowsAlone ? whole : end;
    if (end < first_ + fewestRowsAlone || naturalHeight(width) <= height)
        return nullptr;
    std::unique_ptr<Chart> rest = copyForFigure(theme().isGrey);
    static_cast<TableChart&>(*rest).first_ = last_ = end;
    return rest;
}

void TableChart::drawRow(Canvas& canvas, const QStringList& cells, Type type, double top,
                         double height) const {
    for (int column = 0; column < cells.size(); ++column) {
        QRectF room = cellRoom(*grid_, cells, column);
        const double needed = paragraphHeight(cells[column], room.width(), theme(), type);
        room.moveTop(top + (height - needed) / 2);
        room.setHeight(needed + 1);
        canvas.paragraph(
            room, cells[column], type, theme().text,
            Qt::AlignTop |
                (table_->columns[column].align == Table::Align::Right ? Qt::AlignRight : Qt::AlignLeft));
    }
}

void TableChart::draw(Canvas& canvas) const {
    const Grid& grid = gridFor(width());
    const auto rule = [&](double y, const QColor& color) {
        if (grid.headerHeight > 0)
            canvas.polyline(QPolygonF({QPointF(0, y), QPointF(width(), y)}), flatPen(color, 0.6));
    };
    drawRow(canvas, table_->titles(), Type::Strong, 0, grid.headerHeight);
    const double offset = grid.headerHeight - grid.tops[first_];
    for (std::size_t index = first_; index < last_; ++index) {
        const Table::Row& row = table_->rows[index];
        if (index == first_ || !continues(row))
            rule(offset + grid.tops[index], index == first_ ? theme().text : theme().border);
        drawRow(canvas, table_->textsOf(row), typeOf(row), offset + grid.tops[index],
                grid.tops[index + 1] - grid.tops[index]);
    }
    rule(offset + grid.tops[last_], theme().text);
}

} // namespace rubato::ui
