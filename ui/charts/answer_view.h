// A schedule, a plan or a routing, in the chart that suits its instance.
#pragma once

#include "ui/base/scene.h"

#include <QStackedWidget>

namespace rubato::ui {

class Chart;
class GanttChart;
class PlanChart;
class RouteChart;
class SpeedChart;
class TimeView;

/// Routes for a network, the speed curve for one processor, and otherwise a Gantt chart
/// whose bars are as high as they are fast.
class AnswerView : public QStackedWidget {
    Q_OBJECT

public:
    explicit AnswerView(QWidget* parent = nullptr);

    /// From now on a plan is shown by its cores, and not over time.
    void showCoresOfPlans();
    void setScene(const Scene& scene);
    void setTimeView(TimeView* view);
    /// The one that shows the scene.
    Chart& chart() const;
    GanttChart& gantt() const { return *gantt_; }
    RouteChart& routes() const { return *routes_; }

private:
    GanttChart* gantt_;
    SpeedChart* speed_;
    RouteChart* routes_;
    PlanChart* plan_ = nullptr;
};

} // namespace rubato::ui
