#include "ui/teaching/plan_view.h"

#include "ui/charts/gantt_chart.h"
#include "ui/charts/route_chart.h"
#include "ui/charts/speed_chart.h"

namespace rubato::ui {

PlanView::PlanView(QWidget* parent)
    : QStackedWidget(parent), gantt_(new GanttChart(this)), speed_(new SpeedChart(this)),
      routes_(new RouteChart(this)) {
    gantt_->setHeightFromSpeed(true);
    addWidget(gantt_);
    addWidget(speed_);
    addWidget(routes_);
}

void PlanView::setScene(const Scene& scene) {
    const Instance& instance = *scene.instance;
    // A curve cannot show pieces that are only likely, or that run at once.
    const bool isCurve = instance.processors.size() == 1 && (!scene.step || scene.step->pieceChances.empty());
    if (instance.kind == Kind::Network)
        setCurrentWidget(routes_);
    else if (isCurve)
        setCurrentWidget(speed_);
    else
        setCurrentWidget(gantt_);
    chart().setScene(scene);
}

void PlanView::setTimeView(TimeView* view) {
    gantt_->setTimeView(view);
    speed_->setTimeView(view);
}

Chart& PlanView::chart() const {
    return *qobject_cast<Chart*>(currentWidget());
}

} // namespace rubato::ui
