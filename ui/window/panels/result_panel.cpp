#include "ui/window/panels/result_panel.h"

#include "engine/base/digits.h"
#include "engine/solve/relaxation_gap.h"
#include "engine/study/claims.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/base/units.h"
#include "ui/charts/statistics/convergence_chart.h"
#include "ui/document/workspace.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/parts.h"
#include "ui/window/panels/key_mender.h"
#include "ui/window/panels/result_words.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QResizeEvent>

#include <cmath>
#include <span>

namespace rubato::ui {
namespace {

constexpr int tickMilliseconds = 250;
constexpr int notesShown = 2;
constexpr int notesInTip = 12;
constexpr int faultsHeight = 150;
constexpr int mostFaultsListed = 200;
constexpr int convergenceHeight = 124;
constexpr std::size_t mostPlottedPoints = 300;
/// A shorter solve is over before anyone could watch it.
constexpr double watchableSeconds = 1;

QString nothing() {
    return QStringLiteral("–");
}

} // namespace

ResultPanel::ResultPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), caption_(plainLabel({}, "muted")),
      status_(plainLabel({}, "muted")), energy_(plainLabel({}, "display")), verdict_(paragraph()),
      details_(makeDetails()), notes_(paragraph({}, "small")),
      showCause_(new QPushButton(tr("Show the Cause"))), faults_(new QListWidget),
      activity_(new QProgressBar), convergence_(new ConvergenceChart(this)) {
    setAccessibleName(tr("Result"));
    caption_->setObjectName("whose");
    caption_->setWordWrap(true);

    energy_->setObjectName("energy");
    energy_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    verdict_->setObjectName("verdict");
    verdict_->setToolTip(tr("Every answer comes with prices that prove how much better any other could be"));
    notes_->setObjectName("notes");
    faults_->setObjectName("faults");
    faults_->setAccessibleName(tr("Faults of the solution"));
    faults_->setWordWrap(true);
    faults_->setSpacing(3);
    faults_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    faults_->setVerticalScrollMode(QListView::ScrollPerPixel);
    faults_->setMaximumHeight(faultsHeight);
    activity_->setRange(0, 0);
    activity_->setFixedWidth(48);
    activity_->setAccessibleName(tr("Solving…"));

    QBoxLayout* column =
        inColumn({inRow({{caption_, 1}, status_, activity_}, 8)}, 2, QMargins(16, 12, 16, 12));
    addTo(*column, {energy_, verdict_, details_, notes_, faults_, new KeyMender(workspace.document())});
    column->addWidget(showCause_, 0, Qt::AlignLeft);
    column->addStretch();
    setLayout(column);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    notes_->setContentsMargins(0, 4, 0, 6);

    refreshing_.setSingleShot(true);
    connect(&refreshing_, &QTimer::timeout, this, &ResultPanel::refresh);
    connect(&workspace, &Workspace::statusChanged, this, &ResultPanel::scheduleRefresh);
    connect(&workspace, &Workspace::sceneChanged, this, &ResultPanel::refresh);
    connect(&workspace, &Workspace::themeChanged, this, &ResultPanel::refresh);
    connect(&solving_, &Debouncer::changed, this, &ResultPanel::scheduleRefresh);
    connect(showCause_, &QPushButton::clicked, &workspace, &Workspace::revealFailure);
    connect(&workspace, &Workspace::sceneChanged, this, &ResultPanel::listFaults);
    connect(faults_, &QListWidget::itemClicked, this, &ResultPanel::revealFault);
    connect(faults_, &QListWidget::itemActivated, this, &ResultPanel::revealFault);
    for (const auto signal : {&Workspace::replaced, &Workspace::themeChanged})
        connect(&workspace, signal, this, [this] {
            setMinimumHeight(0);
            holdHeight();
        });
    listFaults();
    refresh();
}

QWidget* ResultPanel::convergence() const {
    return convergence_;
}

