#include "ui/teaching/pages/step_page.h"

#include "engine/solve/methods.h"
#include "ui/base/notation.h"
#include "ui/base/terms.h"
#include "ui/charts/answer_view.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/document/workspace.h"
#include "ui/export/steps/recording.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/notation_label.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/typeset.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>
#include <QtMath>

namespace rubato::ui {
namespace {

// With more, the jobs would crowd out the step itself.
constexpr std::size_t mostJobsOnScreen = 8;

struct Algorithm {
    Variant variant;
    Method method;
    const char* title;
    const char* tip;
};

constexpr auto algorithms = std::to_array<Algorithm>({
    {Variant::NonMigratory, Method::Yds, QT_TRANSLATE_NOOP("rubato::ui::StepPage", "YDS"),
     QT_TRANSLATE_NOOP("rubato::ui::StepPage",
                       "The densest interval first, then the densest of what is left")},
    {Variant::NonMigratory, Method::Avr, QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Online: AVR"),
     QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Each arriving job adds its average rate to the speed")},
    {Variant::NonMigratory, Method::Oa, QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Online: OA"),
     QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Each arriving job leads to a new optimal plan")},
    {Variant::NonMigratory, Method::Bkp, QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Online: BKP"),
     QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Hurries now to be ready for work that may come")},
    {Variant::NonMigratory, Method::Best, QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Rounding"),
     QT_TRANSLATE_NOOP("rubato::ui::StepPage",
                       "From chances to a draw, a merged schedule and a polished one")},
    {Variant::Migratory, Method::Best, QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Matchings"),
     QT_TRANSLATE_NOOP("rubato::ui::StepPage",
                       "With migration: how shares of an interval become a schedule")},
    {Variant::NonPreemptive, Method::Rounding, QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Cuts"),
     QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Without preemption: time is cut into stretches")},
    {Variant::JobShop, Method::Best, QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Job shop rounding"),
     QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Each job draws one timetable for all its operations")},
    {Variant::Routing, Method::Best, QT_TRANSLATE_NOOP("rubato::ui::StepPage", "Flow into paths"),
     QT_TRANSLATE_NOOP("rubato::ui::StepPage", "A fractional flow comes apart into paths, and one is drawn")},
});

int algorithmFor(const Instance& instance, Variant variant, Method method) {
    const SolveOptions wanted = optionsWithSteps(instance, {variant, method});
    const auto isWanted = [&wanted](const Algorithm& entry) {
        return entry.variant == wanted.variant &&
               (entry.method == wanted.method ||
                (entry.method == Method::Best && wanted.method == Method::Rounding));
    };
    return static_cast<int>(std::ranges::find_if(algorithms, isWanted) - algorithms.begin());
}

} // namespace

StepPage::StepPage(Workspace& workspace, QWidget* parent)
    : TeachingPage(workspace, parent),
      algorithm_(addChooser(tr("Algorithm"), tr("The algorithm to step through"))),
      back_(iconButton(this, "chevron-left", tr("Back"), tr("The step before (Alt+Left)"))),
      forward_(iconButton(this, "chevron-right", tr("Forward"), tr("The next step (Alt+Right)"))),
      position_(new QSlider(Qt::Horizontal, this)), count_(plainLabel({}, "muted")),
      title_(paragraph({}, "strong")), caption_(paragraph()), densities_(new NotationLabel(this)),
      jobs_(new InstanceChart(this)), view_(new AnswerView(this)) {
    setObjectName("steps");
    setWindowTitle(tr("Step through"));
    setStatusTip(tr("Watch an algorithm work on this instance, one step at a time"));
    explain(position_, tr("Step"), tr("Drag or use the arrow keys to go through the steps"));
    clickOn(Qt::ALT | Qt::Key_Left, back_);
    clickOn(Qt::ALT | Qt::Key_Right, forward_);
    position_->setRange(0, 0);
    position_->setPageStep(1);
    addTo(controls(), {back_, forward_, position_, count_});

    for (QLabel* label : {title_, caption_}) {
        label->setAlignment(Qt::AlignTop);
        label->setContentsMargins(pageMargin, 0, pageMargin, 2);
    }
    QBoxLayout* indented = inRow({densities_}, -1, QMargins(pageMargin, 0, pageMargin, 0));
    addTo(body(), {title_, caption_, indented, {jobs_, 2}, {view_, 3}});
    jobs_->setTimeView(&workspace.timeView());
    jobs_->setTimeAxisVisible(false);
    jobs_->hide();
    view_->setTimeView(&workspace.timeView());

    connect(algorithm_, &QComboBox::currentIndexChanged, this, &StepPage::restart);
    connect(back_, &QToolButton::clicked, this, [this] { advance(-1); });
    connect(forward_, &QToolButton::clicked, this, [this] { advance(+1); });
    connect(position_, &QSlider::valueChanged, this, [this](int step) {
        showStep();
        if (step == stepCount() - 1)
            emit reachedEnd();
    });
    connect(&workspace, &Workspace::replaced, this, [this] {
        followOptions();
        restart();
    });
    connect(&workspace, &Workspace::optionsChanged, this, &StepPage::followOptions);
    followOptions();
}

int StepPage::stepCount() const {
    return steps_.count();
}

int StepPage::currentStep() const {
    return position_->value();
}

void StepPage::advance(int direction) {
    position_->setValue(currentStep() + direction);
}

void StepPage::setJobsShown(bool shown) {
    if (std::exchange(jobsShown_, shown) != shown)
        showStep();
}

void StepPage::followOptions() {
    const Instance& instance = workspace().document().instance();
    const int before = algorithm_->currentData().toInt();
    const Method methodBefore = std::exchange(method_, workspace().options().method);
    const int wanted = algorithmFor(instance, workspace().variant(), method_);
    {
        const QSignalBlocker quiet(algorithm_);
        algorithm_->clear();
        for (int index = 0; index < std::ssize(algorithms); ++index)
            if (kindOf(algorithms[index].variant) == kindOf(workspace().variant()))
                algorithm_->addItem(tr(algorithms[index].title), index);
        algorithm_->setCurrentIndex(algorithm_->findData(wanted));
    }
    if (wanted != before || method_ != methodBefore)
        restart();
    else
        invalidate();
}

void StepPage::restart() {
    const QSignalBlocker quiet(position_);
    position_->setValue(0);
    invalidate();
}

void StepPage::refresh() {
    const Snapshot instance = workspace().document().snapshot();
    for (int entry = 0; entry < algorithm_->count(); ++entry) {
        const Algorithm& algorithm = algorithms[algorithm_->itemData(entry).toInt()];
        const std::string reason = whyNot(*instance, algorithm.variant, algorithm.method);
        algorithm_->describe(entry, tr(algorithm.tip), reason.empty() ? QString() : asSentence(reason));
    }
    const Algorithm& algorithm = algorithms[algorithm_->currentData().toInt()];
    SolveOptions options = workspace().options();
    const bool stopsAtTheDraw = options.method == Method::Rounding && algorithm.method == Method::Best;
    options.variant = algorithm.variant;
    options.method = stopsAtTheDraw ? Method::Rounding : algorithm.method;
    // Who picks another algorithm in the list knows that it is another.
    const bool followsOptions =
        algorithm_->currentData() == algorithmFor(*instance, workspace().variant(), method_);
    const Method asked = followsOptions ? method_ : options.method;
    compute([this, instance, options, asked](const BackgroundWorker::Job& job) {
        job.post([this, scene = withStepsAnnounced(recordedScene(instance, options, job.cancel), asked)] {
            setRecording(scene);
        });
    });
}

void StepPage::setRecording(Scene scene) {
    steps_ = StepFigures(std::move(scene));
    const QSignalBlocker quiet(position_);
    position_->setRange(0, std::max(stepCount() - 1, 0));
    setExplanation(whyNoSteps(steps_.scene()));
    showStep();
}

void StepPage::showStep() {
    back_->setEnabled(currentStep() > 0);
    forward_->setEnabled(currentStep() + 1 < stepCount());
    count_->setText(stepCount() > 0 ? tr("Step %1 of %2").arg(currentStep() + 1).arg(stepCount())
                                    : QString());
    if (stepCount() == 0)
        return;
    title_->setText(steps_.titleOf(currentStep()));
    caption_->setText(steps_.sentencesOf(currentStep()));
    densities_->setText(steps_.densitiesOf(currentStep()));
    // Room for those of the first round, so that the chart stays put when they come and go.
    const QString first = stepCount() > 1 ? steps_.densitiesOf(1) : QString();
    densities_->setMinimumHeight(
        first.isEmpty() ? 0 : qCeil(Typeset(first, workspace().theme(), Type::Body).size().height()));
    position_->setAccessibleDescription(title_->text() + '\n' + spelledOut(steps_.captionOf(currentStep())));
    steps_.present(*view_, currentStep());
    jobs_->setVisible(jobsShown_ && steps_.hasFewJobs(mostJobsOnScreen));
    if (!jobs_->isHidden())
        jobs_->setScene(view_->chart().scene());
}

void StepPage::themeChanged() {
    densities_->setTheme(workspace().theme());
    // Room for the longer captions, so that the chart stays put from step to step.
    caption_->setMinimumHeight(2 * QFontMetrics(workspace().theme().font()).lineSpacing() + controlGap / 2);
}

std::vector<FigureChoice> StepPage::ownFigures() const {
    if (stepCount() == 0)
        return {};
    // Copies, since a solve that ends while the dialog is open may bring other steps.
    return {{tr("This step"), QString("step-%1").arg(currentStep() + 1),
             [steps = steps_, step = currentStep()] { return std::vector{steps.figureOf(step)}; }},
            {.title = tr("All steps of this page"),
             .fileName = "steps",
             .pages = [scene = steps_.scene()] { return StepFigures(scene).figures(); },
             .formats = formatsOf(View::Steps)}};
}

} // namespace rubato::ui
