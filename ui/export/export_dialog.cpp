#include "ui/export/export_dialog.h"

#include "engine/model/error.h"
#include "engine/model/names.h"
#include "ui/base/numbers.h"
#include "ui/export/csv_loss.h"
#include "ui/export/figure_files.h"
#include "ui/export/figure_preview.h"
#include "ui/export/views.h"
#include "ui/widgets/parts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace rubato::ui {
namespace {

constexpr double centimetresPerInch = 2.54;

QLabel* makeNote() {
    QLabel* label = plainLabel();
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLayout* beside(QWidget* field, QWidget* box) {
    auto* row = new QHBoxLayout;
    row->addWidget(field, 1);
    row->addWidget(box);
    return row;
}

} // namespace

std::vector<FigureChoice> figureChoices(const Scene& scene, const QString& baseName,
                                        const std::vector<const Chart*>& shown) {
    std::vector<FigureChoice> choices;
    for (const View view : viewsOf(scene.instance->kind))
        choices.push_back(
            {titleOf(view), baseName + u'-' + QString::fromUtf8(nameOf(view)),
             [=] { return std::vector{figureOf(scene, view, shown)}; },
             [=] { return view == View::Instance ? whatCsvLoses(*scene.instance) : QString(); }});
    return choices;
}

ExportDialog::ExportDialog(std::vector<FigureChoice> choices, int current, QWidget* parent)
    : QDialog(parent), choices_(std::move(choices)), figure_(new QComboBox), format_(new QComboBox),
      width_(new QSpinBox), height_(new QSpinBox), autoHeight_(new QCheckBox(tr("Automatic"))),
      typeSize_(new QSpinBox), autoType_(new QCheckBox(tr("Automatic"))),
      transparent_(new QCheckBox(tr("T&ransparent background"))), preview_(new FigurePreview),
      printSize_(makeNote()), status_(makeNote()) {
    setWindowTitle(tr("Export a figure"));
    for (const FigureChoice& choice : choices_)
        figure_->addItem(choice.title);
    figure_->setCurrentIndex(std::clamp(current, 0, figure_->count() - 1));
    setUpControls();

    auto* upper = new QHBoxLayout;
    upper->setSpacing(20);
    upper->addWidget(preview_, 1);
    upper->addLayout(makeForm());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 16, 16, 16);
    layout->setSpacing(14);
    layout->addLayout(upper, 1);
    layout->addLayout(makeButtons());
    resize(1020, 560);
    choose();
}

void ExportDialog::setUpControls() {
    format_->addItem(tr("PDF, for papers"), QStringLiteral("pdf"));
    format_->addItem(tr("SVG, for editing and the web"), QStringLiteral("svg"));
    format_->addItem(tr("PNG, for slides"), QStringLiteral("png"));
    format_->addItem(tr("CSV, the numbers"), QStringLiteral("csv"));
    width_->setRange(FigureStyle::smallestSide, FigureStyle::largestSide);
    width_->setValue(FigureStyle().width);
    height_->setRange(FigureStyle::smallestSide, FigureStyle::largestSide);
    typeSize_->setRange(qRound(FigureStyle::smallestType), qRound(FigureStyle::largestType));
    for (QSpinBox* field : {width_, height_, typeSize_}) {
        field->setSuffix(tr(" px"));
        field->setSingleStep(field == typeSize_ ? 1 : 50);
        field->setKeyboardTracking(false);
        connect(field, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
    }
    autoHeight_->setChecked(true);
    autoType_->setChecked(true);
    for (const QCheckBox* box : {autoHeight_, autoType_, transparent_})
        connect(box, &QCheckBox::toggled, this, &ExportDialog::refresh);
    connect(figure_, &QComboBox::currentIndexChanged, this, &ExportDialog::choose);
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);

    explain(figure_, tr("Figure"), tr("Which chart to export."));
    explain(format_, tr("Format"), tr("PDF and SVG stay sharp at any size and keep their text."));
    explain(width_, tr("Width"), tr("The width of the figure."));
    explain(height_, tr("Height"), tr("The height of the figure."));
    explain(autoHeight_, tr("Automatic height"), tr("Make the figure as high as its charts need."));
    explain(typeSize_, tr("Type size"), tr("The size of the text; lines and gaps grow with it."));
    explain(autoType_, tr("Automatic type size"), tr("Choose a type size that suits the figure."));
    explain(transparent_, tr("Transparent background"), tr("Let a slide's own background show through."));
}

