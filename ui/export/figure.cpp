#include "ui/export/figure.h"

#include "engine/base/basics.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/legend.h"
#include "ui/charts/timeline/time_chart.h"

#include <QCoreApplication>
#include <QTextLayout>

namespace rubato::ui {
namespace {

// A figure is laid out in the pixels of the screen, where body text is this high, and then magnified.
constexpr double bodySize = 13;
constexpr double usualWidth = 760;
constexpr double narrowest = 360;
constexpr double leastZoom = 0.9;
constexpr double tightestSqueeze = 0.7;
constexpr int figureMargin = 4;
constexpr int chartGap = 8;
constexpr int headingHeight = 22;
constexpr int titleHeight = 28;

/// Wrapped as Canvas::paragraph() wraps it.
int heightOfParagraph(QString text, int width) {
    if (text.isEmpty())
        return 0;
    QFont font = Theme::light().font(Type::Body);
    font.setKerning(false);
    QTextLayout layout(text.replace(u'\n', QChar::LineSeparator), font);
    layout.beginLayout();
    double height = 0;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        height += line.height();
    }
    layout.endLayout();
    return qCeil(height) + chartGap;
}

/// The legend stands below the last chart, so a remark on another one says which it means.
std::vector<LegendEntry> legendFromAfar(const Chart& chart, const QString& heading) {
    std::vector<LegendEntry> entries = chart.legend();
    for (LegendEntry& entry : entries)
        if (!entry.color.isValid() && !heading.isEmpty())
            entry.name = QCoreApplication::translate("rubato::ui::Views", "%1: %2").arg(heading, entry.name);
    return entries;
}

} // namespace

struct Figure::Layout {
    Legend legend;
    std::vector<int> rowHeights; ///< What the charts would like, without their headings.
    int captionHeight = 0;
    int fixedHeight = 0; ///< Of all but the charts.
    int chartHeight = 0;
};

Figure::Figure(const Chart& chart) {
    addRow({&chart});
}

void Figure::addRow(const std::vector<const Chart*>& charts, const std::vector<QString>& headings) {
    std::vector<Cell> row;
    row.reserve(charts.size());
    for (const Chart* chart : charts)
        row.push_back(
            {chart->copyForFigure(), row.size() < headings.size() ? headings[row.size()] : QString()});
    if (!row.empty())
        rows_.push_back(std::move(row));
}

void Figure::addRow(std::unique_ptr<Chart> chart, const QString& heading) {
    rows_.push_back({{std::move(chart), heading}});
}

void Figure::setTable(Table table) {
    table_ = std::make_shared<const Table>(std::move(table));
}

std::vector<Table> Figure::tables() const {
    if (table_)
        return {*table_};
    std::vector<Table> tables;
    for (const std::vector<Cell>& row : rows_)
        for (const Cell& cell : row) {
            const auto* timed = qobject_cast<const TimeChart*>(cell.chart.get());
            if (cell.chart->message().isEmpty() && (!timed || timed->startsTime()))
                tables.push_back(cell.chart->table());
        }
    if (tables.empty() && !rows_.empty())
        tables.push_back(rows_.front().front().chart->table());
    return tables;
}

int Figure::headingRoom(const std::vector<Cell>& row) {
    return std::ranges::all_of(row, &QString::isEmpty, &Cell::heading) ? 0 : headingHeight;
}

Figure::Layout Figure::layOut(int width) const {
    const int inner = width - 2 * figureMargin;
    std::vector<LegendEntry> entries;
    std::vector<int> heights;
    int fixed =
        2 * figureMargin + (title.isEmpty() ? 0 : titleHeight) + chartGap * std::max(0, sizeOf(rows_) - 1);
    int charts = 0;
    for (const std::vector<Cell>& row : rows_) {
        int height = 0;
        for (const Cell& cell : row) {
            height = std::max(height, cell.chart->naturalHeight(inner / sizeOf(row)));
            for (const LegendEntry& entry :
                 &row == &rows_.back() ? cell.chart->legend() : legendFromAfar(*cell.chart, cell.heading))
                if (std::ranges::find(entries, entry) == entries.end())
                    entries.push_back(entry);
        }
        heights.push_back(height);
        charts += height;
        fixed += headingRoom(row);
    }
    std::ranges::stable_partition(entries, [](const LegendEntry& entry) { return entry.color.isValid(); });
    Legend legend(std::move(entries), inner, Theme::light());
    const int captionHeight = heightOfParagraph(caption, inner);
    fixed += captionHeight + qCeil(legend.height());
    return {std::move(legend), std::move(heights), captionHeight, fixed, charts};
}

