#include "ui/window/panels/options_popover.h"

#include "engine/model/fields.h"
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

OptionsPopover::OptionsPopover(Workspace& workspace, QWidget* parent)
    : QFrame(parent, Qt::Popup), workspace_(workspace), form_(new QFormLayout(this)) {
    setProperty("role", "popover");
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_NoMouseReplay);
    setAccessibleName(tr("More options"));
    form_->setContentsMargins(16, 14, 16, 14);
    form_->setHorizontalSpacing(20);

    // The solve bar has the variant, the method and epsilon.
    const auto add = [this]<class Value>(const FieldInfo& info, const Value& value) {
        if constexpr (OneOf<Value, int, double, std::uint64_t>)
            if (info.key != "epsilon")
                addField(info, static_cast<double>(value), std::integral<Value>);
    };
    forEachField(add, workspace.options());
    addAdditive();
    findChild<NumberField*>("time-limit")->setFocus();
}

void OptionsPopover::showUnder(const QWidget* anchor) {
    adjustSize();
    const QPoint corner = anchor->mapToGlobal(QPoint(0, anchor->height() + 4));
    move(std::min(corner.x(), anchor->screen()->availableGeometry().right() - width()), corner.y());
    show();
}

void OptionsPopover::addField(const FieldInfo& info, double value, bool isWhole) {
    NumberField* field = numberFieldFor(info, isWhole);
    field->setValue(value);
    holdAsOneStep(field, workspace_);
    form_->addRow(field->accessibleName(), field);
    form_->labelForField(field)->setToolTip(field->toolTip());
    connect(field, &NumberField::valueEdited, this, [this, key = info.key](double edited) {
        const auto set = [&]<class Value>(const FieldInfo& other, Value& option) {
            if constexpr (std::is_arithmetic_v<Value>)
                option = other.key == key ? static_cast<Value>(edited) : option;
        };
        change([&](SolveOptions& options) { forEachField(set, options); });
    });
    if (!appliesTo(info.key, workspace_.variant(), workspace_.options().method))
        refuse(field, tr("It has no effect with this variant and method."));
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
