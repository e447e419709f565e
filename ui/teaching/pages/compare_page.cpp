#include "ui/teaching/pages/compare_page.h"

#include "engine/base/basics.h"
#include "engine/model/names.h"
#include "ui/base/numbers.h"
#include "ui/charts/answer_view.h"
#include "ui/charts/timeline/time_chart.h"
#include "ui/document/workspace.h"
#include "ui/teaching/pages/ladder_view.h"
#include "ui/teaching/pages/ladders.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QDeadlineTimer>
#include <QEvent>
#include <QHeaderView>
#include <QTableWidget>

namespace rubato::ui {
namespace {

/// The narrowest at which a chart of this instance can be read, before Theme::scale.
int leastChartWidth(const Instance& instance) {
    return instance.kind == Kind::Network ? 400 : instance.processors.size() > 1 ? 290 : 200;
}

QString briefly(const Table::Cell& cell, bool isBound) {
    const auto* number = std::get_if<double>(&cell);
    return !number ? displayText(cell) : isBound ? formatBound(*number) : formatNumber(*number);
}

} // namespace

ComparePage::ComparePage(Workspace& workspace, QWidget* parent)
    : TeachingPage(workspace, parent),
      compared_(addChooser(tr("What to compare"), tr("What to put side by side"), namesOf(Compared{}))),
      question_(paragraph({}, "muted")), table_(new QTableWidget(this)), row_(new QHBoxLayout),
      sideBySide_(new QWidget(this)), ladder_(new LadderView(this)), timeView_(new TimeView(this)) {
    setObjectName("compare");
    setWindowTitle(tr("Compare"));
    setStatusTip(tr("Put variants, methods or online rules side by side on this instance"));
    compared_->addItems({tr("Variants"), tr("Methods"), tr("Online rules"), tr("Schedulers"), tr("Chips")});
    controls().addWidget(question_, 1);

    table_->setAccessibleName(tr("Results of the comparison"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setFrameShape(QFrame::NoFrame);
    table_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->verticalHeader()->hide();
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setSectionsClickable(false);
    table_->horizontalHeader()->setHighlightSections(false);
    table_->horizontalHeader()->setTextElideMode(Qt::ElideRight);
    tightColumn(sideBySide_,
                {inRow({table_}, -1, QMargins(pageMargin, 0, pageMargin, controlGap)), {row_, 1}});
    addTo(body(), {{sideBySide_, 1}, {ladder_, 1}});
    ladder_->hide();

    connect(compared_, &QComboBox::currentIndexChanged, this, &ComparePage::invalidate);
    connect(table_, &QTableWidget::currentCellChanged, this, &ComparePage::showColumns);
    connect(&workspace, &Workspace::replaced, timeView_, &TimeView::fit);
    connect(&workspace, &Workspace::replaced, this, [this] {
        clicked_ = -1;
        wasPlan_ = false;
        followWorkspace();
    });
    connect(&workspace, &Workspace::sceneChanged, this, &ComparePage::followWorkspace);
    connect(&ladder_->chart(), &LadderChart::currentChanged, this, &ComparePage::ownAnswerChanged);
}

bool ComparePage::showsLadder() const {
    return !ladder_->isHidden();
}

void ComparePage::followWorkspace() {
    const Scene& scene = workspace().scene();
    const bool isPlan = workspace().variant() == Variant::Partitioned;
    if (!std::exchange(wasPlan_, isPlan) && isPlan &&
        compared_->currentIndex() < static_cast<int>(Compared::Schedulers))
        compared_->setCurrentIndex(static_cast<int>(Compared::Schedulers));
    const auto opened = scene.isForeign ? scene.solution : nullptr;
    if (std::exchange(opened_, opened) != opened && showsLadder())
        invalidate();
}

std::optional<NamedScene> ComparePage::ownAnswer() const {
    if (showsLadder()) {
        const Rung* rung = ladder_->chart().current();
        return rung && rung->scene.solution ? std::optional(NamedScene{rung->scene, rung->name})
                                            : std::nullopt;
    }
    if (clicked_ < 0 || clicked_ >= sizeOf(comparison_.runs))
        return {};
    return NamedScene{comparison_.runs[clicked_], comparison_.nameOfRun(clicked_)};
}

bool ComparePage::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseButtonPress) {
        clicked_ = static_cast<int>(std::ranges::find(columns_, watched->parent(), &Column::view) -
                                    columns_.begin());
        emit ownAnswerChanged();
    }
    return false;
}

QString ComparePage::question(Compared compared) {
    if (compared == Compared::Variants)
        return tr("What does it cost to forbid migration or preemption?");
    if (compared == Compared::Methods)
        return tr("How near does each method come to the optimum?");
    if (compared == Compared::Schedulers)
        return tr(
            "What does the best plan save, and what could any scheduler? Click a rung to see its plan.");
    if (compared == Compared::Chips)
        return tr("Which chip does the same work with the least power? Click one to see its plan.");
    return tr("What does it cost not to know the future?");
}

Compared ComparePage::chooseApplicable(const Instance& instance) {
    for (int entry = 0; entry < compared_->count(); ++entry) {
        const auto compared = static_cast<Compared>(entry);
        compared_->describe(entry, question(compared), QString::fromStdString(whyNot(instance, compared)));
    }
    const QSignalBlocker quiet(compared_);
    if (!compared_->isAvailable(compared_->currentIndex()))
        compared_->setCurrentIndex(static_cast<int>(Compared::Methods));
    return static_cast<Compared>(compared_->currentIndex());
}

void ComparePage::refresh() {
    const Snapshot instance = workspace().document().snapshot();
    const Compared compared = chooseApplicable(*instance);
    question_->setText(question(compared));
    ladder_->setVisible(compared >= Compared::Schedulers);
    sideBySide_->setVisible(!showsLadder());
    if (showsLadder())
        return climbLadder(compared);
    compute([=, this, options = workspace().options()](const BackgroundWorker::Job& job) {
        const QDeadlineTimer slow(patience);
        Comparison comparison{.compared = compared};
        for (const SolveOptions& run : runsToCompare(*instance, options, compared)) {
            ComparedRun result = solveToCompare(*instance, run, {.cancel = job.cancel});
            if (result.solution)
                comparison.add(instance, std::move(*result.solution));
            else if (comparison.runs.empty()) // Without the yardstick there is nothing to compare with.
                throw Error(Failure::Unsolved, result.reason);
            else if (!job.cancel.stop_requested())
                comparison.misses.push_back(run);
            if (job.cancel.stop_requested())
                break;
            if (slow.hasExpired())
                job.post([=, this] { setComparison(comparison); });
        }
        job.post([=, this] { setComparison(comparison); });
    });
}

void ComparePage::climbLadder(Compared compared) {
    const bool isOpened = workspace().scene().isForeign && !workspace().isStale();
    compute([this, compared, tasks = workspace().document().snapshot(), options = workspace().options(),
             opened = isOpened ? workspace().scene() : Scene()](const BackgroundWorker::Job& job) {
        job.post([this, ladder = compared == Compared::Chips
                                     ? ladderOfChips(tasks, options, job.cancel)
                                     : ladderOfSchedulers(tasks, options, opened, job.cancel)] {
            ladder_->chart().setLadder(ladder);
            setExplanation({});
        });
    });
}

void ComparePage::addColumn() {
    auto* frame = new QWidget(this);
    const Column column{frame, plainLabel({}, "strong"), new AnswerView(frame)};
    column.heading->setAlignment(Qt::AlignCenter);
    column.view->showCoresOfPlans();
    column.view->setTimeView(timeView_);
    for (Chart* chart : column.view->findChildren<Chart*>()) {
        adopt(*chart);
        chart->installEventFilter(this);
    }
    tightColumn(frame, {column.heading, {column.view, 1}});
    // Equal axes need equal widths, whatever the headings say.
    frame->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    row_->addWidget(frame, 1);
    columns_.push_back(column);
}

void ComparePage::setComparison(Comparison comparison) {
    comparison_ = std::move(comparison);
    while (columns_.size() < comparison_.runs.size())
        addColumn();
    std::vector<Chart*> charts;
    for (int run = 0; run < sizeOf(comparison_.runs); ++run) {
        const Column& column = columns_[run];
        column.heading->setText(comparison_.nameOfRun(run));
        column.view->setScene(comparison_.runs[run]);
        column.view->chart().setAccessibleDescription(comparison_.heading(run));
        charts.push_back(&column.view->chart());
    }
    Chart::equalize(charts);
    if (const auto* first = charts.empty() ? nullptr : qobject_cast<const TimeChart*>(charts.front()))
        timeView_->setGutter(first->naturalGutter(TimeChart::Details::FirstPart));
    fillTable();
    showColumns();
    setExplanation({});
    emit ownAnswerChanged();
}

int ComparePage::runOfWindow() const {
    const auto found = std::ranges::find_if(comparison_.runs, [this](const Scene& run) {
        return comparison_.compared == Compared::Variants
                   ? run.solution->variant == workspace().variant()
                   : run.solution->method == workspace().options().method;
    });
    if (found != comparison_.runs.begin() && found != comparison_.runs.end())
        return static_cast<int>(found - comparison_.runs.begin());
    return comparison_.compared == Compared::Variants ? 1 : sizeOf(comparison_.runs) - 1;
}

void ComparePage::showColumns() {
    const int runs = sizeOf(comparison_.runs);
    if (runs == 0 || showsLadder())
        return;
    const int room = width() / workspace().theme().px(leastChartWidth(*comparison_.runs.front().instance));
    // The yardstick stays. Beside it stand the current run and as many before it as fit.
    const int others = std::max(1, room - 1);
    const int current = table_->currentRow() > 0 ? std::min(table_->currentRow(), runs - 1) : runOfWindow();
    const int first = std::max(1, current - others + 1);
    for (int run = 0; run < sizeOf(columns_); ++run)
        columns_[run].frame->setVisible(run == 0 || (run >= first && run < std::min(first + others, runs)));
    question_->setText(others + 1 < runs ? tr("Pick a row to see its chart beside the first.")
                                         : question(comparison_.compared));
}

void ComparePage::resizeEvent(QResizeEvent* event) {
    TeachingPage::resizeEvent(event);
    showColumns();
}

void ComparePage::fillTable() {
    const Table table = comparison_.table(comparison_.unit());
    table_->setRowCount(sizeOf(table.rows));
    table_->setColumnCount(sizeOf(table.columns));
    for (int column = 0; column < sizeOf(table.columns); ++column) {
        const auto makeItem = [column](const QString& text) {
            auto* item = new QTableWidgetItem(text);
            item->setTextAlignment(Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight));
            return item;
        };
        table_->setHorizontalHeaderItem(column, makeItem(table.columns[column].title));
        table_->horizontalHeaderItem(column)->setToolTip(table.columns[column].title);
        for (int row = 0; row < sizeOf(table.rows); ++row)
            table_->setItem(row, column,
                            makeItem(briefly(table.rows[row][column], table.columns[column].isBound)));
    }
    const int rowHeight = workspace().theme().px(21);
    table_->verticalHeader()->setMinimumSectionSize(rowHeight);
    table_->verticalHeader()->setDefaultSectionSize(rowHeight);
    table_->setFixedHeight(table_->horizontalHeader()->sizeHint().height() + rowHeight * table_->rowCount());
}

void ComparePage::themeChanged() {
    fillTable();
    showColumns();
}

std::vector<FigureChoice> ComparePage::ownFigures() const {
    if (showsLadder())
        return {onlyFigure(tr("Ladder"), topic(), Figure(ladder_->chart()))};
    if (comparison_.runs.empty())
        return {};
    Figure plans;
    const int perRow = sizeOf(comparison_.runs) == 3 ? 1 : 2;
    for (int first = 0; first < sizeOf(comparison_.runs); first += perRow) {
        std::vector<const Chart*> charts;
        std::vector<QString> headings;
        for (int run = first; run < std::min(first + perRow, sizeOf(comparison_.runs)); ++run) {
            charts.push_back(&columns_[run].view->chart());
            headings.push_back(comparison_.heading(run));
        }
        plans.addRow(charts, headings);
    }
    LineChart bars;
    bars.setData(comparison_.bars());
    Figure energies(bars);
    plans.setTable(comparison_.table());
    energies.setTable(comparison_.table());
    const QString name = QString::fromUtf8(nameOf(comparison_.compared));
    return {onlyFigure(tr("Comparison, side by side"), name, plans),
            onlyFigure(tr("Comparison, as bars"), name + "-energy", energies)};
}

} // namespace rubato::ui
