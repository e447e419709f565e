#include "ui/window/work_area.h"

#include "ui/charts/statistics/rounding_view.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/editors/fields/instance_table.h"
#include "ui/editors/find_bar.h"
#include "ui/editors/instance_editor.h"
#include "ui/export/export_dialog.h"
#include "ui/export/views.h"
#include "ui/teaching/lessons/lesson_panel.h"
#include "ui/teaching/pages/challenge_page.h"
#include "ui/teaching/teaching.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"
#include "ui/window/panels/arithmetic_panel.h"
#include "ui/window/panels/notice_bar.h"
#include "ui/window/panels/page_stack.h"
#include "ui/window/panels/result_panel.h"
#include "ui/window/panels/side_panel.h"
#include "ui/window/panels/solve_bar.h"
#include "ui/window/session/appearance.h"
#include "ui/window/session/session.h"

#include <QActionGroup>
#include <QApplication>
#include <QSplitter>

namespace rubato::ui {
namespace {

constexpr int usualSideWidth = 328;
constexpr int lessonSideWidth = 400;
constexpr int resultOnlySideWidth = 240;
constexpr double largestSideShare = 0.3;
constexpr double usualEditorShare = 0.4;

QSplitter* makeSplitter(Qt::Orientation orientation) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    return splitter;
}

} // namespace

WorkArea::WorkArea(Session& session, QWidget* window)
    : QWidget(window), session_(session), teaching_(new Teaching(session.workspace, window)),
      solveBar_(new SolveBar(session.workspace)), findBar_(new FindBar(session.workspace.document(), this)),
      editor_(new InstanceEditor(session.workspace.document(), session.workspace.timeView())),
      pages_(new PageStack(session.workspace, teaching_->pages())),
      side_(new SidePanel(session, teaching_->lessonPanel())), rows_(makeSplitter(Qt::Vertical)),
      columns_(makeSplitter(Qt::Horizontal)) {
    teaching_->setParent(this);
    assemble();
    connectEditor();
    connectTeaching();

    enlargePages_ =
        makeEnlarger("chevron-up", tr("Enlarge the &Charts"), tr("Hide the drawing, or show it again"));
    enlargeDrawing_ =
        makeEnlarger("chevron-down", tr("Enlarge the &Drawing"), tr("Hide the charts, or show them again"));
    auto* either = new QActionGroup(this);
    either->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    either->addAction(enlargePages_);
    either->addAction(enlargeDrawing_);
    connect(pages_, &PageStack::viewChosen, this, [this] {
        enlargeDrawing_->setChecked(false);
        shareRoom();
    });
}

std::vector<Chart*> WorkArea::visibleCharts() const {
    std::vector<Chart*> charts;
    for (const QWidget* part : std::initializer_list<const QWidget*>{editor_, pages_, side_})
        for (Chart* chart : part->findChildren<Chart*>())
            if (chart->isVisible())
                charts.push_back(chart);
    return charts;
}

std::pair<std::vector<FigureChoice>, int> WorkArea::figures() const {
    Workspace& workspace = session_.workspace;
    const Snapshot edited = workspace.document().snapshot();
    const Scene scene = workspace.scene().solution ? workspace.scene() : sceneOf(edited, nullptr);
    const Kind kind = scene.instance->kind;
    View likest = kind == Kind::Network ? View::Routes : View::Gantt;
    if (!scene.solution || enlargeDrawing_->isChecked())
        likest = View::Instance;
    else if (pages_->currentView() == u"rounding")
        likest = View::Distribution;
    else if (scene.isPartitioned() && pages_->currentView() != u"schedule")
        likest = View::Plan;

    std::vector<FigureChoice> choices = teaching_->figures();
    const std::vector<View> views = viewsOf(kind, scene.isPartitioned());
    const auto suggested = choices.empty() ? std::ranges::find(views, likest) - views.begin() : 0;
    const std::vector<Chart*> shown = visibleCharts();
    for (FigureChoice& choice : choices)
        choice.warning = warningOnResult();
    std::vector<FigureChoice> ofViews = figureChoices(
        scene, session_.file.baseName(), {shown.begin(), shown.end()}, workspace.options(), edited);
    for (std::size_t view = 0; view < views.size(); ++view) {
        if (needOf(views[view], kind) == Need::Solution)
            ofViews[view].warning = warningOnResult();
        choices.push_back(std::move(ofViews[view]));
    }
    return {std::move(choices), static_cast<int>(suggested)};
}

