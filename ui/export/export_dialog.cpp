#include "ui/export/export_dialog.h"

#include "engine/model/error.h"
#include "engine/model/names.h"
#include "ui/base/numbers.h"
#include "ui/base/paths.h"
#include "ui/base/terms.h"
#include "ui/export/figure_preview.h"
#include "ui/export/style_form.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/parts.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QScopeGuard>
#include <QScreen>
#include <QTimer>

namespace rubato::ui {
namespace {

constexpr QSize roomyDialog(1020, 560);
constexpr QMargins windowFrame(8, 32, 8, 8);

/// The preview of more lays out only a few, since each may take a moment.
constexpr std::size_t mostFiguresPreviewed = 8;

struct FormatEntry {
    FigureFormat format;
    const char* purpose;
    const char* objection = QT_TRANSLATE_NOOP("rubato::ui::ExportDialog", "Not for this figure");
};

constexpr auto formatEntries = std::to_array<FormatEntry>({
    {FigureFormat::Pdf, QT_TRANSLATE_NOOP("rubato::ui::ExportDialog", "For papers and printing")},
    {FigureFormat::Svg, QT_TRANSLATE_NOOP("rubato::ui::ExportDialog", "For editing and the web")},
    {FigureFormat::Png, QT_TRANSLATE_NOOP("rubato::ui::ExportDialog", "For slides")},
    {FigureFormat::Csv, QT_TRANSLATE_NOOP("rubato::ui::ExportDialog", "The numbers")},
    {FigureFormat::Gif, QT_TRANSLATE_NOOP("rubato::ui::ExportDialog", "An animation, for slides"),
     QT_TRANSLATE_NOOP("rubato::ui::ExportDialog", "Only for steps and playback")},
    {FigureFormat::Html, QT_TRANSLATE_NOOP("rubato::ui::ExportDialog", "A page for any browser"),
     QT_TRANSLATE_NOOP("rubato::ui::ExportDialog", "Only for the report")},
});

QString extensionOf(FigureFormat format) {
    return QString::fromUtf8(nameOf(format));
}

/// The first, and those that are likely to set the size of all.
std::vector<Figure> previewed(const std::vector<Figure>& figures) {
    if (figures.size() <= mostFiguresPreviewed)
        return figures;
    return {figures.front(),
            std::ranges::max(figures, {}, [](const Figure& figure) { return figure.caption.size(); }),
            figures.back()};
}

QLabel* makeNote() {
    QLabel* label = plainLabel();
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

} // namespace

ExportDialog::ExportDialog(std::vector<FigureChoice> choices, int current, QWidget* parent)
    : QDialog(parent), choices_(std::move(choices)), figure_(new QComboBox), format_(new ChoiceBox),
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
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::prepare);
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
    for (const FormatEntry& entry : formatEntries)
        format_->addItem(extensionOf(entry.format).toUpper(), extensionOf(entry.format));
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
    saveAndCopy_ = {save, toClipboard};
    auto* row = new QHBoxLayout;
    row->addWidget(status_, 1);
    row->addWidget(buttons);
    return row;
}

FigureStyle ExportDialog::figureStyle() const {
    return style_->style();
}

FigureChoice& ExportDialog::choice() {
    return choices_.at(figure_->currentIndex());
}

FigureFormat ExportDialog::format() const {
    return formatEntries.at(format_->currentIndex()).format;
}

void ExportDialog::choose() {
    csvNote_.reset();
    figures_.clear();
    const QSignalBlocker quiet(format_);
    for (int index = 0; const FormatEntry& entry : formatEntries)
        format_->describe(index++, tr(entry.purpose),
                          std::ranges::count(choice().formats, entry.format) ? QString()
                                                                             : tr(entry.objection));
    if (!format_->isAvailable(format_->currentIndex()))
        format_->setCurrentIndex(format_->findData(extensionOf(choice().formats.front())));
    warning_->setText(choice().warning);
    warning_->setHidden(choice().warning.isEmpty());
    prepare();
}

void ExportDialog::prepare() {
    worker_.drop();
    const bool isOwn = choice().own && choice().own->format == format();
    if (BackgroundWorker::Task& task = isOwn ? choice().own->prepare : choice().prepare) {
        showNoFigure(tr("Solving, to record the steps…"));
        return worker_.start([this, &task, copy = task](const BackgroundWorker::Job& job) {
            try {
                copy(job);
                job.post([this, &task] {
                    task = {};
                    prepare();
                });
            } catch (const std::exception& error) {
                const std::string faults = error.what();
                job.post([this, faults] { showNoFigure(asSentence(faults.substr(0, faults.find('\n')))); });
            }
        });
    }
    if (figures_.empty()) {
        figures_ = choice().pages();
        if (figures_.empty())
            figures_.emplace_back();
        style_->offer(figures_.size() == 1 ? figures_.front().title : QString(), choice().seen);
    }
    for (QWidget* button : saveAndCopy_)
        button->setEnabled(true);
    refresh();
}