QLayout* ExportDialog::makeForm() {
    auto* form = new QFormLayout;
    form->setSpacing(10);
    form->addRow(tr("&Figure"), figure_);
    form->addRow(tr("F&ormat"), format_);
    form->addRow(tr("&Width"), width_);
    form->addRow(tr("Height"), beside(height_, autoHeight_));
    form->addRow(tr("Type size"), beside(typeSize_, autoType_));
    form->addRow(transparent_);
    form->addRow(printSize_);
    return form;
}

QLayout* ExportDialog::makeButtons() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* save = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    save->setDefault(true);
    save->setToolTip(tr("Write the figure to a file."));
    QPushButton* toClipboard = buttons->addButton(tr("Co&py"), QDialogButtonBox::ActionRole);
    toClipboard->setToolTip(tr("Put the figure on the clipboard."));
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::askAndSave);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(toClipboard, &QPushButton::clicked, this, &ExportDialog::copy);
    return beside(status_, buttons);
}

FigureStyle ExportDialog::figureStyle() const {
    return {.width = width_->value(),
            .height = autoHeight_->isChecked() ? 0 : height_->value(),
            .typeSize = autoType_->isChecked() ? 0.0 : typeSize_->value(),
            .transparent = transparent_->isChecked()};
}

void ExportDialog::choose() {
    csvNote_.reset();
    pages_ = choices_.at(figure_->currentIndex()).pages();
    if (pages_.empty())
        pages_.emplace_back();
    if (pages_.size() > 1)
        format_->setCurrentIndex(0);
    format_->setEnabled(pages_.size() == 1);
    refresh();
}

void ExportDialog::refresh() {
    const FigureStyle wanted = figureStyle();
    const Figure& first = pages_.front();
    const QSize pixels = first.size(wanted);
    const QSignalBlocker quietHeight(height_);
    const QSignalBlocker quietType(typeSize_);
    height_->setValue(pixels.height());
    height_->setDisabled(autoHeight_->isChecked());
    typeSize_->setValue(qRound(first.typeSize(wanted)));
    typeSize_->setDisabled(autoType_->isChecked());

    const QSizeF printed = QSizeF(pixels) * (centimetresPerInch / FigureStyle::pixelsPerInch);
    QString note =
        tr("In print: %1 × %2 cm, with %3-point type.")
            .arg(formatNumber(printed.width(), 3), formatNumber(printed.height(), 3),
                 formatNumber(
                     first.typeSize(wanted) * FigureStyle::pointsPerInch / FigureStyle::pixelsPerInch, 2));
    if (pages_.size() > 1)
        note += u'\n' + tr("This is page 1 of %1.").arg(pages_.size());
    if (format_->currentData() == "csv") {
        const FigureChoice& choice = choices_.at(figure_->currentIndex());
        if (!csvNote_)
            csvNote_ = choice.csvNote ? choice.csvNote() : QString();
        note = *csvNote_;
    }
    printSize_->setText(note);
    status_->clear();
    preview_->setFigure(first, wanted);
}

void ExportDialog::askAndSave() {
    const QString extension = format_->currentData().toString();
    QFileDialog dialog(this, tr("Save the figure"), {},
                       tr("%1 files (*.%2)").arg(extension.toUpper(), extension));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(extension);
    dialog.selectFile(choices_[figure_->currentIndex()].fileName + u'.' + extension);
    if (dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().first()))
        accept();
}

bool ExportDialog::saveTo(const QString& path) {
    try {
        if (pages_.size() == 1)
            saveFigure(path, pages_.front(), figureStyle());
        else if (figureFormatOf(path) == FigureFormat::Pdf)
            savePdf(path, pages_, figureStyle());
        else
            throw Error(Failure::BadInput, tr("several pages need a name that ends in .pdf").toStdString());
    } catch (const Error& error) {
        status_->setForegroundRole(QPalette::BrightText);
        status_->setText(tr("Not saved: %1").arg(QString::fromUtf8(error.what())));
        return false;
    }
    emit saved(path);
    return true;
}

void ExportDialog::copy() {
    copyFigure(pages_.front(), figureStyle());
    status_->setForegroundRole(QPalette::PlaceholderText);
    status_->setText(tr("The figure is on the clipboard."));
}

} // namespace rubato::ui