QString WorkArea::topic() const {
    const QString view = pages_->currentView();
    if (const auto* page = pages_->findChild<TeachingPage*>(view))
        return page->topic();
    return view == pages_->rounding().objectName() ? pages_->rounding().topic() : QString();
}

QString WorkArea::warningOnResult() const {
    const Workspace& workspace = session_.workspace;
    if (!workspace.scene().solution || workspace.isSettled())
        return {};
    return workspace.isStale() ? tr("This result is out of date: it does not answer the instance and the "
                                    "options as they are now.")
                               : tr("Solving has not finished, so this is only the best result so far.");
}

void WorkArea::fitCharts() {
    for (Chart* chart : visibleCharts())
        chart->fit();
}

void WorkArea::focusNextPart() {
    QList<QWidget*> parts{solveBar_, findBar_, editor_, pages_, side_};
    parts.removeIf([](const QWidget* part) { return !part->isVisible(); });
    const auto current = std::ranges::find_if(
        parts, [](const QWidget* part) { return part->isAncestorOf(QApplication::focusWidget()); });
    focusFirstIn(current == parts.end() || *current == parts.last() ? parts.first() : *std::next(current));
}

void WorkArea::focusTableFilter() {
    side_->showTab(SidePanel::Tab::Table);
    side_->findChild<InstanceTable*>()->focusFilter();
}

void WorkArea::setSizes(const WindowLayout& sizes) {
    sizes_ = sizes;
    shareRoom();
}

void WorkArea::resizeEvent(QResizeEvent* /*event*/) {
    shareRoom();
}

void WorkArea::showEvent(QShowEvent* /*event*/) {
    shareRoom();
}

void WorkArea::assemble() {
    tightColumn(this, {solveBar_, new NoticeBar(session_.notices, this), findBar_, {columns_, 1}});
    rows_->addWidget(editor_);
    rows_->addWidget(pages_);
    columns_->addWidget(rows_);
    columns_->addWidget(side_);
    columns_->setStretchFactor(0, 1);
    connect(rows_, &QSplitter::splitterMoved, this, [this] { sizes_.editorHeight = editor_->height(); });
    connect(columns_, &QSplitter::splitterMoved, this,
            [this] { sizes_.sideWidth = qRound(side_->width() / session_.workspace.theme().scale); });
}

void WorkArea::connectEditor() {
    const Workspace* workspace = &session_.workspace;
    keepThemed(editor_, *workspace);
    const auto showScene = [this, workspace] { editor_->setScene(workspace->scene()); };
    connect(workspace, &Workspace::themeChanged, this, &WorkArea::shareRoom);
    connect(workspace, &Workspace::sceneChanged, this, showScene);
    connect(editor_, &InstanceEditor::message, &session_.notices, &Notices::mentioned);
    connect(workspace, &Workspace::statusChanged, this,
            [this, workspace] { editor_->timelineChart().setOverload(workspace->failure().overload); });
    connect(&session_.workspace.document(), &Document::revealed, this, [this](const Place& place) {
        if (place.key == "levels")
            pages_->showView(QStringLiteral("power"));
        else
            enlargePages_->setChecked(false);
    });
    connect(workspace, &Workspace::replaced, this, [this] { editor_->chart()->setFocus(); });
    showScene();
}