double Figure::typeSize(const FigureStyle& style) const {
    if (style.typeSize > 0)
        return style.typeSize;
    double zoom = style.width / (usualWidth * detail);
    if (style.height > 0) {
        const Layout layout = layOut(qRound(usualWidth * detail));
        zoom = std::min(zoom, style.height / (layout.fixedHeight + tightestSqueeze * layout.chartHeight));
    }
    return bodySize * std::max(zoom, std::min(leastZoom, style.width / narrowest));
}

QSize Figure::size(const FigureStyle& style) const {
    if (style.height > 0)
        return {style.width, style.height};
    const double zoom = typeSize(style) / bodySize;
    const Layout layout = layOut(static_cast<int>(style.width / zoom));
    const int height = qCeil((layout.fixedHeight + layout.chartHeight) * zoom);
    return {style.width, std::min(height, 2 * FigureStyle::largestSide)};
}

void Figure::alignTimeAxes(int width) const {
    std::vector<TimeChart*> timed;
    int gutter = 0;
    for (const std::vector<Cell>& row : rows_)
        for (const Cell& cell : row)
            if (auto* chart = qobject_cast<TimeChart*>(cell.chart.get());
                chart && chart->message().isEmpty()) {
                timed.push_back(chart);
                gutter = std::max(gutter, std::min(chart->naturalGutter(), width / sizeOf(row) * 3 / 10));
            }
    for (TimeChart* chart : timed)
        chart->timeView().setGutter(gutter);
}

void Figure::draw(Canvas& canvas, const FigureStyle& style) const {
    const double zoom = typeSize(style) / bodySize;
    const int width = static_cast<int>(style.width / zoom);
    const int height = static_cast<int>(size(style).height() / zoom + 1e-6);
    const int inner = width - 2 * figureMargin;
    Layout layout = layOut(width);
    // In a figure too small for both, the charts matter more than their legend.
    if (height - layout.fixedHeight < std::min(layout.chartHeight, height / 2)) {
        layout.fixedHeight -= qCeil(layout.legend.height());
        layout.legend = Legend({}, inner, canvas.theme());
    }
    alignTimeAxes(inner);

    QPainter& painter = canvas.painter();
    painter.save();
    painter.scale(zoom, zoom);
    painter.translate(figureMargin, figureMargin);
    if (!title.isEmpty()) {
        canvas.text(QRect(0, 0, inner, titleHeight - 4), title, Type::Title, canvas.theme().text);
        painter.translate(0, titleHeight);
    }
    canvas.paragraph(QRect(0, 0, inner, layout.captionHeight), caption, Type::Body, canvas.theme().mutedText,
                     Qt::AlignLeft | Qt::AlignTop);
    painter.translate(0, layout.captionHeight);
    const double stretch = static_cast<double>(height - layout.fixedHeight) / std::max(1, layout.chartHeight);
    for (int index = 0; const std::vector<Cell>& row : rows_) {
        const int rowHeight = std::max(20, static_cast<int>(layout.rowHeights[index++] * stretch));
        drawRow(canvas, row, {inner, rowHeight});
        painter.translate(0, headingRoom(row) + rowHeight + chartGap);
    }
    layout.legend.draw(canvas, {0, -chartGap});
    painter.restore();
}

void Figure::drawRow(Canvas& canvas, const std::vector<Cell>& row, QSize size) {
    const int each = std::max(20, (size.width() + chartGap) / sizeOf(row) - chartGap);
    QPainter& painter = canvas.painter();
    for (int column = 0; const Cell& cell : row) {
        painter.save();
        painter.translate(column++ * (each + chartGap), 0);
        canvas.text(QRect(0, 0, each, headingHeight), cell.heading, Type::Strong, canvas.theme().text);
        painter.translate(0, headingRoom(row));
        cell.chart->drawFigure(canvas, {each, size.height()});
        painter.restore();
    }
}

} // namespace rubato::ui
