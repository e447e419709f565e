#include "ui/window/files/opener.h"

#include "engine/formats/solution_reading.h"
#include "engine/formats/text/disk.h"
#include "engine/model/validation.h"
#include "ui/base/paths.h"
#include "ui/base/terms.h"
#include "ui/document/result_file.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/parts.h"
#include "ui/window/dialogs/example_gallery.h"
#include "ui/window/dialogs/import_dialog.h"
#include "ui/window/dialogs/new_dialog.h"
#include "ui/window/panels/heading.h"
#include "ui/window/session/examples.h"
#include "ui/window/session/session.h"

#include <QFileDialog>

namespace rubato::ui {
namespace {

QString viewOfAnswer(const Workspace& workspace) {
    return workspace.variant() == Variant::Partitioned ? QStringLiteral("plan") : QStringLiteral("schedule");
}

} // namespace
namespace {

constexpr int notesInNotice = 2;
constexpr int notesInBox = 20;

} // namespace

Opener::Opener(Session& session, QWidget* window) : session_(session), window_(window) {
    connect(&session.file, &DocumentFile::changedOnDisk, this, &Opener::offerToReload);
    connect(&session.file, &DocumentFile::removedFromDisk, this, &Opener::warnOfRemoval);
    connect(&session.workspace, &Workspace::replaced, this, [this] {
        session_.notices.withdraw(Topic::Disk);
        session_.notices.withdraw(Topic::Opening);
        session_.notices.withdraw(Topic::StoredResult);
    });
}

void Opener::askForNew() {
    NewDialog dialog(session_.workspace.document().instance().kind, session_.workspace.theme(), window_);
    if (dialog.exec() == QDialog::Accepted && session_.workspace.open(dialog.instance()))
        emit viewRequested(viewOfAnswer(session_.workspace));
}

void Opener::askForExample() {
    ExampleGallery gallery(session_.workspace.theme(), window_);
    if (gallery.exec() == QDialog::Accepted)
        openExample(gallery.chosen());
}

void Opener::askForFile() {
    const QString path =
        QFileDialog::getOpenFileName(window_, tr("Open or Import"), session_.settings.recentFolder(),
                                     tr("All files (*)") + ";;" + tr("Rubato instances (*.rubato)") + ";;" +
                                         tr("Solutions (*.json *.csv)"));
    if (!path.isEmpty())
        open(path);
}

void Opener::openExample(const Example& example) {
    if (!session_.workspace.open(example.load(), example.options()))
        return;
    session_.file.setOrigin({.example = example.name});
    emit viewRequested(example.view);
}

void Opener::open(const QString& path) {
    load(path, {}, Occasion::Browsing);
}

void Opener::openAtOnce(const QString& path, const ImportOptions& options) {
    load(path, options, Occasion::Launching);
}

void Opener::openSolution(const QString& path) {
    load(path, {}, Occasion::NamedAsSolution);
}

void Opener::load(const QString& path, const ImportOptions& options, Occasion occasion) {
    const QFileInfo file(path);
    if (file.suffix() == u"rubato-lesson") {
        emit lessonRequested(path);
        return;
    }
    try {
        const auto bytes = std::make_shared<const std::string>(readFile(bytesOfPath(path)));
        Workspace& workspace = session_.workspace;
        if (occasion == Occasion::NamedAsSolution ||
            (occasion != Occasion::Reloading && !options.format &&
             looksLikeSolution(*bytes, workspace.document().instance())))
            return showSolution(*bytes, path);
        const bool isForeign = isImport(*bytes);
        std::optional<Reading> reading = isForeign ? readImport(bytes, path, options, occasion)
                                                   : readInstance(*bytes, options, bytesOfPath(path));
        if (reading && !isForeign)
            refuseFaults(reading->unusedOptions);
        const bool isSameFile = file.absoluteFilePath() == session_.file.origin().path;
        if (!reading || (occasion != Occasion::Reloading && !workspace.mayDiscard()))
            return;
        // Save must not write an option's changes over the original either.
        const ImportOptions& applied = reading->applied;
        const bool imported = isForeign || reading->format != Format::Rubato || applied.chip ||
                              applied.measuredOn || applied.horizon || applied.maxLoad || applied.alpha ||
                              applied.undirected;
        if (imported)
            workspace.replace(std::move(reading->instance),
                              isSameFile ? workspace.options() : SolveOptions{});
        else
            replaceWithResult(std::move(reading->instance), ResultFile(path));
        session_.file.setOrigin(
            {.path = file.absoluteFilePath(), .digest = digestOf(*bytes), .imported = imported});
        session_.settings.addRecentFile(file.absoluteFilePath());
        lastOptions_ = reading->applied;
        postNotes(*reading, occasion == Occasion::Browsing);
        if (session_.file.differsOnDisk()) // The user may just have saved to it, when asked.
            offerToReload();
        if (!isSameFile)
            emit viewRequested(viewOfAnswer(session_.workspace));
    } catch (const Error& error) {
        tell(window_, tr("“%1” could not be opened.").arg(fileNameOf(path)), causesOf(error));
    }
}

void Opener::replaceWithResult(Instance instance, const ResultFile& file) {
    std::vector<Result> stored;
    QString complaint;
    try {
        stored = file.read(instance);
    } catch (const Error& error) {
        complaint =
            tr("The result in “%1” cannot be used, so it is solved again.").arg(fileNameOf(file.path())) +
            u' ' + asSentence(error.faults().front().text());
    }
    session_.workspace.replace(std::move(instance), {}, stored);
    if (!complaint.isEmpty())
        session_.notices.post(Topic::StoredResult, {.text = complaint});
}

void Opener::showSolution(std::string_view bytes, const QString& path) {
    Workspace& workspace = session_.workspace;
    workspace.document().endGesture();
    try {
        JudgedSolution judged = judgeSolution(bytes, workspace.document().instance());
        judged.solution.notes = {tr("Read from “%1”, and checked as: %2.")
                                     .arg(fileNameOf(path), titleOf(judged.solution.variant))
                                     .toStdString()};
        workspace.showForeign(std::move(judged.solution), std::move(judged.faults));
        emit viewRequested(viewOfAnswer(session_.workspace));
    } catch (const Error& error) {
        const QString advice = error.failure() == Failure::WrongSolution
                                   ? tr("Open its own instance first.") + "\n\n"
                                   : QString();
        tell(window_,
             tr("“%1” could not be shown as a solution of “%2”.")
                 .arg(fileNameOf(path), documentName(session_)),
             advice + causesOf(error));
    }
}

std::optional<Reading> Opener::readImport(const std::shared_ptr<const std::string>& bytes,
                                          const QString& path, const ImportOptions& options,
                                          Occasion occasion) {
    if (occasion != Occasion::Browsing)
        if (Reading reading = previewInstance(*bytes, options, bytesOfPath(path));
            !reading.isRefused && reading.unusedOptions.empty())
            return reading;
    ImportDialog dialog(bytes, path, options, session_.workspace.theme(), window_);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.reading()) : std::nullopt;
}