void WorkArea::connectTeaching() {
    RoundingView* rounding = &pages_->rounding();
    connect(teaching_, &Teaching::viewRequested, this,
            [this, rounding](const QString& view, const QString& topic) {
                if (view == rounding->objectName())
                    rounding->showTopic(topic);
                pages_->showView(view);
            });
    connect(rounding, &RoundingView::drewCollision, teaching_, &Teaching::recordCollision);
    connect(teaching_->lessonPanel(), &LessonPanel::lessonChanged, this, [this] {
        side_->setHasLesson(teaching_->hasLesson());
        if (teaching_->hasLesson()) {
            enlargePages_->setChecked(false);
            enlargeDrawing_->setChecked(false);
        }
        present(presenting_);
    });
    connect(pages_, &PageStack::viewChosen, this, &WorkArea::followPage);
    connect(rounding, &RoundingView::ownAnswerChanged, this, &WorkArea::followPage);
    for (const TeachingPage* page : pages_->findChildren<TeachingPage*>())
        connect(page, &TeachingPage::ownAnswerChanged, this, &WorkArea::followPage);
    connect(teaching_->presentAction(), &QAction::toggled, this, &WorkArea::present);
    connect(teaching_, &Teaching::timeCursorChanged, this,
            [this](std::optional<double> time) { editor_->timelineChart().setTimeCursor(time); });
}

void WorkArea::followPage() {
    const QString view = pages_->currentView();
    const auto* page = pages_->findChild<TeachingPage*>(view);
    const RoundingView& rounding = pages_->rounding();
    side_->arithmetic().setScene(page                            ? page->ownAnswer()
                                 : view == rounding.objectName() ? rounding.ownAnswer()
                                                                 : std::nullopt);
    side_->result().setCompeting(qobject_cast<const ChallengePage*>(page) != nullptr);
}

QAction* WorkArea::makeEnlarger(const QString& iconName, const QString& text, const QString& tip) {
    auto* action = new QAction(icon(iconName), text, this);
    action->setToolTip(tip);
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, &WorkArea::shareRoom);
    pages_->addTool(action);
    return action;
}

void WorkArea::present(bool presenting) {
    presenting_ = presenting;
    // A lesson's task may call for any control.
    const bool hidesControls = presenting && !teaching_->hasLesson();
    side_->setPresenting(hidesControls);
    editor_->setToolStripVisible(!hidesControls);
    shareRoom();
}

bool WorkArea::pageNeedsAll() const {
    if (!presenting_ || teaching_->hasLesson())
        return false;
    // Nobody can follow the steps, or assign jobs, without seeing the jobs. A network is on every page.
    const QString view = pages_->currentView();
    const bool hasJobs = session_.workspace.document().instance().kind != Kind::Network;
    return view != u"schedule" && view != u"plan" &&
           !(hasJobs && (view == u"play" || view == u"steps" || view == u"challenge"));
}

void WorkArea::shareRoom() {
    if (!enlargeDrawing_)
        return;
    editor_->setVisible(enlargeDrawing_->isChecked() || !(enlargePages_->isChecked() || pageNeedsAll()));
    teaching_->setDrawingHidden(presenting_ && editor_->isHidden());
    pages_->setFolded(enlargeDrawing_->isChecked());

    const Theme& theme = session_.workspace.theme();
    int side =
        sizes_.sideWidth > 0
            ? theme.px(sizes_.sideWidth)
            : std::min(theme.px(teaching_->hasLesson() && !presenting_ ? lessonSideWidth : usualSideWidth),
                       qRound(width() * largestSideShare));
    if (presenting_ && !teaching_->hasLesson())
        side = theme.px(resultOnlySideWidth);
    columns_->setSizes({std::max(1, width() - side), side});
    const int room = columns_->height();
    const int drawing = enlargeDrawing_->isChecked() ? room
                        : sizes_.editorHeight > 0    ? sizes_.editorHeight
                                                     : qRound(room * usualEditorShare);
    rows_->setSizes({drawing, std::max(1, room - drawing)});
}

} // namespace rubato::ui