/// Its words change with every solve, and the forms below it must stay under the mouse. So it keeps room for
/// a longer verdict and for the notes, and if it ever needs more, it keeps that too.
void ResultPanel::holdHeight() {
    const int line = verdict_->fontMetrics().lineSpacing();
    const int usual = layout()->contentsMargins().top() + layout()->contentsMargins().bottom() +
                      energy_->sizeHint().height() +
                      (compact_ ? 3 * line : details_->sizeHint().height() + 7 * line);
    setMinimumHeight(std::max({minimumHeight(), usual, layout()->totalHeightForWidth(width())}));
}

void ResultPanel::resizeEvent(QResizeEvent* event) {
    if (event->oldSize().width() != width())
        setMinimumHeight(0);
    holdHeight();
}

void ResultPanel::setCompact(bool compact) {
    if (std::exchange(compact_, compact) != compact)
        setMinimumHeight(0);
    refresh();
}

void ResultPanel::setCompeting(bool competing) {
    competing_ = competing;
    refresh();
}

QString ResultPanel::whoseEnergy() const {
    const Scene& scene = workspace_.scene();
    if (workspace_.failure() || !scene.solution)
        return nameOfAnswer(workspace_.document().instance(), workspace_.variant());
    const QString name = nameOfAnswer(*scene.instance, scene.solution->variant);
    const bool isEnergy = !scene.isPartitioned() && !isIdeal(*scene.instance, scene.solution->variant);
    if (scene.isForeign)
        return isEnergy ? tr("The file's energy") : tr("%1, from the file").arg(name);
    if (const std::optional<Method> asked = scene.solution->insteadOf)
        return tr("%1 by %2, not by %3").arg(name, titleOf(scene.solution->method), titleOf(*asked));
    return competing_ && isEnergy ? tr("The solver's energy") : name;
}

QWidget* ResultPanel::makeDetails() {
    auto* details = new QWidget;
    details->setMinimumWidth(1); // Long numbers must not push the sentences out of a narrow panel.
    auto* grid = new QGridLayout(details);
    grid->setContentsMargins(0, 8, 0, 0);
    grid->setVerticalSpacing(1);
    grid->setHorizontalSpacing(14);
    bound_ = addDetail(grid, tr("Lower bound"), tr("No solution can use less energy than this"));
    bound_->setObjectName("bound");
    boundName_ = qobject_cast<QLabel*>(grid->itemAtPosition(0, 0)->widget());
    relaxation_ = addDetail(grid, tr("Relaxation"), tr("The energy if choices could be made in fractions"));
    time_ = addDetail(grid, tr("Time"), tr("How long solving took"));
    return details;
}

QLabel* ResultPanel::addDetail(QGridLayout* grid, const QString& name, const QString& tip) {
    const int column = grid->count() / 2;
    QLabel* value = plainLabel({}, "strong");
    value->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QLabel* caption = plainLabel(name, "small");
    caption->setWordWrap(true);
    caption->setAlignment(Qt::AlignBottom);
    for (const auto& [row, label] : {std::pair(0, caption), std::pair(1, value)}) {
        label->setToolTip(tip);
        grid->addWidget(label, row, column);
    }
    return value;
}

// Progress can come in bursts.
void ResultPanel::scheduleRefresh() {
    solving_.follow(workspace_.isSolving());
    if (std::exchange(pointCount_, workspace_.convergence().size()) != workspace_.convergence().size())
        sinceProgress_.start();
    refreshing_.start(0);
}

void ResultPanel::refresh() {
    caption_->setText(whoseEnergy());
    caption_->setToolTip(workspace_.variant() == Variant::Partitioned ? tr("What the chip draws on average")
                         : isIdeal(workspace_.document().instance(), workspace_.variant())
                             ? QString::fromStdString(idealInWords())
                             : tr("Power added up over time and processors, or the cost of all edges"));
    const SolveFailure& failure = workspace_.failure();
    const bool isFaulty = !failure && !workspace_.scene().faults().empty();
    if (failure)
        showFailure(failure);
    else if (isFaulty)
        showFaulty();
    else
        showSolution(workspace_.scene().solution.get());
    notes_->setVisible(!notes_->text().isEmpty());
    details_->setVisible(!failure && !isFaulty && !compact_);
    faults_->setVisible(isFaulty);
    showCause_->setVisible(failure && (failure.overload || failure.faults.front().place.part != Part::Whole));
    showStatus();
    showConvergence();
    holdHeight();
    if (solving_.hasLasted())
        refreshing_.start(tickMilliseconds);
}

