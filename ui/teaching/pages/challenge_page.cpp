#include "ui/teaching/pages/challenge_page.h"

#include "engine/model/names.h"
#include "engine/model/tasks.h"
#include "engine/study/claims.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/base/units.h"
#include "ui/charts/answer_view.h"
#include "ui/charts/network/route_chart.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/document/workspace.h"
#include "ui/teaching/pages/choice_list.h"
#include "ui/widgets/parts.h"

#include <QCheckBox>
#include <QLabel>
#include <QMouseEvent>
#include <QPushButton>

namespace rubato::ui {
namespace {

/// Energies this close count as equal.
constexpr double tie = 1e-4;
/// Up to this many choices the solver searches for the optimum itself, which takes exponential time.
constexpr int mostTurnsForExact = 16;
constexpr double searchSeconds = 10;

/// An attempt finds the speeds of each processor by itself, and the solver must play by the same rules.
Snapshot withOwnClocks(const Snapshot& instance) {
    if (clocksOf(*instance).size() == instance->processors.size())
        return instance;
    Instance unbound = *instance;
    for (Processor& processor : unbound.processors)
        processor.clock.clear();
    return std::make_shared<const Instance>(std::move(unbound));
}

Part partToChoose(const Instance& instance) {
    return instance.kind == Kind::Network ? Part::Demand : Part::Job;
}

} // namespace

ChallengePage::ChallengePage(Workspace& workspace, QWidget* parent)
    : TeachingPage(workspace, parent), score_(paragraph({}, "strong")),
      reveal_(new QCheckBox(tr("Show answer"), this)), startOver_(new QPushButton(tr("Reset"), this)),
      list_(new ChoiceList(this)), view_(new AnswerView(this)), rules_(paragraph()),
      help_(paragraph({}, "muted")) {
    setObjectName("challenge");
    setWindowTitle(tr("Beat the solver"));
    setStatusTip(tr("Assign the jobs or pick the paths yourself, and see how near you come to the optimum"));
    reveal_->setToolTip(tr("Show the solver's choices in place of yours"));
    startOver_->setToolTip(tr("Forget your choices"));
    addTo(controls(), {{score_, 1}, reveal_, startOver_});

    rules_->setObjectName("rules");
    for (QLabel* label : {rules_, help_})
        label->setContentsMargins(pageMargin, 0, pageMargin, controlGap / 2);
    addTo(body(), {rules_, {inRow({list_, {view_, 1}}), 1}, help_});
    view_->gantt().installEventFilter(this);
    view_->routes().installEventFilter(this);

    connect(reveal_, &QCheckBox::toggled, this, &ChallengePage::showAttempt);
    connect(startOver_, &QPushButton::clicked, this, &ChallengePage::startOver);
    connect(list_, &ChoiceList::turnFocused, this, &ChallengePage::setTurn);
    connect(list_, &ChoiceList::picked, this, [this](int turn, const Attempt::Pick& pick) {
        attempt_->choose(turn, pick);
        showAttempt();
    });
    connect(&workspace.document().selection(), &Selection::changed, this, &ChallengePage::followSelection);
    // The document says so before it changes, so the next refresh starts afresh.
    connect(&workspace.document(), &Document::replaced, this, [this] {
        attempt_.reset();
        restored_.reset();
        turn_ = 0;
        reveal_->setChecked(false);
    });
}

void ChallengePage::restoreChoices(const Choices& choices) {
    restored_ = choices.attempt;
    turn_ = choices.turn;
}

QString ChallengePage::objection() const {
    const Document& document = workspace().document();
    const std::vector<Fault>& faults = document.problems().faults;
    return faults.empty() ? QString::fromStdString(Attempt::whyNot(document.instance()))
                          : asSentence(faults.front().text());
}

void ChallengePage::refresh() {
    const QString reason = objection();
    reveal_->setEnabled(false);
    startOver_->setEnabled(reason.isEmpty());
    if (!reason.isEmpty()) {
        score_->clear();
        setExplanation(reason);
        return;
    }
    edited_ = workspace().document().snapshot();
    const Snapshot instance = withOwnClocks(edited_);
    const std::shared_ptr<const Attempt> earlier = choices().attempt;
    attempt_ = std::make_shared<Attempt>(*instance);
    if (earlier)
        attempt_->adopt(*earlier);
    solved_ = {instance};
    QStringList sentences(rules());
    if (instance != edited_)
        sentences << tr("Here each core has a clock of its own.");
    if (isIdeal(*edited_, Variant::NonMigratory))
        sentences << QString::fromStdString(idealInWords());
    rules_->setText(sentences.join(u' '));
    turn_ = std::clamp(turn_, 0, std::max(attempt_->turnCount() - 1, 0));

    const SolveOptions options{.method =
                                   attempt_->turnCount() <= mostTurnsForExact ? Method::Exact : Method::Best,
                               .epsilon = tie / 2,
                               .timeLimit = searchSeconds};
    compute([=, this](const BackgroundWorker::Job& job) {
        const auto solution =
            std::make_shared<const Solution>(solve(*instance, options, {.cancel = job.cancel}));
        job.post([=, this] {
            solved_.solution = solution;
            reveal_->setEnabled(true);
            showAttempt();
        });
    });
    setExplanation({});
    showAttempt();
}

void ChallengePage::startOver() {
    *attempt_ = Attempt(*solved_.instance);
    reveal_->setChecked(false);
    showAttempt();
}

std::optional<NamedScene> ChallengePage::ownAnswer() const {
    const bool hasEnergy = attempt_ && (reveal_->isChecked() || std::isfinite(attempt_->energy()));
    return NamedScene{hasEnergy ? view_->chart().scene() : Scene()};
}

Scene ChallengePage::attemptScene() const {
    return Scene{solved_.instance}.withStep({.plan = attempt_->plan()});
}

void ChallengePage::showAttempt() {
    if (!attempt_)
        return;
    const bool revealed = reveal_->isChecked() && solved_.solution;
    view_->setScene(revealed ? solved_ : attemptScene());
    emit ownAnswerChanged();
    list_->setAttempt(solved_.instance, attempt_);
    list_->setCurrentTurn(turn_);
    list_->setEnabled(!revealed);
    if (revealed)
        help_->setText(tr("These are the solver's choices."));
    else if (solved_.instance->kind == Kind::Network)
        help_->setText(tr("Click an edge to send “%1” over it, or choose paths in the list.")
                           .arg(list_->nameOfTurn(turn_)));
    else
        help_->setText(tr("Drag a job to another processor, or choose in the list."));
    showScore();
    if (edited_ == workspace().document().snapshot())
        emit attemptChanged(attempt_->energy());
}

QString ChallengePage::rules() const {
    const Variant played = defaultVariant(*solved_.instance);
    if (played == Variant::Routing)
        return tr("You both play the variant %1: each demand takes one path.").arg(titleOf(played));
    if (played == workspace().variant())
        return tr("You both play the variant %1: a job may pause, but stays on its processor.")
            .arg(titleOf(played));
    return tr("You both play the variant %1, not %2: a job may pause, but stays on its processor.")
        .arg(titleOf(played), titleOf(workspace().variant()));
}

QString ChallengePage::verdict() const {
    if (const std::string overload = attempt_->whyTooSlow(); !overload.empty())
        return QString::fromStdString(overload);
    const double energy = attempt_->energy();
    const Unit unit = energyUnit(*solved_.instance, energy);
    const QString yours = unit.format(energy);
    if (!solved_.solution)
        return tr("Your energy is %1. The solver is still thinking.").arg(yours);
    const Solution& rival = *solved_.solution;
    const QString theirs = unit.format(rival.energy);
    if (energy <= rival.bestBound() * (1 + 2 * tie))
        return tr("Your energy is %1. That is the optimum!").arg(yours);
    if (energy < rival.energy * (1 - tie))
        return tr("Your energy is %1. You beat the solver's %2!").arg(yours, theirs);
    if (energy <= rival.energy * (1 + tie))
        return tr("Your energy is %1. You match the solver!").arg(yours);
    const QString excess = formatPercent(energy / rival.energy - 1);
    return rival.gap() <= tie
               ? tr("Your energy is %1. That is %2 above the optimum of %3.").arg(yours, excess, theirs)
               : tr("Your energy is %1. That is %2 above the solver's %3.").arg(yours, excess, theirs);
}

void ChallengePage::showScore() {
    const bool isLevel = solved_.solution && attempt_->energy() <= solved_.solution->energy * (1 + tie);
    restyle(score_, "role", isLevel ? "success" : std::isinf(attempt_->energy()) ? "danger" : "strong");
    score_->setText(verdict());
}

void ChallengePage::themeChanged() {
    list_->setFixedWidth(workspace().theme().px(220));
}

void ChallengePage::advance(int direction) {
    if (attempt_ && turn_ + direction >= 0 && turn_ + direction < attempt_->turnCount())
        setTurn(turn_ + direction);
}

void ChallengePage::setTurn(int turn) {
    turn_ = turn;
    if (edited_ == workspace().document().snapshot())
        workspace().document().selection().select({partToChoose(*solved_.instance), attempt_->itemOf(turn)});
    showAttempt();
}

void ChallengePage::followSelection() {
    if (!attempt_ || !isVisible() || attempt_->turnCount() == 0)
        return;
    const std::vector<int> selected =
        workspace().document().selection().indices(partToChoose(*solved_.instance));
    if (selected.size() != 1 || selected.front() == attempt_->itemOf(turn_))
        return;
    for (int turn = attempt_->turnCount() - 1; turn >= 0; --turn)
        if (attempt_->itemOf(turn) == selected.front())
            turn_ = turn;
    showAttempt();
}

bool ChallengePage::dragJob(const QMouseEvent& event) {
    GanttChart& gantt = view_->gantt();
    if (event.type() == QEvent::MouseButtonPress) {
        const Hit hit = gantt.hitTest(event.position());
        for (int turn = 0; turn < attempt_->turnCount() && hit.place.part == Part::Job; ++turn) {
            if (attempt_->itemOf(turn) == hit.place.index) {
                dragging_ = true;
                setTurn(turn);
            }
        }
        return dragging_;
    }
    if (!dragging_)
        return false;
    const Attempt::Pick lane{gantt.laneAt(event.position().y())};
    if (lane != attempt_->pick(turn_) && attempt_->choose(turn_, lane))
        showAttempt();
    dragging_ = event.type() != QEvent::MouseButtonRelease;
    return true;
}

bool ChallengePage::clickEdge(const QMouseEvent& event) {
    if (event.type() != QEvent::MouseButtonPress)
        return false;
    const RouteChart& routes = view_->routes();
    const int edge = routes.nodeAt(event.position()) < 0 ? routes.edgeAt(event.position()) : -1;
    if (edge < 0)
        return false;
    if (attempt_->reroute(turn_, edge))
        setTurn(turn_);
    else
        help_->setText(tr("Found no path for “%1” over that edge.").arg(list_->nameOfTurn(turn_)));
    return true;
}

bool ChallengePage::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    const bool isMouse =
        type == QEvent::MouseButtonPress || type == QEvent::MouseMove || type == QEvent::MouseButtonRelease;
    if (!isMouse || !attempt_ || reveal_->isChecked())
        return false;
    const auto& mouse = static_cast<const QMouseEvent&>(*event);
    if (type != QEvent::MouseMove && mouse.button() != Qt::LeftButton)
        return false;
    return watched == &view_->gantt() ? dragJob(mouse) : clickEdge(mouse);
}

std::vector<FigureChoice> ChallengePage::ownFigures() const {
    if (!attempt_)
        return {};
    AnswerView yours;
    yours.setScene(attemptScene());
    const QString byHand = tr("By hand: %1").arg(formatEnergy(*solved_.instance, attempt_->energy()));
    Figure figure;
    figure.title = titleOf(defaultVariant(*solved_.instance));
    if (!reveal_->isChecked() || !solved_.solution) {
        figure.addRow({&yours.chart()}, {byHand});
        return {onlyFigure(tr("Your choices"), "by-hand", figure)};
    }
    AnswerView theirs;
    theirs.setScene(solved_);
    Chart::equalize({&yours.chart(), &theirs.chart()});
    figure.addRow({&yours.chart(), &theirs.chart()},
                  {byHand, tr("Solver: %1").arg(formatEnergy(*solved_.instance, solved_.solution->energy))});
    return {onlyFigure(tr("Your choices against the solver's"), "by-hand", figure)};
}

} // namespace rubato::ui
