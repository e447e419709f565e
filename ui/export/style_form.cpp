#include "ui/export/style_form.h"

#include "ui/widgets/parts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QStandardItemModel>

namespace rubato::ui {
namespace {

struct Preset {
    const char* name;
    double width; ///< In centimetres, as is the height.
    double height;
    double points; ///< 0 is automatic.
    bool isPaper = false;
};

constexpr auto presets = std::to_array<Preset>({
    {QT_TRANSLATE_NOOP("rubato::ui::StyleForm", "Two columns"), 17, 0, 8},
    {QT_TRANSLATE_NOOP("rubato::ui::StyleForm", "One column"), 8.5, 0, 8},
    {QT_TRANSLATE_NOOP("rubato::ui::StyleForm", "Slide, 16:9"), 25.4, 25.4 * 9 / 16, 12},
    {QT_TRANSLATE_NOOP("rubato::ui::StyleForm", "Animation, 16:9"),
     FigureStyle::animationWidth / FigureStyle::pixelsPerCentimetre,
     FigureStyle::animationHeight / FigureStyle::pixelsPerCentimetre, 0},
    {QT_TRANSLATE_NOOP("rubato::ui::StyleForm", "Pages of A4"), 21, 29.7, 0, true},
    {QT_TRANSLATE_NOOP("rubato::ui::StyleForm", "Pages of US Letter"), 8.5 * 2.54, 11 * 2.54, 0, true},
});
enum PresetPosition { TwoColumns, Animation = 3, A4, Letter };

PresetPosition usualPreset(FigureFormat format, bool isReport) {
    if (format == FigureFormat::Pdf && isReport)
        return QLocale::system().measurementSystem() == QLocale::ImperialUSSystem ? Letter : A4;
    return format == FigureFormat::Gif ? Animation : TwoColumns;
}

} // namespace

StyleForm::StyleForm(QFormLayout* form, Sizes sizes)
    : QObject(form), sizesLeft_(std::move(sizes)), preset_(new QComboBox), width_(new QDoubleSpinBox),
      height_(new QDoubleSpinBox), unit_(new QComboBox), typeSize_(new QDoubleSpinBox), title_(new QLineEdit),
      part_(new QComboBox), legend_(new QCheckBox(tr("&Legend"))),
      fold_(new QCheckBox(tr("Fol&d long schedules"))), grey_(new QCheckBox(tr("&Grey, with hatching"))),
      transparent_(new QCheckBox(tr("T&ransparent"))) {
    addSizeRows(form);
    addLookRows(form);
    recallSize();
}

void StyleForm::addSizeRows(QFormLayout* form) {
    for (const Preset& preset : presets)
        preset_->addItem(tr(preset.name));
    preset_->setPlaceholderText(tr("Custom"));
    for (const LengthUnit& unit : lengthUnits)
        unit_->addItem(QString::fromUtf8(unit.name));
    for (QDoubleSpinBox* field : {width_, height_, typeSize_}) {
        field->setKeyboardTracking(false);
        connect(field, &QDoubleSpinBox::valueChanged, this, &StyleForm::readSize);
    }
    height_->setSpecialValueText(tr("Auto"));
    typeSize_->setSpecialValueText(tr("Auto"));
    typeSize_->setSuffix(tr(" pt"));
    typeSize_->setDecimals(1);
    typeSize_->setSingleStep(0.5);
    typeSize_->setMaximum(FigureStyle::largestType / FigureStyle::pixelsPerPoint);
    connect(preset_, &QComboBox::currentIndexChanged, this, &StyleForm::choosePreset);
    connect(unit_, &QComboBox::currentIndexChanged, this, &StyleForm::showSize);

    explain(preset_, tr("Size"), tr("Sizes that papers and slides use."));
    explain(width_, tr("Width"), tr("The width of the figure."));
    explain(height_, tr("Height"), tr("The height of the figure. At 0 it is as high as its charts need."));
    explain(unit_, tr("Unit"), tr("The unit of width and height. An inch has 240 pixels."));
    explain(typeSize_, tr("Type size"), tr("The size of the text; lines and gaps grow with it."));
    auto* sides = new QHBoxLayout;
    sides->setSpacing(controlGap / 2);
    sides->addWidget(width_, 1);
    sides->addWidget(plainLabel(QStringLiteral("×")));
    sides->addWidget(height_, 1);
    sides->addWidget(unit_);
    form->addRow(tr("Si&ze"), preset_);
    form->addRow(QString(), sides);
    form->addRow(tr("T&ype size"), typeSize_);
}

void StyleForm::addLookRows(QFormLayout* form) {
    part_->addItems({tr("Everything"), tr("What I see now")});
    title_->setPlaceholderText(tr("None"));
    legend_->setChecked(true);
    fold_->setChecked(true);
    connect(title_, &QLineEdit::textEdited, this, &StyleForm::changed);
    connect(part_, &QComboBox::currentIndexChanged, this, &StyleForm::changed);
    auto* boxes = new QGridLayout;
    for (int position = 0; QCheckBox * box : {legend_, fold_, transparent_, grey_}) {
        connect(box, &QCheckBox::toggled, this, &StyleForm::changed);
        boxes->addWidget(box, position / 2, position % 2);
        ++position;
    }

    explain(title_, tr("Title"), tr("A line above the figure."));
    explain(part_, tr("Part"), tr("Zoom or scroll in the window first, to export an excerpt."));
    explain(legend_, tr("Legend"), tr("Explain the colours, and say what was merged or left out."));
    explain(fold_, tr("Fold long schedules"), tr("Break time into bands, so that short pieces show."));
    explain(grey_, tr("Grey, with hatching"), tr("For printing without colour."));
    explain(transparent_, tr("Transparent background"), tr("Let a slide's own background show through."));
    form->addRow(tr("&Title"), title_);
    form->addRow(tr("P&art"), part_);
    form->addRow(boxes);
}

void StyleForm::choosePreset() {
    if (preset_->currentIndex() < 0)
        return;
    const Preset& preset = presets.at(preset_->currentIndex());
    size_ = {.width = qRound(preset.width * FigureStyle::pixelsPerCentimetre),
             .height = qRound(preset.height * FigureStyle::pixelsPerCentimetre),
             .typeSize = preset.points * FigureStyle::pixelsPerPoint,
             .isPaper = preset.isPaper};
    showSize();
}

void StyleForm::showSize() {
    const double pixels = lengthUnits.at(unit_->currentIndex()).pixels;
    size_.isPhysical = pixels > 1;
    for (const auto& [field, side] : {std::pair(width_, size_.width), {height_, size_.height}}) {
        const QSignalBlocker quiet(field);
        field->setDecimals(pixels > 100 ? 2 : pixels > 10 ? 1 : 0);
        field->setSingleStep(pixels > 100 ? 0.25 : pixels > 10 ? 0.5 : pixels > 1 ? 5 : 50);
        field->setRange(field == height_ ? 0 : FigureStyle::smallestSide / pixels,
                        FigureStyle::largestSide / pixels);
        field->setValue(side / pixels);
    }
    const QSignalBlocker quiet(typeSize_);
    typeSize_->setValue(size_.typeSize / FigureStyle::pixelsPerPoint);
    emit changed();
}

void StyleForm::readSize() {
    const double pixels = lengthUnits.at(unit_->currentIndex()).pixels;
    const auto sideOf = [pixels](const QDoubleSpinBox* field) {
        return std::clamp(qRound(field->value() * pixels), FigureStyle::smallestSide,
                          FigureStyle::largestSide);
    };
    size_.width = sideOf(width_);
    size_.height = height_->value() > 0 ? sideOf(height_) : 0;
    size_.typeSize = typeSize_->value() > 0 ? std::max(FigureStyle::smallestType,
                                                       typeSize_->value() * FigureStyle::pixelsPerPoint)
                                            : 0;
    preset_->setCurrentIndex(-1);
    showSize();
}

FigureStyle StyleForm::style() const {
    FigureStyle style = size_;
    style.transparent = transparent_->isChecked() && transparent_->isEnabled();
    style.grey = grey_->isChecked();
    style.legend = legend_->isChecked();
    style.fold = fold_->isChecked();
    if (title_->isModified())
        style.title = title_->text();
    if (part_->currentIndex() == 1)
        style.excerpt = seen_;
    return style;
}

void StyleForm::offer(const QString& title, const Excerpt& seen) {
    seen_ = seen;
    if (seen == Excerpt())
        part_->setCurrentIndex(0);
    if (!title_->isModified())
        title_->setText(title);
    title_->setCursorPosition(0);
}

void StyleForm::suitSize(FigureFormat format, bool isReport) {
    const PresetPosition usual = usualPreset(format, isReport);
    auto* entries = qobject_cast<QStandardItemModel*>(preset_->model());
    for (const PresetPosition paper : {A4, Letter})
        entries->item(paper)->setEnabled(presets.at(usual).isPaper);
    if (usual == usualPreset_)
        return;
    sizesLeft_ = sizes();
    usualPreset_ = usual;
    recallSize();
}

StyleForm::Sizes StyleForm::sizes() const {
    Sizes all = sizesLeft_;
    all[usualPreset_] = {preset_->currentIndex(), size_};
    return all;
}

void StyleForm::recallSize() {
    const auto known = sizesLeft_.find(usualPreset_);
    const QSignalBlocker quiet(this);
    preset_->setCurrentIndex(known == sizesLeft_.end() ? usualPreset_ : known->second.first);
    if (known == sizesLeft_.end())
        return choosePreset();
    size_ = known->second.second;
    showSize();
}

void StyleForm::suit(FigureFormat format, bool isReport) {
    suitSize(format, isReport);
    const bool hasLooks = !isData(format);
    const bool hasSize = hasLooks && format != FigureFormat::Html;
    for (QWidget* field : std::initializer_list<QWidget*>{preset_, width_, height_, unit_, typeSize_})
        field->setEnabled(hasSize);
    for (QWidget* field : std::initializer_list<QWidget*>{title_, legend_, fold_, grey_})
        field->setEnabled(hasLooks);
    transparent_->setEnabled(hasSize && format != FigureFormat::Gif);
    part_->setEnabled(seen_ != Excerpt() && (hasLooks || !seen_.area));
    if (!part_->isEnabled())
        part_->setCurrentIndex(0);
}

} // namespace rubato::ui
