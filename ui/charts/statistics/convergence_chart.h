// Energy and bound closing in on each other while a solve runs.
#pragma once

#include "engine/solve.h"
#include "ui/charts/statistics/line_chart.h"

namespace rubato::ui {

/// Legible from about 220 by 120 pixels.
class ConvergenceChart : public LineChart {
    Q_OBJECT

public:
    explicit ConvergenceChart(QWidget* parent = nullptr);

    void clear(const Unit& energyUnit = {}, const QString& name = tr("Energy"));
    void add(const Progress& progress);
};

} // namespace rubato::ui
