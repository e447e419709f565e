#include "ui/window/panels/solve_bar.h"

#include "engine/model/limits.h"
#include "engine/model/tasks.h"
#include "engine/solve/methods.h"
#include "ui/base/terms.h"
#include "ui/document/workspace.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parts.h"
#include "ui/window/panels/option_steps.h"
#include "ui/window/panels/options_popover.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QEvent>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

#include <cmath>

namespace rubato::ui {
namespace {

constexpr auto epsilonStops = std::to_array({1e-6, 2e-6, 5e-6, 1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 1e-3, 2e-3,
                                             5e-3, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5});
constexpr double largestEpsilon = 0.999;

int nearestStop(double epsilon) {
    const auto distance = [epsilon](double stop) { return std::abs(std::log(stop / epsilon)); };
    return static_cast<int>(std::ranges::min_element(epsilonStops, {}, distance) - epsilonStops.begin());
}

QString objectionTo(Variant variant, const Instance& instance) {
    if (kindOf(variant) == instance.kind)
        return variant == Variant::Partitioned ? asSentence(whyNoPlan(instance)) : QString();
    switch (kindOf(variant)) {
    case Kind::JobShop:
        return SolveBar::tr("Needs a job shop: start one with File > New, or open an example.");
    case Kind::Network:
        return SolveBar::tr("Needs a network: start one with File > New, or open an example.");
    default:
        return SolveBar::tr("Needs plain jobs: start some with File > New, or open an example.");
    }
}

} // namespace

SolveBar::SolveBar(Workspace& workspace, QWidget* parent)
    : QFrame(parent), workspace_(workspace), variant_(new ChoiceBox), method_(new ChoiceBox),
      slider_(new QSlider(Qt::Horizontal)), epsilon_(new NumberField) {
    setProperty("role", "bar");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    QBoxLayout* row = inRow({}, 8, QMargins(12, 4, 12, 8));
    setLayout(row);

    connect(addButton(tr("Examples"), "gallery", tr("Open an example that shows one idea")),
            &QPushButton::clicked, this, &SolveBar::examplesRequested);
    addChoices();
    addEpsilon();
    row->addStretch(1);
    addSolving();
    connect(addButton(tr("Export"), "export", tr("Save or copy a chart as a figure")), &QPushButton::clicked,
            this, &SolveBar::exportRequested);

    connect(&workspace, &Workspace::optionsChanged, this, &SolveBar::showOptions);
    connect(&workspace.document(), &Document::changed, this, &SolveBar::showObjections);
    connect(&workspace, &Workspace::statusChanged, this, [this] { solving_.follow(workspace_.isSolving()); });
    connect(&workspace, &Workspace::statusChanged, this, &SolveBar::showChoices);
    connect(&solving_, &Debouncer::changed, this, &SolveBar::showActivity);
    connect(&workspace, &Workspace::themeChanged, this, &SolveBar::fitToType);
    showOptions();
    showActivity();
    fitToType();
}

void SolveBar::chooseVariant() {
    variant_->setFocus();
    variant_->showPopup();
}

void SolveBar::chooseMethod() {
    method_->setFocus();
    method_->showPopup();
}

void SolveBar::showMoreOptions() {
    (new OptionsPopover(workspace_, this))->showUnder(more_);
}

QSize SolveBar::minimumSizeHint() const {
    return {neededWidth(0), QFrame::minimumSizeHint().height()};
}

bool SolveBar::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
        for (qsizetype index = 0; index < dispensable_.size(); ++index)
            if (const bool hasRoom = width() >= neededWidth(index + 1);
                dispensable_[index]->isHidden() == hasRoom)
                dispensable_[index]->setVisible(hasRoom);
    }
    return QFrame::event(event);
}

void SolveBar::addChoices() {
    for (std::size_t index = 0; index < namesOf(Variant{}).size(); ++index)
        variant_->addItem(titleOf(static_cast<Variant>(index)));
    for (std::size_t index = 0; index < namesOf(Method{}).size(); ++index)
        method_->addItem(titleOf(static_cast<Method>(index)));
    method_->setPlaceholderText(tr("From a file"));
    addCaptioned(tr("Variant"), variant_, tr("The rules that a solution must keep"));
    addCaptioned(tr("Method"), method_, tr("How the solution is found"));
    for (ChoiceBox* box : {variant_, method_})
        connect(box, &QComboBox::activated, this, &SolveBar::applyChoices);
}

void SolveBar::addEpsilon() {
    const QString tip = tr("How close to the best possible is close enough: 0.01 is one percent");
    addCaptioned(tr("Epsilon"), epsilon_, tip);
    connect(epsilon_, &NumberField::valueEdited, this, &SolveBar::applyEpsilon);

    slider_->setRange(0, epsilonStops.size() - 1);
    slider_->setPageStep(3);
    slider_->setFixedWidth(96);
    explain(slider_, tr("Epsilon in steps"), tip);
    layout()->addWidget(slider_);
    dispensable_ << slider_;
    connect(slider_, &QSlider::valueChanged, this, [this](int stop) { applyEpsilon(epsilonStops[stop]); });
    holdAsOneStep(slider_, workspace_);
    holdAsOneStep(epsilon_, workspace_);

    more_ = addButton({}, "options", tr("More options: draws, seed, time limit"));
    more_->setAccessibleName(tr("More options"));
    more_->setFlat(true);
    connect(more_, &QPushButton::clicked, this, &SolveBar::showMoreOptions);
}

