#include "ui/export/export_dialog.h"

#include "engine/model/error.h"
#include "engine/model/names.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/charts/core/chart.h"
#include "ui/export/csv_loss.h"
#include "ui/export/figure_files.h"
#include "ui/export/figure_preview.h"
#include "ui/export/steps/recording.h"
#include "ui/export/style_form.h"
#include "ui/export/views.h"
#include "ui/widgets/parts.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QTimer>

namespace rubato::ui {
namespace {

constexpr QSize roomyDialog(1020, 560);
constexpr QMargins windowFrame(8, 32, 8, 8);

QLabel* makeNote() {
    QLabel* label = plainLabel();
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

} // namespace

std::vector<FigureChoice> figureChoices(const Scene& scene, const QString& baseName,
                                        const std::vector<const Chart*>& shown, const SolveOptions& options) {
    Excerpt seen;
    for (const Chart* chart : shown)
        chart->addViewTo(seen);
    const auto recorded = std::make_shared<Scene>();
    const auto record = [recorded, instance = scene.instance, options](const BackgroundWorker::Job& job) {
        job.post([recorded, made = recordedScene(instance, optionsWithSteps(*instance, options),
                                                 job.cancel)] { *recorded = made; });
    };
    const auto worked = std::make_shared<Scene>(scene);
    const auto addSteps = [worked, scene, options](const BackgroundWorker::Job& job) {
        job.post([worked, made = withSteps(scene, options, job.cancel)] { *worked = made; });
    };
    std::vector<FigureChoice> choices;
    for (const View view : viewsOf(scene.instance->kind)) {
        const bool records = needOf(view, scene.instance->kind) == Need::Steps;
        choices.push_back(
            {.title = titleOf(view),
             .fileName = baseName + u'-' + QString::fromUtf8(nameOf(view)),
             .pages =
                 [=] {
                     return figuresOf(records                ? *recorded
                                      : view == View::Worked ? *worked
                                                             : scene,
                                      view, shown);
                 },
             .csvNote = [=] { return view == View::Instance ? whatCsvLoses(*scene.instance) : QString(); },
             .seen = view == View::Power || view == View::Distribution ? Excerpt() : seen,
             .prepare = records ? record : BackgroundWorker::Task()});
        if (view == View::Worked)
            choices.back().prepare = addSteps;
    }
    return choices;
}

ExportDialog::ExportDialog(std::vector<FigureChoice> choices, int current, QWidget* parent)
    : QDialog(parent), choices_(std::move(choices)), figure_(new QComboBox), format_(new QComboBox),
      warning_(paragraph({}, "warning")), preview_(new FigurePreview), printSize_(makeNote()),
      status_(makeNote()) {
    setWindowTitle(tr("Export a figure"));
    auto* left = new QVBoxLayout;
    left->setSpacing(controlGap);
    left->addWidget(warning_);
    left->addWidget(preview_, 1);
    left->addWidget(printSize_);
    auto* upper = new QHBoxLayout;
    upper->setSpacing(16);
    upper->addLayout(left, 1);
    upper->addLayout(makeForm());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(pageMargin, pageMargin, pageMargin, pageMargin);
    layout->setSpacing(controlGap);
    layout->addLayout(upper, 1);
    layout->addLayout(makeButtons());
    resize(roomyDialog.boundedTo(screen()->availableSize().shrunkBy(windowFrame)));

    figure_->setCurrentIndex(std::clamp(current, 0, figure_->count() - 1));
    connect(figure_, &QComboBox::currentIndexChanged, this, &ExportDialog::choose);
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
    // A large figure takes a moment, which must not hold up the typing of its title.
    auto* pause = new QTimer(this);
    pause->setSingleShot(true);
    pause->setInterval(patience / 2);
    connect(style_, &StyleForm::changed, pause, qOverload<>(&QTimer::start));
    connect(pause, &QTimer::timeout, this, &ExportDialog::refresh);
    choose();
}

QLayout* ExportDialog::makeForm() {
    for (const FigureChoice& choice : choices_)
        figure_->addItem(choice.title);
    format_->addItem(tr("PDF, for papers"), QStringLiteral("pdf"));
    format_->addItem(tr("SVG, for editing and the web"), QStringLiteral("svg"));
    format_->addItem(tr("PNG, for slides"), QStringLiteral("png"));
    format_->addItem(tr("CSV, the numbers"), QStringLiteral("csv"));
    explain(figure_, tr("Figure"), tr("Which chart to export."));
    explain(format_, tr("Format"), tr("PDF and SVG stay sharp at any size and keep their text."));
    auto* form = new QFormLayout;
    form->setSpacing(controlGap);
    form->addRow(tr("&Figure"), figure_);
    form->addRow(tr("F&ormat"), format_);
    style_ = new StyleForm(form);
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
    needFigures_ = {save, toClipboard, format_};
    auto* row = new QHBoxLayout;
    row->addWidget(status_, 1);
    row->addWidget(buttons);
    return row;
}

FigureStyle ExportDialog::figureStyle() const {
    return style_->style();
}

void ExportDialog::choose() {
    worker_.drop();
    FigureChoice& choice = choices_.at(figure_->currentIndex());
    if (!choice.prepare)
        return takeFigures();
    showNoFigure(tr("Solving, to record the steps…"));
    worker_.start([this, &choice, prepare = choice.prepare](const BackgroundWorker::Job& job) {
        try {
            prepare(job);
            job.post([this, &choice] {
                choice.prepare = {};
                takeFigures();
            });
        } catch (const std::exception& error) {
            const std::string faults = error.what();
            job.post([this, faults] { showNoFigure(asSentence(faults.substr(0, faults.find('\n')))); });
        }
    });
}

void ExportDialog::showNoFigure(const QString& why) {
    figures_.clear();
    for (QWidget* widget : needFigures_)
        widget->setEnabled(false);
    preview_->setMessage(why);
    warning_->hide();
    printSize_->clear();
    status_->clear();
}

void ExportDialog::takeFigures() {
    for (QWidget* widget : needFigures_)
        widget->setEnabled(true);
    const FigureChoice& choice = choices_.at(figure_->currentIndex());
    csvNote_.reset();
    figures_ = choice.pages();
    if (figures_.empty())
        figures_.emplace_back();
    if (figures_.size() > 1)
        format_->setCurrentIndex(0);
    format_->setEnabled(figures_.size() == 1);
    style_->offer(figures_.size() == 1 ? figures_.front().title : QString(), choice.seen);
    warning_->setText(choice.warning);
    warning_->setHidden(choice.warning.isEmpty());
    refresh();
}

void ExportDialog::refresh() {
    if (figures_.empty())
        return;
    const FigureFormat format = requireFigureFormat(u'.' + format_->currentData().toString());
    const bool isTable = format == FigureFormat::Csv;
    const std::vector<Page> pages =
        pagesOf({figures_.front()}, figureStyle(), isTable ? FigureFormat::Png : format);
    const Page& first = pages.front();
    const QSizeF printed = QSizeF(first.size()) / FigureStyle::pixelsPerCentimetre;
    QStringList notes{tr("%1 × %2 cm, or %3 × %4 pixels, with %5-point type.")
                          .arg(formatNumber(printed.width(), 3), formatNumber(printed.height(), 3),
                               QString::number(first.size().width()), QString::number(first.size().height()),
                               formatNumber(first.typeSize() / FigureStyle::pixelsPerPoint, 2))};
    if (const std::size_t count = std::max(pages.size(), figures_.size()); count > 1)
        notes << tr("This is page 1 of %1.").arg(count);
    if (const QStringList unsaid = first.unsaid(); !unsaid.isEmpty())
        notes << tr("For your caption: %1").arg(unsaid.join(u' '));
    if (isTable) {
        const FigureChoice& choice = choices_.at(figure_->currentIndex());
        if (!csvNote_)
            csvNote_ = choice.csvNote ? choice.csvNote() : QString();
        notes = {*csvNote_};
    }
    style_->setEnabled(!isTable);
    printSize_->setText(notes.join(u' '));
    status_->clear();
    preview_->setPage(first);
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
    if (figures_.empty())
        return false;
    try {
        saveFigures(path, figures_, figureStyle());
    } catch (const Error& error) {
        status_->setForegroundRole(QPalette::BrightText);
        status_->setText(tr("Not saved: %1").arg(QString::fromUtf8(error.what())));
        return false;
    }
    emit saved(path);
    return true;
}

void ExportDialog::copy() {
    copyFigure(Page(figures_.front(), figureStyle()));
    status_->setForegroundRole(QPalette::PlaceholderText);
    status_->setText(tr("The figure is on the clipboard."));
}

} // namespace rubato::ui