void ResultPanel::showFailure(const SolveFailure& failure) {
    const std::vector<Fault>& faults = failure.faults;
    const auto others = std::ssize(faults) - 1;
    const bool isOpen = failure.overload && !failure.isProven;
    energy_->setText(!failure.overload ? nothing() : isOpen ? tr("None found") : tr("Too slow"));
    energy_->setToolTip({});
    verdict_->setText(firstLines({asSentence(faults.front().text())}, 1));
    restyle(verdict_, "role", isOpen ? "warning" : "danger");
    verdict_->setContentsMargins(0, 0, 0, 6);
    notes_->setText(others > 0 ? tr("Further problems: %L1").arg(others) : QString());
    notes_->setToolTip({});
}

void ResultPanel::showFaulty() {
    const Scene& scene = workspace_.scene();
    energy_->setText(tr("Not valid"));
    energy_->setToolTip({});
    verdict_->setText(tr("Faults: %L1. Click one to see its cause.").arg(scene.faults().size()));
    restyle(verdict_, "role", "danger");
    showNotes(*scene.solution);
}

void ResultPanel::listFaults() {
    const std::vector<Fault>& faults = workspace_.scene().faults();
    faults_->clear();
    for (const Fault& fault : std::span(faults).first(std::min<std::size_t>(faults.size(), mostFaultsListed)))
        faults_->addItem(asSentence(fault.text()));
}

void ResultPanel::revealFault(const QListWidgetItem* item) {
    Place place = workspace_.scene().faults()[faults_->row(item)].place;
    if (place.part == Part::Job && place.index >= 0)
        place.index = workspace_.scene().originOf(place.index);
    workspace_.document().reveal(place);
}

void ResultPanel::showSolution(const Solution* solution) {
    verdict_->setContentsMargins({});
    boundName_->setText(tr("Lower bound"));
    bound_->setToolTip(boundName_->toolTip());
    if (!solution) {
        for (QLabel* label : {energy_, bound_, relaxation_, time_})
            label->setText(nothing());
        verdict_->setText(workspace_.isSolving() ? tr("Looking for a first solution") : tr("Not solved yet"));
        restyle(verdict_, "role", "muted");
        notes_->clear();
        return;
    }
    const Solution proof = provenSoFar(*solution);
    const bool isForeign = workspace_.scene().isForeign;
    const bool isBest = solution->stop == Stop::Gap || proof.gap() <= solution->epsilon;
    const int digits = ResultWords::digitsFor(proof.gap());
    const Scene& scene = workspace_.scene();
    const Unit unit = unitOfAnswer(*scene.source(), solution->variant, solution->energy);
    energy_->setText(unit.format(solution->energy, digits));
    energy_->setToolTip(unit.format(solution->energy, 15));
    verdict_->setText(isForeign && std::isinf(proof.gap()) ? tr("Valid, but it comes without a lower bound")
                                                           : ResultWords::gap(proof.gap()));
    if (scene.isPartitioned())
        verdict_->setText(boundsOfPlan(scene, {.energy = proof.energy,
                                               .lowerBound = solution->lowerBound,
                                               .searchBound = proof.lowerBound})
                              .join(u'\n'));
    if (const std::optional<double> lower = workspace_.lowerKnownEnergy())
        verdict_->setText(verdict_->text() + u'\n' + ResultWords::excess(solution->energy, *lower, unit));
    restyle(verdict_, "role", isBest ? "success" : "");
    // Rounded down, the same number would look like another.
    bound_->setText(proof.gap() <= negligibleGap ? energy_->text()
                                                 : unit.formatBound(proof.lowerBound, digits));
    if (solution->searchBound) {
        boundName_->setText(tr("Bound by search"));
        bound_->setToolTip(tr("A search found that no solution uses less energy. Prices alone prove %1")
                               .arg(unit.formatBound(solution->certificate.bound, digits)));
    }
    relaxation_->setText(solution->relaxation ? unit.format(*solution->relaxation, digits) : nothing());
    time_->setText(isForeign ? nothing() : ResultWords::duration(proof.seconds));
    showNotes(*solution);
}