void ExportDialog::showNoFigure(const QString& why) {
    figures_.clear();
    for (QWidget* button : saveAndCopy_)
        button->setEnabled(false);
    preview_->setMessage(why);
    printSize_->clear();
    status_->clear();
}

void ExportDialog::refresh() {
    if (figures_.empty())
        return;
    const bool isTable = format() == FigureFormat::Csv;
    style_->enableFor(format());
    const std::vector<Page> pages =
        pagesOf(previewed(figures_), figureStyle(), isTable ? FigureFormat::Png : format());
    const Page& first = pages.front();
    const QSizeF printed = QSizeF(first.size()) / FigureStyle::pixelsPerCentimetre;
    QStringList notes{tr("%1 × %2 cm, or %3 × %4 pixels, with %5-point type.")
                          .arg(formatNumber(printed.width(), 3), formatNumber(printed.height(), 3),
                               QString::number(first.size().width()), QString::number(first.size().height()),
                               formatNumber(first.typeSize() / FigureStyle::pixelsPerPoint, 2))};
    if (const std::size_t count = std::max(pages.size(), figures_.size()); count > 1)
        notes << tr("This is page 1 of %1.").arg(count);
    if (pathsFor(u'.' + format_->currentData().toString(), figures_.size()).size() > 1)
        notes << tr("Each gets a numbered file.");
    if (const QStringList unsaid = first.unsaid(); !unsaid.isEmpty())
        notes << tr("For your caption: %1").arg(unsaid.join(u' '));
    if (isTable) {
        if (!csvNote_)
            csvNote_ = choice().csvNote ? choice().csvNote() : QString();
        notes = {*csvNote_};
    }
    if (format() == FigureFormat::Html)
        notes = {tr("One file for any browser, with these charts, the steps, playback and the instance.")};
    printSize_->setText(notes.join(u' '));
    status_->clear();
    preview_->setPage(first);
}

/// The file dialog asks only about the name that was typed, not about numbered ones.
bool ExportDialog::mayReplace(const QStringList& paths) {
    QStringList names;
    for (const QString& path : paths)
        if (exists(path))
            names << fileNameOf(path);
    return paths.size() == 1 || names.isEmpty() ||
           ask(this, tr("Some of the numbered files exist. Save over them?"), firstLines(names, 5),
               QMessageBox::Save | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Save;
}

void ExportDialog::askAndSave() {
    const QString extension = format_->currentData().toString();
    QFileDialog dialog(this, tr("Save the figure"), {},
                       tr("%1 files (*.%2)").arg(extension.toUpper(), extension));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(extension);
    dialog.selectFile(choice().fileName + u'.' + extension);
    if (dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().first()))
        accept();
}

bool ExportDialog::saveTo(const QString& path) {
    try {
        const FigureFormat typed = requireFigureFormat(path);
        const bool isOwn = choice().own && choice().own->format == typed;
        if (figures_.empty() || !std::ranges::count(choice().formats, typed) ||
            (isOwn && choice().own->prepare))
            throw Error(Failure::BadInput,
                        tr("the name's extension is not that of the chosen format").toStdString());
        if (!mayReplace(pathsFor(path, figures_.size())))
            return false;
        QGuiApplication::setOverrideCursor(Qt::WaitCursor);
        const QScopeGuard restoring(QGuiApplication::restoreOverrideCursor);
        if (isOwn)
            saveBytes(path, choice().own->render(figureStyle()));
        else
            saveFigures(path, figures_, figureStyle());
    } catch (const Error& error) {
        status_->setForegroundRole(QPalette::BrightText);
        status_->setText(tr("Not saved: %1").arg(QString::fromUtf8(error.what())));
        return false;
    }
    emit saved(savedInWords(path, figures_.size()));
    return true;
}

void ExportDialog::copy() {
    copyFigure(Page(figures_.front(), figureStyle()));
    status_->setForegroundRole(QPalette::PlaceholderText);
    status_->setText(tr("The figure is on the clipboard."));
}

} // namespace rubato::ui
