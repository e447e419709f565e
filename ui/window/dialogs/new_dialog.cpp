#include "ui/window/dialogs/new_dialog.h"

#include "engine/model/names.h"
#include "ui/base/terms.h"
#include "ui/document/starters.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/two_line_delegate.h"
#include "ui/window/dialogs/preview.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>

namespace rubato::ui {
namespace {

struct LargestSize {
    int items;
    int resources;
};

/// By Kind. The preview stays quick, and the largest job shop within the limit on operations.
constexpr auto largestSizes = std::to_array<LargestSize>({{10'000, 64}, {1000, 64}, {10'000, 2500}});

} // namespace

NewDialog::NewDialog(Kind suggested, const Theme& theme, QWidget* parent)
    : QDialog(parent), kinds_(new QListWidget), generate_(new QCheckBox(tr("Fill it at random"))),
      form_(new QFormLayout), preview_(new Preview(theme)) {
    kinds_->setAccessibleName(tr("Kind of instance"));
    kinds_->setProperty("bare", true);
    kinds_->setItemDelegate(new TwoLineDelegate(kinds_));
    kinds_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const Kind each : {Kind::Jobs, Kind::JobShop, Kind::Network}) {
        auto* item = new QListWidgetItem(
            icon(QString::fromStdString(std::string(nameOf(each))), QPalette::Link), titleOf(each), kinds_);
        item->setData(TwoLineDelegate::secondLineRole, explanationOf(each));
    }
    kinds_->setFixedHeight(kinds_->count() * kinds_->sizeHintForRow(0) + 4);
    explain(generate_, generate_->text(), tr("Otherwise it is blank, for you to draw"));

    form_->setVerticalSpacing(8);
    form_->addRow(generate_);
    items_ = addField(tr("Jobs"));
    resources_ = addField(tr("Processors"));
    seed_ = addField(tr("Seed"));
    seed_->setRange(0, std::numeric_limits<int>::max());
    seed_->setToolTip(tr("Another seed gives another instance"));

    QBoxLayout* body = inColumn({kinds_, {inRow({form_, {preview_, 1}}), 1}});
    furnish(this, tr("New Instance"), body, {theme.px(760), theme.px(540)}, tr("Create"));

    connect(kinds_, &QListWidget::currentRowChanged, this, &NewDialog::showKind);
    connect(kinds_, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(generate_, &QCheckBox::toggled, this, &NewDialog::showInstance);
    kinds_->setCurrentRow(static_cast<int>(suggested));
}

Instance NewDialog::instance() const {
    if (!generate_->isChecked())
        return blankInstance(kind());
    return generatedInstance(kind(), qRound(items_->value()), qRound(resources_->value()),
                             qRound64(seed_->value()));
}

Kind NewDialog::kind() const {
    return static_cast<Kind>(std::max(0, kinds_->currentRow()));
}

NumberField* NewDialog::addField(const QString& name) {
    auto* field = new NumberField;
    field->setWholeNumbers(true);
    field->setValue(1);
    field->setAccessibleName(name);
    form_->addRow(name, field);
    connect(field, &NumberField::valueEdited, this, &NewDialog::showInstance);
    return field;
}

void NewDialog::showKind() {
    const auto set = [this](NumberField* field, const QString& name, int value, int least, int most) {
        static_cast<QLabel*>(form_->labelForField(field))->setText(name);
        explain(field, name, tr("From %L1 to %L2").arg(least).arg(most));
        field->setRange(least, most);
        field->setValue(value);
    };
    const bool isNetwork = kind() == Kind::Network;
    const UsualSize usual = usualSize(kind());
    const LargestSize& largest = largestSizes[static_cast<int>(kind())];
    set(items_, isNetwork ? tr("Demands") : tr("Jobs"), usual.items, 1, largest.items);
    set(resources_, isNetwork ? tr("Nodes") : tr("Processors"), usual.resources, usual.fewestResources,
        largest.resources);
    showInstance();
}

void NewDialog::showInstance() {
    for (NumberField* field : {items_, resources_, seed_}) {
        field->setEnabled(generate_->isChecked());
        form_->labelForField(field)->setEnabled(generate_->isChecked());
    }
    preview_->showScene({std::make_shared<const Instance>(instance())});
}

} // namespace rubato::ui
