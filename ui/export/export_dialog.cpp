#include "ui/export/export_dialog.h"

#include "engine/base/basics.h"
#include "engine/model/error.h"
#include "engine/model/names.h"
#include "ui/base/numbers.h"
#include "ui/base/paths.h"
#include "ui/base/terms.h"
#include "ui/export/figure_preview.h"
#include "ui/language/language.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/waiting.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>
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
    const char* reader = "";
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
    {FigureFormat::Json,
     QT_TRANSLATE_NOOP("rubato::ui::ExportDialog",
                       "A workload for rt-app, which runs the plan's tasks on a board."),
     QT_TRANSLATE_NOOP("rubato::ui::ExportDialog", "Only for a plan"), " (rt-app)"},
    {FigureFormat::Sh,
     QT_TRANSLATE_NOOP(
         "rubato::ui::ExportDialog",
         "A script that sets the plan's frequencies on a board, and can put the old ones back."),
     QT_TRANSLATE_NOOP("rubato::ui::ExportDialog", "Only for a plan"), " (cpufreq)"},
});

QString extensionOf(FigureFormat format) {
    return QString::fromUtf8(nameOf(format));
}

/// One, and those that are likely to set the size of all.
std::vector<Figure> sampleOf(const std::vector<Figure>& figures, int shown) {
    return {figures.at(shown),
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

ExportDialog::ExportDialog(std::vector<FigureChoice> choices, int current, const ExportHabits& habits,
                           QWidget* parent)
    : QDialog(parent), choices_(std::move(choices)), figure_(new QComboBox), format_(new ChoiceBox),
      language_(new QComboBox), pager_(new QSpinBox), warning_(paragraph({}, "warning")),
      preview_(new FigurePreview), printSize_(makeNote()), status_(makeNote()), pause_(new QTimer(this)) {
    setWindowTitle(tr("Export a figure"));
    auto* left = new QVBoxLayout;
    left->setSpacing(controlGap);
    left->addWidget(warning_);
    left->addWidget(preview_, 1);
    auto* foot = new QHBoxLayout;
    foot->addWidget(printSize_, 1);
    foot->addWidget(pager_, 0, Qt::AlignTop);
    left->addLayout(foot);
    explain(pager_, tr("Page"), tr("The page that the preview shows."));
    pager_->setPrefix(tr("Page") + u' ');
    pager_->setRange(1, 1);
    pager_->setKeyboardTracking(false);
    auto* upper = new QHBoxLayout;
    upper->setSpacing(16);
    upper->addLayout(left, 1);
    upper->addLayout(makeForm(habits));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(pageMargin, pageMargin, pageMargin, pageMargin);
    layout->setSpacing(controlGap);
    layout->addLayout(upper, 1);
    layout->addLayout(makeButtons());
    resize(roomyDialog.boundedTo(screen()->availableSize().shrunkBy(windowFrame)));

    figure_->setCurrentIndex(std::clamp(current, 0, figure_->count() - 1));
    connect(figure_, &QComboBox::currentIndexChanged, this, &ExportDialog::choose);
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::prepare);
    connect(language_, &QComboBox::currentIndexChanged, this, [this] {
        prepared_.clear();
        figures_.clear();
        prepare();
    });
    connect(pager_, &QSpinBox::valueChanged, this, &ExportDialog::showPage);
    // A large figure takes a moment, which must not hold up the typing of its title.
    pause_->setSingleShot(true);
    pause_->setInterval(patience / 2);
    connect(style_, &StyleForm::changed, pause_, qOverload<>(&QTimer::start));
    connect(pause_, &QTimer::timeout, this, &ExportDialog::refresh);
    choose();
}

QLayout* ExportDialog::makeForm(const ExportHabits& habits) {
    for (const FigureChoice& choice : choices_)
        figure_->addItem(choice.title);
    for (const FormatEntry& entry : formatEntries)
        format_->addItem(extensionOf(entry.format).toUpper() + entry.reader, extensionOf(entry.format));
    for (const Language::Choice& each : Language::choices)
        language_->addItem(QString::fromUtf8(each.ownName), QString::fromUtf8(each.code));
    language_->setCurrentIndex(
        language_->findData(habits.language.isEmpty() ? Language::codeFor() : habits.language));
    explain(language_, tr("Language"), tr("That of the figure's readers."));
    explain(figure_, tr("Figure"), tr("Which chart to export."));
    explain(format_, tr("Format"), tr("PDF and SVG stay sharp at any size and keep their text."));
    auto* form = new QFormLayout;
    form->setSpacing(controlGap);
    form->addRow(tr("&Figure"), figure_);
    auto* kinds = new QHBoxLayout;
    kinds->addWidget(format_, 1);
    kinds->addWidget(language_, 1);
    auto* caption = plainLabel(tr("F&ormat"));
    caption->setBuddy(format_);
    form->addRow(caption, kinds);
    style_ = new StyleForm(form, habits.sizes);
    return form;
}

QLayout* ExportDialog::makeButtons() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* save = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    save->setDefault(true);
    save->setToolTip(tr("Write the figure to a file."));
    QPushButton* toClipboard = buttons->addButton(tr("Co&py"), QDialogButtonBox::ActionRole);
    toClipboard->setAutoDefault(false);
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

ExportHabits ExportDialog::habits() const {
    const QString code = language_->currentData().toString();
    return {code == Language::codeFor() ? QString() : code, style_->sizes()};
}

FigureChoice& ExportDialog::choice() {
    return choices_.at(figure_->currentIndex());
}

FigureFormat ExportDialog::format() const {
    return formatEntries.at(format_->currentIndex()).format;
}

QString ExportDialog::language() const {
    return language_->isEnabled() ? language_->currentData().toString() : QString();
}

void ExportDialog::choose() {
    figures_.clear();
    pager_->setValue(1);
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
    const FigureChoice::OwnFormat* own = choice().ownFor(format());
    if (const bool speaks = choice().isTranslatable && !isData(format()); speaks != language_->isEnabled()) {
        language_->setEnabled(speaks);
        prepared_.clear();
        figures_.clear();
    }
    if (const BackgroundWorker::Task& task = own ? own->prepare : choice().prepare;
        task && !prepared_.contains(&task)) {
        showNoFigure(tr("Solving, to record the steps…"));
        return worker_.start([this, &task, code = language()](const BackgroundWorker::Job& job) {
            try {
                const ForReader speaking(code);
                task(job);
                job.post([this, &task] {
                    prepared_.insert(&task);
                    prepare();
                });
            } catch (const std::exception& error) {
                const std::string faults = error.what();
                job.post([this, faults] { showNoFigure(asSentence(faults.substr(0, faults.find('\n')))); });
            }
        });
    }
    if (figures_.empty()) {
        const ForReader speaking(language());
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
    pager_->hide();
    printSize_->clear();
    status_->clear();
}

void ExportDialog::refresh() {
    if (figures_.empty())
        return;
    style_->suit(format(), figures_.front().isReport);
    pages_.clear();
    showPage();
}

void ExportDialog::showPage() {
    if (figures_.empty())
        return;
    if (pages_.empty() || isSampled()) {
        const ForReader speaking(language());
        pages_ = pagesOf(isSampled() ? sampleOf(figures_, std::min(pager_->value(), sizeOf(figures_)) - 1)
                                     : figures_,
                         figureStyle(), isData(format()) ? FigureFormat::Png : format());
    }
    const QSignalBlocker quiet(pager_);
    pager_->setMaximum(std::max(sizeOf(pages_), sizeOf(figures_)));
    pager_->setSuffix(u' ' + tr("of %L1").arg(pager_->maximum()));
    pager_->setVisible(pager_->maximum() > 1);
    printSize_->setText(noteOn(shownPage()));
    status_->clear();
    preview_->setPage(shownPage(), language());
}

bool ExportDialog::isSampled() const {
    return figures_.size() > mostFiguresPreviewed;
}

const Page& ExportDialog::shownPage() const {
    return pages_.at(isSampled() ? 0 : pager_->value() - 1);
}

QString ExportDialog::noteOn(const Page& page) {
    if (format() == FigureFormat::Html)
        return figureStyle().excerpt == Excerpt()
                   ? tr("One file for any browser, with these charts, the steps, playback and the instance.")
                   : tr("One file for any browser, with these charts and playback.");
    if (format() == FigureFormat::Csv)
        return {};
    if (isData(format()))
        return tr(formatEntries.at(format_->currentIndex()).purpose) + u' ' +
               tr("It has not been tried on one; the manual says what the board needs.");
    const QSizeF printed = QSizeF(page.size()) / FigureStyle::pixelsPerCentimetre;
    QStringList notes{tr("%1 × %2 cm, or %3 × %4 pixels, with %5-point type.")
                          .arg(formatNumber(printed.width(), 3), formatNumber(printed.height(), 3),
                               QString::number(page.size().width()), QString::number(page.size().height()),
                               formatNumber(page.typeSize() / FigureStyle::pixelsPerPoint, 2))};
    if (choice().ownFor(FigureFormat::Sh))
        notes << tr("The formats CSV, JSON and SH hand the plan to a board.");
    if (pathsFor(u'.' + format_->currentData().toString(), figures_.size()).size() > 1)
        notes << tr("Each page gets a numbered file.");
    if (const QString unsaid = page.unsaid().join(u' '); !unsaid.isEmpty())
        notes << (figures_.front().isHandOut ? unsaid : tr("For your caption: %1").arg(unsaid));
    return notes.join(u' ');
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
        const FigureChoice::OwnFormat* own = choice().ownFor(typed);
        if (figures_.empty() || !std::ranges::count(choice().formats, typed) ||
            (own && own->prepare && !prepared_.contains(&own->prepare)))
            throw Error(Failure::BadInput,
                        tr("the name's extension is not that of the chosen format").toStdString());
        if (!mayReplace(pathsFor(path, figures_.size())))
            return false;
        write(path, own);
    } catch (const Error& error) {
        const bool wasStopped = error.failure() == Failure::Unsolved;
        status_->setForegroundRole(wasStopped ? QPalette::PlaceholderText : QPalette::BrightText);
        status_->setText(tr("Not saved: %1").arg(QString::fromUtf8(error.what())));
        return false;
    }
    emit saved(savedInWords(path, figures_.size()));
    return true;
}

void ExportDialog::write(const QString& path, const FigureChoice::OwnFormat* own) {
    Waiting waiting(this, tr("Drawing “%1”…").arg(fileNameOf(path)));
    std::optional<ForReader> speaking(language());
    const Poll poll = [&] {
        speaking.reset();
        if (!waiting.goesOn())
            throw Error(Failure::Unsolved, tr("you stopped it").toStdString());
        speaking.emplace(language());
    };
    if (own)
        saveBytes(path, own->render(figureStyle(), poll));
    else
        saveFigures(path, figures_, figureStyle(), poll);
}

void ExportDialog::copy() {
    if (pause_->isActive()) { // An edit is still waiting for its preview.
        pause_->stop();
        refresh();
    }
    {
        const ForReader speaking(language());
        copyFigure(shownPage());
    }
    status_->setForegroundRole(QPalette::PlaceholderText);
    status_->setText(tr("The figure is on the clipboard."));
}

} // namespace rubato::ui
