#include "ui/window/panels/schedule_page.h"

#include "engine/model/tasks.h"
#include "ui/base/laws.h"
#include "ui/base/time_extent.h"
#include "ui/charts/network/route_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/charts/timeline/speed_chart.h"
#include "ui/document/workspace.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QToolButton>
#include <QtMath>

namespace rubato::ui {
namespace {

/// The curves' buttons are numbered by Quantity, and this one comes after them.
constexpr int noCurve = static_cast<int>(Quantity::Price) + 1;
/// With more, the Gantt chart needs the whole page.
constexpr std::size_t mostProcessorsWithCurves = 6;
constexpr std::size_t mostProcessorsWithNamedLevels = 4;
constexpr int widestGutter = 220;
constexpr int roomForLoads = 76;

} // namespace

SchedulePage::SchedulePage(Workspace& workspace, QWidget* parent)
    : QStackedWidget(parent), workspace_(workspace), gantt_(new GanttChart), speed_(new SpeedChart),
      routes_(new RouteChart), curves_(new QButtonGroup(this)) {
    addWidget(makeSchedule());
    addWidget(makeRoutes());
    connect(&workspace, &Workspace::replaced, this, &SchedulePage::startAfresh);
    startAfresh();
}

std::vector<Chart*> SchedulePage::charts() const {
    return {gantt_, speed_, routes_};
}

QWidget* SchedulePage::makeSchedule() {
    auto* page = new QWidget;
    gantt_->setTimeView(&workspace_.timeView());
    speed_->setTimeView(&workspace_.timeView());

    QBoxLayout* row = addControlRow(tightColumn(page, {gantt_, speed_}));
    const auto addCurve = [&](Quantity quantity, const QString& tip) {
        curves_->addButton(addSegment(row, SpeedChart::titleOf(quantity), tip), static_cast<int>(quantity));
    };
    addCurve(Quantity::Speed, tr("How much work each processor does per unit of time"));
    addCurve(Quantity::Power, tr("Energy per unit of time"));
    addCurve(Quantity::Energy, tr("The energy that each processor has used so far"));
    addCurve(Quantity::Price, tr("What a moment of each processor is worth; these prices prove the bound"));
    curves_->addButton(addSegment(row, tr("No curve"), tr("Give the whole page to the Gantt chart")),
                       noCurve);
    connect(curves_, &QButtonGroup::idToggled, this, [this](int choice, bool on) {
        if (on)
            showCurve(choice);
    });
    connect(curves_, &QButtonGroup::idClicked, this, [this](int choice) { chosenCurve_ = choice; });

    row->addStretch(1);
    arrows_ = addSegment(row, tr("Arrows"), tr("Show the order of operations for all jobs at once"));
    connect(arrows_, &QToolButton::toggled, gantt_, &GanttChart::setAllArrows);
    connect(addSegment(row, tr("Height from speed"), tr("Faster pieces get higher bars")),
            &QToolButton::toggled, gantt_, &GanttChart::setHeightFromSpeed);
    return page;
}

QWidget* SchedulePage::makeRoutes() {
    auto* page = new QWidget;
    QBoxLayout* row = addControlRow(tightColumn(page, {{routes_, 1}}));
    auto* views = new QButtonGroup(page);
    QToolButton* strands = addSegment(row, tr("Demands"), tr("Each demand is a strand of its own colour"));
    QToolButton* loads = addSegment(row, tr("Loads"), tr("Width is load, and colour is energy"));
    QToolButton* chances =
        addSegment(row, tr("Fractional paths"), tr("The paths of the relaxation, each with its chance"));
    for (QToolButton* button : {strands, loads, chances})
        views->addButton(button);
    strands->setChecked(true);
    connect(loads, &QToolButton::toggled, routes_, [this](bool on) { routes_->setStrandsVisible(!on); });
    connect(chances, &QToolButton::toggled, routes_, &RouteChart::setFractional);
    row->addStretch(1);
    return page;
}

void SchedulePage::showCurve(int choice) {
    speed_->setVisible(choice != noCurve);
    gantt_->setTimeAxisVisible(choice == noCurve);
    if (choice != noCurve)
        speed_->setQuantity(static_cast<Quantity>(choice));
}

void SchedulePage::makeRoom() {
    if (workspace_.document().inGesture())
        return;
    const Instance& instance = *workspace_.scene().instance;
    if (const std::size_t lanes = instance.processors.size(); std::exchange(lanes_, lanes) != lanes) {
        const std::size_t most =
            hasLevels(instance) ? mostProcessorsWithNamedLevels : mostProcessorsWithCurves;
        curves_->button(lanes > most ? noCurve : chosenCurve_)->setChecked(true);
        // Bars gain nothing from more height, while a curve does.
        auto* column = static_cast<QBoxLayout*>(gantt_->parentWidget()->layout());
        column->setStretchFactor(gantt_, 1 + static_cast<int>(std::clamp<std::size_t>(lanes, 1, 4)));
        column->setStretchFactor(speed_, 6);
    }
    // It only grows, so that the drawing does not shift with every digit of an energy.
    TimeView& view = workspace_.timeView();
    const int needed = std::max(gantt_->naturalGutter(), speed_->isHidden() ? 0 : speed_->naturalGutter());
    view.setGutter(std::clamp(qCeil(needed / workspace_.theme().scale), view.gutter(), widestGutter));
}

void SchedulePage::startAfresh() {
    const Instance& instance = workspace_.document().instance();
    setCurrentIndex(instance.kind == Kind::Network ? 1 : 0);
    // The drawing shares the gutter, and tasks are known by their names, which tend to be long.
    InstanceChart drawing;
    if (hasTasks(instance))
        drawing.setScene({workspace_.document().snapshot()});
    const int names = drawing.naturalGutter(TimeChart::Details::None);
    workspace_.timeView().setGutter(
        std::clamp(names + roomForLoads <= widestGutter ? names + roomForLoads : names, TimeView::usualGutter,
                   widestGutter));
    lanes_.reset();
    makeRoom();
    arrows_->setVisible(instance.kind == Kind::JobShop);
    if (instance.kind != Kind::JobShop)
        arrows_->setChecked(false);
    for (Chart* chart : charts())
        chart->fit();
    const Scene drawn = hasTasks(instance) ? Scene{workspace_.document().snapshot()} : workspace_.scene();
    if (const Range busy = busyExtentOf(drawn); busy != extentOf(instance))
        workspace_.timeView().setRange(busy.padded(0.015));
}

} // namespace rubato::ui
