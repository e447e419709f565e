#include "ui/charts/statistics/convergence_chart.h"

namespace rubato::ui {
namespace {

/// A first answer or bound this far from the latest would flatten all that matters.
constexpr double farthestRatio = 3;

} // namespace

ConvergenceChart::ConvergenceChart(QWidget* parent) : LineChart(parent) {
    setAccessibleName(tr("Energy and bound over the time of solving"));
    clear();
}

void ConvergenceChart::clear(const Unit& energyUnit, const QString& name) {
    setData({.xName = tr("Seconds"),
             .yUnit = energyUnit,
             .series = {{.name = name, .shape = Series::Shape::Steps, .markers = false},
                        {.name = tr("Bound"),
                         .shape = Series::Shape::Steps,
                         .dash = Qt::DashLine,
                         .markers = false,
                         .color = 2,
                         .isBound = true}}});
}

void ConvergenceChart::add(const Progress& progress) {
    LineData lines = lineData();
    const auto extend = [&progress](std::vector<QPointF>& points, double value) {
        if (!(value > 0))
            return;
        if (points.size() >= 2 && points.back().y() == value && points[points.size() - 2].y() == value)
            points.pop_back();
        points.emplace_back(progress.seconds, value);
        std::erase_if(points, [value](QPointF point) {
            return point.y() > farthestRatio * value || point.y() < value / farthestRatio;
        });
    };
    extend(lines.series[0].points, progress.energy);

    extend(lines.series[1].points, progress.lowerBound);
    setData(std::move(lines));
}

} // namespace rubato::ui
