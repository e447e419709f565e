// The whole Rounding page: the histogram, and beside it the chances or the draw that was clicked.
#pragma once

#include "ui/base/scene.h"

#include <QWidget>

class QLabel;
class QStackedWidget;

namespace rubato::ui {

class ChanceChart;
class Chart;
class GanttChart;
class HistogramChart;
class RouteChart;
class Selection;
struct Theme;

class RoundingView : public QWidget {
    Q_OBJECT

public:
    explicit RoundingView(QWidget* parent = nullptr);

    void setScene(const Scene& scene);
    void setTheme(const Theme& theme);
    void setSelection(Selection* selection);
    void setDimmed(bool dimmed);

    HistogramChart* histogram() const { return histogram_; }
    /// The histogram, and the chart beside it if there is one.
    std::vector<Chart*> visibleCharts() const;

private:
    std::vector<Chart*> charts() const;
    void showDraw(int draw);
    void showChances();

    HistogramChart* histogram_;
    ChanceChart* chances_;
    GanttChart* gantt_;
    RouteChart* routes_;
    QWidget* side_;
    QWidget* drawHeader_;
    QLabel* drawTitle_;
    QStackedWidget* pages_;
};

} // namespace rubato::ui
