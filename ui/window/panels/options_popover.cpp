#include "ui/window/panels/options_popover.h"

#include "engine/model/limits.h"
#include "engine/solve/methods.h"
#include "ui/document/workspace.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parts.h"
#include "ui/window/panels/option_steps.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QScreen>

namespace rubato::ui {
namespace {

constexpr double largestSeed = 1e15; // A double holds each whole number up to here.
constexpr double mostSlots = 1e6;
constexpr double mostThreads = 1024;
constexpr double shortestSeconds = 0.01;
constexpr double longestSeconds = 1e6;

} // namespace

OptionsPopover::OptionsPopover(Workspace& workspace, QWidget* parent)
    : QFrame(parent, Qt::Popup), workspace_(workspace), form_(new QFormLayout(this)) {
    setProperty("role", "popover");
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_NoMouseReplay);
    setAccessibleName(tr("More options"));
    form_->setContentsMargins(16, 14, 16, 14);
    form_->setHorizontalSpacing(20);

    const SolveOptions& now = workspace.options();
    const Variant variant = workspace.variant();
    NumberField* limit =
        addField(tr("Time limit (s)"), tr("After this long, the best so far is the answer"), now.timeLimit,
                 [](SolveOptions& to, double value) { to.timeLimit = value; });
    limit->setWholeNumbers(false);
    limit->setRange(shortestSeconds, longestSeconds);
    limit->setFocus();

    NumberField* draws = addField(tr("Draws"), tr("How often the rounding is drawn at random"), now.samples,
                                  [](SolveOptions& to, double value) { to.samples = qRound(value); });
    draws->setRange(1, limits::samples);
    if (variant == Variant::Migratory || !entryOf(now.method).relaxes())
        refuse(draws, tr("Nothing is drawn with this variant and method."));

    addField(tr("Seed"), tr("The same seed gives the same draws"), static_cast<double>(now.seed),
             [](SolveOptions& to, double value) { to.seed = qRound64(value); })
        ->setRange(0, largestSeed);

    NumberField* slotsPerJob = addField(
        tr("Slots per job"), tr("How finely the paper's programs cut time; 0 is the paper's own number"),
        now.slotsPerJob, [](SolveOptions& to, double value) { to.slotsPerJob = qRound(value); });
    slotsPerJob->setRange(0, mostSlots);
    if (now.method != Method::Paper)
        refuse(slotsPerJob, tr("Only the method Paper has slots."));
    else if (variant == Variant::Migratory || variant == Variant::Routing)
        refuse(slotsPerJob, tr("This variant has no slots."));

    addField(tr("Threads"), tr("0 uses all cores. The answer is the same with any number"), now.threads,
             [](SolveOptions& to, double value) { to.threads = qRound(value); })
        ->setRange(0, mostThreads);
    addAdditive();
}

void OptionsPopover::showUnder(const QWidget* anchor) {
    adjustSize();
    const QPoint corner = anchor->mapToGlobal(QPoint(0, anchor->height() + 4));
    move(std::min(corner.x(), anchor->screen()->availableGeometry().right() - width()), corner.y());
    show();
}

NumberField* OptionsPopover::addField(const QString& name, const QString& tip, double value,
                                      const Setter& set) {
    auto* field = new NumberField;
    field->setWholeNumbers(true);
    field->setValue(value);
    explain(field, name, tip);
    holdAsOneStep(field, workspace_);
    form_->addRow(name, field);
    form_->labelForField(field)->setToolTip(tip);
    connect(field, &NumberField::valueEdited, this,
            [this, set](double edited) { change([&](SolveOptions& options) { set(options, edited); }); });
    return field;
}

void OptionsPopover::addAdditive() {
    auto* additive = new QCheckBox(tr("Epsilon is in energy units"));
    explain(additive, additive->text(), tr("Epsilon is then an amount of energy, not a share of it"));
    additive->setChecked(workspace_.options().additive);
    form_->addRow(additive);
    if (workspace_.variant() != Variant::Migratory)
        refuse(additive, tr("Only for the migratory variant."));
    connect(additive, &QCheckBox::toggled, this, [this](bool on) {
        change([on](SolveOptions& options) {
            options.additive = on;
            if (!on && options.epsilon >= 1)
                options.epsilon = SolveOptions{}.epsilon;
        });
    });
}

void OptionsPopover::refuse(QWidget* control, const QString& reason) {
    control->setEnabled(false);
    control->setAccessibleDescription(reason);
    if (QWidget* label = form_->labelForField(control))
        label->setEnabled(false);
    form_->addRow(plainLabel(reason, "small"));
}

void OptionsPopover::change(const std::function<void(SolveOptions&)>& edit) {
    SolveOptions options = workspace_.options();
    edit(options);
    workspace_.setOptions(options);
}

} // namespace rubato::ui