void Opener::postNotes(const Reading& reading, bool wasPreviewed) {
    const bool imported = reading.format != Format::Rubato;
    if (imported ? wasPreviewed : reading.notes.empty())
        return;
    const QStringList notes = asSentences(reading.notes);
    QStringList shown = notes.mid(0, notesInNotice);
    Notice notice{.urgent = !imported};
    if (notes.size() > notesInNotice)
        notice.choices.push_back({tr("Show All Notes"), [this, notes] {
                                      tell(window_, tr("Notes on “%1”").arg(documentName(session_)),
                                           firstLines(notes, notesInBox));
                                  }});
    if (imported) {
        shown.prepend(tr("Imported from: %1.").arg(QString::fromStdString(formatName(*reading.format))));
        notice.choices.push_back({tr("Import Options…"), [this, path = session_.file.origin().path] {
                                      load(path, ImportOptions(lastOptions_), Occasion::Browsing);
                                  }});
    }
    notice.text = firstLines(shown, notesInNotice + 1).replace(u'\n', u' ');
    session_.notices.post(Topic::Opening, std::move(notice));
}

// Offering to save here would overwrite the very version that the user asks for.
void Opener::reload() {
    const bool isModified = session_.workspace.document().isModified();
    if ((isModified || session_.workspace.hasUnsavedResult()) &&
        ask(window_,
            (isModified ? tr("Reload “%1” and lose your changes?") : tr("Reload “%1” and lose its result?"))
                .arg(documentName(session_)),
            isModified ? tr("Save As would keep them in another file.")
                       : tr("Save As would keep it with another file."),
            QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Cancel) != QMessageBox::Discard)
        return;
    load(QString(session_.file.origin().path), ImportOptions(lastOptions_), Occasion::Reloading);
}

void Opener::offerToReload() {
    session_.notices.post(
        Topic::Disk, {.text = tr("“%1” has changed on disk.").arg(documentName(session_)),
                      .choices = {{tr("Reload"), [this] { reload(); }}, {tr("Keep This Version"), nullptr}},
                      .urgent = true});
}

void Opener::warnOfRemoval() {
    session_.workspace.document().setModified(true);
    session_.notices.post(
        Topic::Disk,
        {.text = tr("“%1” has been deleted or moved. Save to keep what you see.").arg(documentName(session_)),
         .urgent = true});
}

} // namespace rubato::ui