void SolveBar::addSolving() {
    auto* live = new QCheckBox(tr("Live"));
    explain(live, tr("Live"), tr("Solve again after each change, even while you drag"));
    live->setChecked(workspace_.isLive());
    connect(live, &QCheckBox::toggled, &workspace_, &Workspace::setLive);
    connect(&workspace_, &Workspace::liveChanged, live, &QCheckBox::setChecked);
    layout()->addWidget(live);

    solve_ = addButton(tr("Solve"), "play", {});
    solve_->setObjectName("solve");
    restyle(solve_, "primary", true);
    connect(solve_, &QPushButton::clicked, this,
            [this] { solving_.hasLasted() ? workspace_.stop() : workspace_.solve(); });
}

void SolveBar::addCaptioned(const QString& caption, QWidget* control, const QString& tip) {
    QLabel* label = plainLabel(caption, "muted");
    label->setBuddy(control);
    label->setToolTip(tip);
    label->setIndent(8);
    explain(control, caption, tip);
    layout()->addWidget(label);
    layout()->addWidget(control);
    dispensable_.prepend(label); // A bare number says least.
}

QPushButton* SolveBar::addButton(const QString& text, const QString& iconName, const QString& tip) {
    auto* button = new QPushButton(icon(iconName), text);
    button->setToolTip(tip);
    button->setFocusPolicy(Qt::TabFocus); // A click leaves the keyboard with the drawing.
    layout()->addWidget(button);
    return button;
}

void SolveBar::applyChoices() {
    const Instance& instance = workspace_.document().instance();
    SolveOptions options = workspace_.options();
    options.variant = static_cast<Variant>(variant_->currentIndex());
    if (method_->currentIndex() >= 0)
        options.method = static_cast<Method>(method_->currentIndex());
    if (!whyNot(instance, *options.variant, options.method).empty())
        options.method = Method::Best;
    if (options.method == Method::Paper && options.slotsPerJob == 0)
        options.slotsPerJob = workableSlots(instance, *options.variant);
    if (options.variant != Variant::Migratory && std::exchange(options.additive, false))
        options.epsilon = SolveOptions{}.epsilon;
    workspace_.setOptions(options);
    workspace_.closeForeign();
}

void SolveBar::applyEpsilon(double epsilon) {
    SolveOptions options = workspace_.options();
    options.epsilon = epsilon;
    workspace_.setOptions(options);
}

// A solution from a file is not the work of the method that is chosen.
void SolveBar::showChoices() {
    const Scene& scene = workspace_.scene();
    const bool isForeign = scene.isForeign && !workspace_.isStale();
    variant_->setCurrentIndex(static_cast<int>(isForeign ? scene.solution->variant : workspace_.variant()));
    method_->setCurrentIndex(isForeign ? -1 : static_cast<int>(workspace_.options().method));
}

void SolveBar::showOptions() {
    const SolveOptions& options = workspace_.options();
    showChoices();
    epsilon_->setRange(limits::smallestEpsilon,
                       options.additive ? std::numeric_limits<double>::max() : largestEpsilon);
    epsilon_->setValue(options.epsilon);
    const QSignalBlocker quiet(slider_);
    slider_->setValue(nearestStop(options.epsilon));
    showObjections();
}

void SolveBar::showObjections() {
    const Instance& instance = workspace_.document().instance();
    for (int index = 0; index < variant_->count(); ++index) {
        const auto variant = static_cast<Variant>(index);
        variant_->describe(index, explanationOf(variant), objectionTo(variant, instance));
    }
    for (int index = 0; index < method_->count(); ++index) {
        const auto method = static_cast<Method>(index);
        method_->describe(index, explanationOf(method),
                          asSentence(whyNot(instance, workspace_.variant(), method)));
    }
}

void SolveBar::showActivity() {
    const bool stops = solving_.hasLasted();
    solve_->setText(stops ? tr("Stop") : tr("Solve"));
    solve_->setIcon(icon(stops ? "stop" : "play", QPalette::HighlightedText));
    solve_->setToolTip(stops ? tr("Stop, and keep the best solution so far") : tr("Find the least energy"));
}

void SolveBar::fitToType() {
    const Theme& theme = workspace_.theme();
    // An icon is drawn in the middle, so the extra width keeps it clear of the text.
    for (QPushButton* button : findChildren<QPushButton*>(Qt::FindDirectChildrenOnly))
        button->setIconSize({theme.px(20), theme.px(16)});
    const QFontMetrics strong(theme.font(Type::Strong));
    epsilon_->setFixedWidth(strong.horizontalAdvance(QStringLiteral("0.000001")) + theme.px(20));
    solve_->setFixedWidth(
        std::max(strong.horizontalAdvance(tr("Solve")), strong.horizontalAdvance(tr("Stop"))) + theme.px(56));
}

int SolveBar::neededWidth(qsizetype dispensableKept) const {
    int needed = layout()->contentsMargins().left() + layout()->contentsMargins().right();
    for (int index = 0; index < layout()->count(); ++index) {
        QWidget* widget = layout()->itemAt(index)->widget();
        if (widget && dispensable_.indexOf(widget) < dispensableKept)
            needed += std::clamp(widget->sizeHint().width(), widget->minimumWidth(), widget->maximumWidth()) +
                      layout()->spacing();
    }
    return needed;
}

} // namespace rubato::ui