void ResultPanel::showNotes(const Solution& solution) {
    QStringList notes;
    if (workspace_.isSettled()) // Those of passing answers would only flicker.
        notes << ResultWords::ending(solution.stop) << ResultWords::source(workspace_.source())
              << asSentences(solution.notes);
    if (const Scene& scene = workspace_.scene(); scene.faults().empty()) {
        notes.prepend(scene.isPartitioned() ? asSentence(partsOfPlan(scene).toStdString())
                                            : meanPowerInWords(scene));
        if (scene.repetitions && !hasLevels(*scene.instance))
            notes.prepend(tr("Choose a chip above the drawing to get a plan for these tasks."));
        notes << shortHorizonInWords(scene);
    }
    if (const std::string why = whyRelaxationIsAbove(solution);
        !why.empty() && !compact_ && relaxation_->text() != energy_->text())
        notes << tr("The relaxation is above the answer: %1.").arg(QString::fromStdString(why));
    notes.removeAll(QString());
    notes_->setText(firstLines(notes, notesShown));
    notes_->setToolTip(plainToolTip(firstLines(notes, notesInTip)));
}

Progress ResultPanel::latestProgress() const {
    Progress latest = workspace_.convergence().back();
    if (workspace_.isSolving() && sinceProgress_.isValid())
        latest.seconds += static_cast<double>(sinceProgress_.elapsed()) / 1000;
    return latest;
}

// While a solve runs, its bound and its clock move on between one solution and the next.
Solution ResultPanel::provenSoFar(const Solution& solution) const {
    Solution proof{
        .energy = solution.energy, .lowerBound = solution.bestBound(), .seconds = solution.seconds};
    if (solving_.hasLasted() && !workspace_.isStale() && !workspace_.convergence().empty()) {
        proof.lowerBound = std::max(proof.lowerBound, workspace_.convergence().back().lowerBound);
        proof.seconds = latestProgress().seconds;
    }
    return proof;
}

void ResultPanel::showStatus() {
    const SolveFailure& failure = workspace_.failure();
    const bool failed = static_cast<bool>(failure);
    const bool isOutOfDate = !failed && !workspace_.isSolving() && workspace_.isStale();
    activity_->setVisible(solving_.hasLasted());
    status_->setText(solving_.hasLasted() ? tr("Solving…")
                     : failure.overload
                         ? (failure.isProven ? tr("Proven impossible") : tr("Not proven impossible"))
                     : failed      ? tr("No solution")
                     : isOutOfDate ? tr("Out of date")
                                   : QString());
    restyle(status_, "role", isOutOfDate ? "warning" : "muted");
    energy_->setEnabled(!isOutOfDate && !failed);
    verdict_->setEnabled(!isOutOfDate);
    details_->setEnabled(!isOutOfDate);
}

void ResultPanel::showConvergence() {
    const std::vector<Progress>& points = workspace_.convergence();
    const bool isShown =
        !compact_ && !workspace_.failure() && !points.empty() && latestProgress().seconds >= watchableSeconds;
    convergence_->setVisible(isShown);
    if (!isShown)
        return;
    convergence_->setTheme(workspace_.theme());
    convergence_->setFixedHeight(workspace_.theme().px(convergenceHeight));
    const Instance& instance = workspace_.document().instance();
    convergence_->clear(unitOfAnswer(instance, workspace_.variant(), points.back().lowerBound),
                        nameOfAnswer(instance, workspace_.variant()));
    for (std::size_t index = 0; index < points.size(); index += 1 + points.size() / mostPlottedPoints)
        convergence_->add(points[index]);
    convergence_->add(points.back());
    convergence_->add(latestProgress());
}

} // namespace rubato::ui
