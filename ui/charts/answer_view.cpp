#include "ui/charts/answer_view.h"

#include "ui/charts/network/route_chart.h"
#include "ui/charts/plan/plan_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/speed_chart.h"

#include <algorithm>

namespace rubato::ui {
namespace {

/// Whether it has pieces that are only likely, or that run at once: such pieces have no one speed to show.
bool isTentative(const Step& step) {
    constexpr double negligible = 1e-6; // Of a piece's length.
    std::vector<Piece> pieces = step.plan.pieces;
    std::ranges::sort(pieces, {},
                      [](const Piece& piece) { return std::tuple(piece.processor, piece.start, piece.end); });
    const auto overlap = [](const Piece& first, const Piece& second) {
        return first.processor == second.processor &&
               first.end - second.start > negligible * (first.end - first.start);
    };
    return !step.pieceChances.empty() || std::ranges::adjacent_find(pieces, overlap) != pieces.end();
}

} // namespace

AnswerView::AnswerView(QWidget* parent)
    : QStackedWidget(parent), gantt_(new GanttChart(this)), speed_(new SpeedChart(this)),
      routes_(new RouteChart(this)) {
    addWidget(gantt_);
    addWidget(speed_);
    addWidget(routes_);
}

void AnswerView::showCoresOfPlans() {
    plan_ = new PlanChart(this);
    addWidget(plan_);
}

void AnswerView::setScene(const Scene& scene) {
    const Instance& instance = *scene.instance;
    const bool hasSpeeds = !scene.step || !isTentative(*scene.step);
    gantt_->setHeightFromSpeed(hasSpeeds);
    if (instance.kind == Kind::Network)
        setCurrentWidget(routes_);
    else if (plan_ && scene.isPartitioned())
        setCurrentWidget(plan_);
    else if (hasSpeeds && instance.processors.size() == 1)
        setCurrentWidget(speed_);
    else
        setCurrentWidget(gantt_);
    chart().setScene(scene);
}

void AnswerView::setTimeView(TimeView* view) {
    gantt_->setTimeView(view);
    speed_->setTimeView(view);
}

Chart& AnswerView::chart() const {
    return *qobject_cast<Chart*>(currentWidget());
}

} // namespace rubato::ui
