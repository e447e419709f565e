#include "ui/charts/statistics/line_chart.h"

#include "engine/base/basics.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/legend.h"

#include <map>

namespace rubato::ui {
namespace {

constexpr int mostMarkers = 60;
constexpr double groupShare = 0.72; ///< Of the room between neighbouring groups of bars.

bool isShown(QPointF point, const LineData& data) {
    return std::isfinite(point.x()) && std::isfinite(point.y()) && (!data.logX || point.x() > 0) &&
           (!data.logY || point.y() > 0);
}

int barSeriesCount(const LineData& data) {
    return static_cast<int>(std::ranges::count(data.series, Series::Shape::Bars, &Series::shape));
}

/// Axes that hold every point.
Panel panelFor(const LineData& data) {
    Range x{infinity, -infinity};
    Range y{infinity, -infinity};
    for (const Series& series : data.series)
        for (const QPointF point : series.points) {
            const double across = data.logX ? std::log10(point.x()) : point.x();
            const double up = data.logY ? std::log10(point.y()) : point.y();
            x = x.united({across, across});
            y = y.united({up, up});
        }
    const bool hasBars = barSeriesCount(data) > 0;
    Panel panel{
        .x = {.name = data.xName, .range = x.drawable().padded(0.04), .log = data.logX},
        .y = {.name = data.yName, .unit = data.yUnit, .range = y.drawable().padded(0.07), .log = data.logY}};
    if (!data.logY && y.from >= 0 && (hasBars || panel.y.range.from < 0))
        panel.y.range = Range{0, 1.07 * y.to}.drawable();
    if (hasBars || !data.categories.isEmpty())
        panel.x.range = {x.from - 0.5, x.to + 0.5};
    if (!data.categories.isEmpty()) {
        panel.x.range = {-0.5, sizeOf(data.categories) - 0.5};
        panel.x.grid = false;
        panel.x.tickNames = data.categories;
        for (int category = 0; category < data.categories.size(); ++category)
            panel.x.ticks.push_back(category);
    }
    return panel;
}

} // namespace

LineChart::LineChart(QWidget* parent) : XyChart(tr("Line chart"), parent) {}

void LineChart::setData(LineData lines) {
    data_ = std::move(lines);
    for (Series& series : data_.series)
        std::erase_if(series.points, [this](QPointF point) { return !isShown(point, data_); });
    redraw();
}

std::unique_ptr<Chart> LineChart::twin() const {
    auto twin = std::make_unique<LineChart>();
    twin->data_ = data_;
    return twin;
}

QString LineChart::message() const {
    const bool isEmpty =
        std::ranges::all_of(data_.series, [](const Series& series) { return series.points.empty(); });
    return isEmpty ? tr("There is nothing to plot yet.") : QString();
}

void LineChart::draw(Canvas& canvas) const {
    Panel panel = panelFor(data_);
    std::vector<LegendEntry> entries;
    const int barSeries = barSeriesCount(data_);
    for (int position = 0; const Series& series : data_.series) {
        const QColor color = theme().jobColor(series.color >= 0 ? series.color : position);
        const bool marked =
            (series.markers && sizeOf(series.points) <= mostMarkers) || series.points.size() == 1;
        const int symbol = marked ? position : -1;
        ++position;
        if (series.shape == Series::Shape::Bars) {
            const double each = groupShare / barSeries;
            const double offset = (sizeOf(panel.bars) - (barSeries - 1) / 2.0) * each;
            Bars& bars = panel.bars.emplace_back(Bars{series.points, 0.94 * each, color});
            for (QPointF& top : bars.tops)
                top.rx() += offset;
            entries.push_back({series.name, color});
        } else {
            panel.curves.push_back({series.points, theme().keyPen(color, 1.8 * theme().scale, series.dash),
                                    series.shape == Series::Shape::Steps, symbol});
            entries.push_back({series.name, color, series.dash, symbol});
        }
        if (series.name.isEmpty() || series.points.empty())
            entries.pop_back();
    }
    if (!data_.remark.isEmpty())
        entries.push_back({data_.remark});
    const Legend key(keys() == Keys::Unwanted ? std::vector<LegendEntry>() : entries, width() - 8, theme());
    panel.margins = {0, qRound(key.height()) + theme().px(8), theme().px(16), 0};
    drawZoomed(canvas, std::move(panel));
    key.draw(canvas, {4, 2});
}

QString LineChart::nameOfX(double x) const {
    return data_.categories.isEmpty() ? formatNumber(x) : data_.categories.value(qRound(x));
}

QString LineChart::describe(QPointF position) const {
    const auto distance = [&](QPointF point) { return std::abs(frame().xOf(point.x()) - position.x()); };
    std::optional<QPointF> nearest;
    for (const Series& series : data_.series)
        for (const QPointF point : series.points)
            if (!nearest || distance(point) < distance(*nearest))
                nearest = point;
    if (!nearest || !frame().rect.contains(position))
        return {};
    const auto named = [](const QString& name, const QString& value) {
        return name.isEmpty() ? value : tr("%1: %2").arg(name, value);
    };
    QStringList lines{named(data_.xName, nameOfX(nearest->x()))};
    for (const Series& series : data_.series)
        if (const auto point = std::ranges::find(series.points, nearest->x(), &QPointF::x);
            point != series.points.end())
            lines << named(series.name, series.isBound ? data_.yUnit.formatBound(point->y(), 6)
                                                       : data_.yUnit.format(point->y(), 6));
    return lines.join(u'\n');
}

Table LineChart::table() const {
    const QString xName = data_.xName.isEmpty() ? QStringLiteral("x") : data_.xName;
    Table table{{{xName, xName}}};
    std::map<double, Table::Row> rows;
    for (const Series& series : data_.series) {
        for (const QPointF point : series.points) {
            Table::Row& row = rows[point.x()];
            row.resize(data_.series.size() + 1);
            row[0] = data_.categories.isEmpty() ? Table::Cell(point.x()) : Table::Cell(nameOfX(point.x()));
            row[table.columns.size()] = point.y();
        }
        const QString name = series.name.isEmpty() ? data_.yName : series.name;
        table.columns.push_back({name, name, series.isBound});
    }
    for (auto& entry : rows)
        table.rows.push_back(std::move(entry.second));
    return table;
}

} // namespace rubato::ui
