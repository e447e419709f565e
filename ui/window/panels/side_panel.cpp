#include "ui/window/panels/side_panel.h"

#include "ui/editors/fields/instance_table.h"
#include "ui/editors/fields/problem_list.h"
#include "ui/editors/fields/selection_panel.h"
#include "ui/widgets/parts.h"
#include "ui/window/panels/arithmetic_panel.h"
#include "ui/window/panels/heading.h"
#include "ui/window/panels/result_panel.h"
#include "ui/window/session/appearance.h"
#include "ui/window/session/session.h"

#include <QTabBar>
#include <QTabWidget>

namespace rubato::ui {
namespace {

constexpr int leastWidth = 260;
constexpr int leastTabsHeight = 90;
constexpr int leastHeightWithHeading = 440;
constexpr int leastHeightWithSteps = 600;

} // namespace

SidePanel::SidePanel(Session& session, QWidget* lessonPanel, QWidget* parent)
    : QWidget(parent), heading_(new QWidget), result_(new ResultPanel(session.workspace)),
      arithmetic_(new ArithmeticPanel(session.workspace, this)), tabs_(new QTabWidget),
      tabsRule_(frame("rule")) {
    setMinimumWidth(leastWidth);
    tightColumn(heading_, {new Heading(session), frame("rule")});
    tightColumn(this, {heading_,
                       result_,
                       tabsRule_,
                       {tabs_, 1},
                       arithmetic_,
                       inRow({result_->convergence()}, 0, QMargins(12, 0, 12, 0))})
        ->addStretch(0);
    tabs_->setMinimumHeight(leastTabsHeight);
    tabs_->setObjectName("sideTabs");
    tabs_->tabBar()->setAccessibleName(tr("Side panels"));

    Workspace& workspace = session.workspace;
    auto* selection = new SelectionPanel(workspace.document());
    auto* table = new InstanceTable(workspace.document());
    auto* problems = new ProblemList(workspace.document());
    addTab(lessonPanel, tr("Lesson"), tr("The text of the lesson, and something to try"));
    addTab(selection, tr("Selection"), tr("The numbers of what is selected"));
    addTab(table, tr("Table"), tr("The whole instance, to edit by keyboard"));
    addTab(problems, {}, tr("What keeps the instance from being solved"));

    const auto showCount = [this](int count) {
        tabs_->setTabText(static_cast<int>(Tab::Problems),
                          count > 0 ? tr("Problems (%L1)").arg(count) : tr("Problems"));
    };
    connect(problems, &ProblemList::countChanged, this, showCount);
    connect(problems, &ProblemList::overloadClicked, &workspace, &Workspace::revealFailure);
    connect(&workspace, &Workspace::statusChanged, problems,
            [problems, &workspace] { problems->setFailure(workspace.failure()); });
    showCount(problems->count());
    keepThemed(selection, workspace);
    keepThemed(table, workspace);
    keepThemed(problems, workspace);
    setHasLesson(false);
}

void SidePanel::showTab(Tab tab) {
    show();
    tabs_->setCurrentIndex(static_cast<int>(tab));
    focusFirstIn(tabs_->currentWidget());
}

void SidePanel::setHasLesson(bool hasLesson) {
    hasLesson_ = hasLesson;
    arrange();
    tabs_->setCurrentIndex(static_cast<int>(hasLesson ? Tab::Lesson : Tab::Selection));
    if (hasLesson && parentWidget())
        show();
}

void SidePanel::setPresenting(bool presenting) {
    presenting_ = presenting;
    arrange();
}

void SidePanel::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void SidePanel::addTab(QWidget* page, const QString& title, const QString& tip) {
    tabs_->setTabToolTip(tabs_->addTab(page, title), tip);
}

void SidePanel::arrange() {
    heading_->setVisible(!hasLesson_ && height() >= leastHeightWithHeading);
    result_->setCompact(hasLesson_);
    arithmetic_->setCompact(hasLesson_ || height() < leastHeightWithSteps);
    tabs_->setTabVisible(static_cast<int>(Tab::Lesson), hasLesson_);
    tabs_->setVisible(!presenting_);
    tabsRule_->setVisible(!presenting_);
}

} // namespace rubato::ui
