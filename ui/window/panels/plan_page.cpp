#include "ui/window/panels/plan_page.h"

#include "ui/charts/plan/plan_chart.h"
#include "ui/document/workspace.h"
#include "ui/editors/drawing/plan_surface.h"
#include "ui/widgets/parts.h"

#include <QAction>
#include <QToolButton>

namespace rubato::ui {

PlanPage::PlanPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), chart_(new PlanChart),
      surface_(new PlanSurface(workspace.document(), *chart_)) {
    setObjectName("plan");
    setWindowTitle(tr("Plan"));
    setStatusTip(tr("The core of each periodic task, and the frequency of each clock"));
    QToolButton* release = buttonFor(surface_->releaseAction());
    release->setToolButtonStyle(Qt::ToolButtonTextOnly);
    QLabel* hint = paragraph(
        tr("Drag a task to another core, or click a frequency, to pin it. The rest is solved again."),
        "small");
    hint->setIndent(controlGap);
    addTo(*addControlRow(tightColumn(this, {{chart_, 1}})), {{hint, 1}, release});

    connect(&workspace.document(), &Document::changed, surface_, &PlanSurface::showDocument);
    connect(&workspace, &Workspace::statusChanged, surface_, [this] { surface_->followScene(); });
    connect(&workspace, &Workspace::statusChanged, this, &PlanPage::showChange);
    connect(&workspace, &Workspace::replaced, this, [this] {
        settled_ = {};
        earlierPower_.reset();
        chart_->fit();
    });
    surface_->showDocument();
}

void PlanPage::showChange() {
    const Scene& scene = workspace_.scene();
    const bool isNew = settled_.instance && scene.source() != settled_.source();
    const std::optional<double> earlier = isNew ? settled_.repetitions->account.meanPower() : earlierPower_;
    if (scene.isPartitioned() && workspace_.isSettled() && !workspace_.document().inGesture()) {
        settled_ = scene;
        earlierPower_ = earlier;
    }
    chart_->setEarlierPower(workspace_.failure() ? std::nullopt : earlier);
}

} // namespace rubato::ui
