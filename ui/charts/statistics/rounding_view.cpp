#include "ui/charts/statistics/rounding_view.h"

#include "engine/base/basics.h"
#include "ui/arithmetic/draw_account.h"
#include "ui/arithmetic/program.h"
#include "ui/charts/network/route_chart.h"
#include "ui/charts/statistics/chance_chart.h"
#include "ui/charts/statistics/histogram_chart.h"
#include "ui/charts/statistics/rounding_panes.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/statement_list.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QToolButton>

namespace rubato::ui {

RoundingView::RoundingView(QWidget* parent)
    : QWidget(parent), histogram_(new HistogramChart), program_(new StatementList), chances_(new ChanceChart),
      account_(new StatementList), gantt_(new GanttChart), routes_(new RouteChart), side_(new QWidget),
      panes_(new QStackedWidget), choices_(new QButtonGroup(this)),
      again_(new QPushButton(tr("Draw again"))) {
    program_->setObjectName("program");
    auto* scroller = new QScrollArea;
    scroller->setWidget(program_);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setAccessibleName(tr("The program that was solved"));
    panes_->addWidget(scroller);
    panes_->addWidget(chances_);
    panes_->addWidget(makeDrawPane());
    panes_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    QBoxLayout* column = tightColumn(side_);
    column->addWidget(panes_, 1);
    QBoxLayout* controls = addControlRow(column);
    choices_->addButton(addSegment(controls, tr("Program"), tr("The program that was solved")), Program);
    choices_->addButton(addSegment(controls, tr("Chances"),
                                   tr("Each job's or demand's chances, and how often each was drawn")),
                        Chances);
    choices_->addButton(
        addSegment(controls, tr("One draw"), tr("What each job or demand drew, with the collisions marked")),
        Drawn);
    choices_->addButton(
        addSegment(controls, tr("Merged"),
                   tr("That draw as a schedule: jobs that collide take turns, and run faster")),
        Merged);
    choices_->button(Program)->setChecked(true);
    controls->addStretch(1);
    controls->addWidget(again_);
    const QKeySequence keys(Qt::CTRL | Qt::SHIFT | Qt::Key_D);
    again_->setObjectName("drawAgain");
    again_->setToolTip(tr("Make a fresh draw from the same chances. The answer stays as it is. (%1)")
                           .arg(keys.toString(QKeySequence::NativeText)));
    clickOn(keys, again_);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(histogram_, 12);
    row->addWidget(side_, 13);

    connect(histogram_, &HistogramChart::drawPicked, this, &RoundingView::pickDraw);
    connect(again_, &QPushButton::clicked, this, &RoundingView::drawAgain);
    connect(choices_, &QButtonGroup::idClicked, this, [this](int pane) {
        wanted_ = static_cast<Pane>(pane);
        showPane();
    });
    setScene({});
}

QWidget* RoundingView::makeDrawPane() {
    auto* pane = new QWidget;
    account_->setObjectName("account");
    QBoxLayout* column = tightColumn(pane);
    column->addWidget(account_);
    for (Chart* chart : std::initializer_list<Chart*>{gantt_, routes_}) {
        chart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        column->addWidget(chart, 1);
    }
    return pane;
}

std::vector<Chart*> RoundingView::charts() const {
    return {histogram_, chances_, gantt_, routes_};
}

std::vector<Chart*> RoundingView::visibleCharts() const {
    std::vector<Chart*> shown = charts();
    std::erase_if(shown, [this](const Chart* chart) { return !chart->isVisibleTo(this); });
    return shown;
}

void RoundingView::setScene(const Scene& scene) {
    histogram_->setScene(scene);
    chances_->setScene(scene);
    picked_.reset();
    const bool isNetwork = scene.instance && scene.instance->kind == Kind::Network;
    gantt_->setVisible(!isNetwork);
    routes_->setVisible(isNetwork);
    choices_->button(Chances)->setVisible(chances_->message().isEmpty());
    choices_->button(Drawn)->setVisible(scene.canRedraw());
    choices_->button(Merged)->setVisible(scene.canRedraw() && !isNetwork);
    again_->setVisible(scene.canRedraw());
    again_->setEnabled(scene.canRedraw());
    side_->setVisible(hasProgram(scene));

    // A large draw takes time, which a hidden page must not cost a drag.
    if (isVisible())
        showPane();
}

QString RoundingView::topic() const {
    return QString::fromUtf8(roundingPaneNames.at(wanted_));
}

void RoundingView::showTopic(const QString& topic) {
    const auto found = std::ranges::find(roundingPaneNames, topic.toStdString());
    wanted_ =
        found == roundingPaneNames.end() ? Program : static_cast<Pane>(found - roundingPaneNames.begin());
    freshDraws_ = 0;
    if (isVisible())
        showPane();
}

void RoundingView::showEvent(QShowEvent* /*event*/) {
    showPane();
}

void RoundingView::setTheme(const Theme& theme) {
    for (Chart* chart : charts())
        chart->setTheme(theme);
    program_->setTheme(theme);
    account_->setTheme(theme);
}

void RoundingView::setSelection(Selection* selection) {
    for (Chart* chart : charts())
        chart->setSelection(selection);
}

void RoundingView::setDimmed(bool dimmed) {
    for (Chart* chart : charts())
        chart->setDimmed(dimmed);
    program_->setEnabled(!dimmed);
    account_->setEnabled(!dimmed);
}

void RoundingView::drawAgain() {
    ++freshDraws_;
    picked_.reset();
    turnToDraw();
    if (collides_)
        emit drewCollision();
}

void RoundingView::pickDraw(int draw) {
    picked_ = draw;
    turnToDraw();
}

void RoundingView::turnToDraw() {
    if (choices_->checkedId() != Merged)
        wanted_ = Drawn;
    showPane();
}

void RoundingView::showPane() {
    const Pane pane = choices_->button(wanted_)->isHidden() ? Program : wanted_;
    choices_->button(pane)->setChecked(true);
    panes_->setCurrentIndex(std::min<int>(pane, Drawn));
    if (pane >= Drawn)
        return showDraw(pane == Merged);
    picked_.reset();
    draw_.reset();
    emit ownAnswerChanged();
    histogram_->pointAt({});
    if (pane == Program)
        program_->setStatements(programOf(histogram_->scene()));
}

void RoundingView::showDraw(bool merged) {
    const Scene& scene = histogram_->scene();
    if (!picked_)
        freshDraws_ = std::max(freshDraws_, 1);
    const int draw = picked_.value_or(sizeOf(scene.solution->rounding->energies) + freshDraws_ - 1);
    const Sample sample = scene.solution->insight->redraw(draw);
    collides_ = !sample.collisions.empty();
    if (!picked_)
        histogram_->pointAt(sample.fits ? std::optional(sample.energy) : std::nullopt);
    const Scene inTurn = scene.withDraw(sample, true);
    draw_ = {sample.fits ? inTurn : Scene(),
             picked_ ? tr("Draw %L1").arg(draw + 1) : tr("Fresh draw %L1").arg(freshDraws_)};
    emit ownAnswerChanged();
    account_->setStatements(accountOf(scene, sample, draw_->name));
    gantt_->setHeightFromSpeed(merged);
    (routes_->isHidden() ? static_cast<Chart*>(gantt_) : routes_)
        ->setScene(merged ? inTurn : scene.withDraw(sample, false));
}

} // namespace rubato::ui
