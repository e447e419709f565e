#include "ui/window/panels/page_stack.h"

#include "ui/charts/plan/plan_chart.h"
#include "ui/charts/statistics/rounding_view.h"
#include "ui/charts/timeline/speed_chart.h"
#include "ui/document/workspace.h"
#include "ui/widgets/parts.h"
#include "ui/window/panels/plan_page.h"
#include "ui/window/panels/schedule_page.h"
#include "ui/window/session/appearance.h"

#include <QTabBar>
#include <QToolButton>

namespace rubato::ui {

PageStack::PageStack(Workspace& workspace, const QList<QWidget*>& furtherPages, QWidget* parent)
    : QWidget(parent), workspace_(workspace), header_(frame("header")), tabs_(new QTabBar),
      stack_(new QStackedWidget), plan_(new PlanPage(workspace)), schedule_(new SchedulePage(workspace)),
      rounding_(new RoundingView), pages_(QList<QWidget*>{plan_, schedule_, rounding_} + furtherPages) {
    header_->setLayout(inRow({{tabs_, 1}}, 2, QMargins(7, 0, 8, 0)));
    header_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    tabs_->setExpanding(false);
    tabs_->setAccessibleName(tr("Views of the solution"));
    tightColumn(this, {header_, {stack_, 1}});
    // Else the most demanding page would set the smallest size of the window, even while hidden.
    stack_->setMinimumSize(320, 160);

    schedule_->setObjectName("schedule");
    schedule_->setStatusTip(tr("The solution that was found"));
    rounding_->setObjectName("rounding");
    rounding_->setWindowTitle(tr("Rounding"));
    rounding_->setStatusTip(tr("What the random draws cost, and how they were drawn"));
    for (QWidget* page : pages()) {
        stack_->addWidget(page);
        tabs_->setTabToolTip(tabs_->addTab(page->windowTitle()), page->statusTip());
    }
    for (Chart* chart : chartsOfAnswer()) {
        chart->setSelection(&workspace.selection());
        keepThemed(chart, workspace);
    }
    keepThemed(rounding_, workspace);
    rounding_->setSelection(&workspace.selection());

    connect(tabs_, &QTabBar::currentChanged, stack_, &QStackedWidget::setCurrentIndex);
    connect(tabs_, &QTabBar::currentChanged, this, &PageStack::viewChosen);
    connect(tabs_, &QTabBar::tabBarClicked, this, &PageStack::viewChosen);
    connect(&workspace, &Workspace::replaced, this, &PageStack::nameScheduleTab);
    connect(&workspace, &Workspace::replaced, this, [this] {
        isPlan_ = false;
        followVariant();
    });
    connect(&workspace, &Workspace::optionsChanged, this, &PageStack::followVariant);
    connect(tabs_, &QTabBar::currentChanged, this,
            [this](int index) { tabs_->setTabVisible(0, isPlan_ || index == 0); });
    connect(&workspace, &Workspace::sceneChanged, this, &PageStack::showScene);
    connect(&workspace, &Workspace::statusChanged, this, &PageStack::showStatus);
    connect(&waiting_, &Debouncer::changed, this, &PageStack::showStatus);
    nameScheduleTab();
    followVariant();
    showScene();
}

void PageStack::followVariant() {
    const bool wasPlan = std::exchange(isPlan_, workspace_.variant() == Variant::Partitioned);
    if (isPlan_)
        tabs_->setTabVisible(0, true);
    if (isPlan_ ? !wasPlan && stack_->currentWidget() == schedule_ : stack_->currentWidget() == plan_)
        tabs_->setCurrentIndex(isPlan_ ? 0 : 1);
    tabs_->setTabVisible(0, isPlan_);
}

std::vector<Chart*> PageStack::chartsOfAnswer() const {
    std::vector<Chart*> charts = schedule_->charts();
    charts.push_back(&plan_->chart());
    return charts;
}

QString PageStack::currentView() const {
    return stack_->currentWidget()->objectName();
}

void PageStack::showView(const QString& name) {
    for (int index = 0; index < stack_->count(); ++index)
        if (stack_->widget(index)->objectName() == name) {
            tabs_->setCurrentIndex(index);
            emit viewChosen();
        }
}

void PageStack::setFolded(bool folded) {
    stack_->setVisible(!folded);
    setMaximumHeight(folded ? header_->sizeHint().height() : QWIDGETSIZE_MAX);
}

void PageStack::addTool(QAction* action) {
    header_->layout()->addWidget(buttonFor(action));
}

void PageStack::nameScheduleTab() {
    const bool isNetwork = workspace_.document().instance().kind == Kind::Network;
    schedule_->setWindowTitle(isNetwork ? tr("Routes") : tr("Schedule"));
    tabs_->setTabText(1, schedule_->windowTitle());
}

void PageStack::showScene() {
    for (Chart* chart : chartsOfAnswer()) {
        chart->setScene(workspace_.scene());
        chart->setFaults(workspace_.scene().faults());
    }
    schedule_->makeRoom();
    rounding_->setScene(workspace_.scene());
    waiting_.follow(false); // Charts that keep up with a drag are never quite current, yet not worth dimming.
    showStatus();
}

void PageStack::showStatus() {
    const bool isStale = workspace_.isStale();
    const bool isDue = workspace_.isSolving() && !workspace_.failure();
    waiting_.follow(isStale && isDue);
    const bool dimmed = isStale && (waiting_.hasLasted() || !isDue);

    QString placeholder;
    if (!workspace_.scene().solution)
        placeholder = isDue ? tr("Solving…") : tr("There is no solution to show.");
    for (Chart* chart : chartsOfAnswer()) {
        chart->setDimmed(dimmed);
        // Under the Gantt chart the curves need not repeat it.
        const bool repeats = !placeholder.isEmpty() && qobject_cast<SpeedChart*>(chart);
        chart->setPlaceholder(repeats ? QStringLiteral(" ") : placeholder);
    }
    rounding_->setDimmed(dimmed);
}

} // namespace rubato::ui
