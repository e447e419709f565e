#include "ui/window/files/saver.h"

#include "engine/formats/files.h"
#include "ui/base/paths.h"
#include "ui/document/result_file.h"
#include "ui/widgets/messages.h"
#include "ui/window/panels/heading.h"
#include "ui/window/session/session.h"

#include <QDir>
#include <QLineEdit>
#include <QPointer>

namespace rubato::ui {

Saver::Saver(Session& session, QWidget* window) : session_(session), window_(window) {}

bool Saver::save() {
    commitTyping();
    const QString path = session_.file.savePath();
    if (path.isEmpty())
        return saveAs();
    if (session_.file.differsOnDisk() &&
        ask(window_, tr("“%1” has changed on disk. Save over it?").arg(fileNameOf(path)),
            tr("What was written there since you opened it will be lost. Save As keeps both."),
            QMessageBox::Save | QMessageBox::Cancel, QMessageBox::Cancel) != QMessageBox::Save)
        return false;
    return write(path);
}

bool Saver::saveAs() {
    commitTyping();
    const QString path = askWhereToSave(window_, tr("Save Instance"), suggestedPath(".rubato"),
                                        tr("Rubato instances (*.rubato)"));
    return !path.isEmpty() && write(path);
}

bool Saver::saveSolution() {
    const Scene scene = session_.workspace.scene(); // A solve may end while the dialog is open.
    const std::vector<Result> results = session_.workspace.resultsToSave();
    if (!scene.solution || scene.isForeign)
        return false;
    const QString path = askWhereToSave(window_, tr("Save Solution"), suggestedPath("-solution.json"),
                                        tr("Rubato solutions (*.json)"));
    if (path.isEmpty() ||
        !attempt(path, [&] { rubato::saveSolution(bytesOfPath(path), *scene.source(), *scene.solution); }))
        return false;
    if (!results.empty() && results.front().solution->energy == scene.solution->energy)
        session_.workspace.markSaved({results.front()});
    return true;
}

bool Saver::mayDiscard() {
    commitTyping();
    Workspace& workspace = session_.workspace;
    // Trying out options is what examples and lessons are for.
    const bool hasChanges = workspace.document().isModified() &&
                            !(session_.file.origin().path.isEmpty() && workspace.hasChangedOnlyInOptions());
    if (!hasChanges && !workspace.hasUnsavedResult())
        return true;
    const auto answer =
        ask(window_,
            (hasChanges ? tr("Save your changes to “%1”?") : tr("Save “%1” with its result?"))
                .arg(documentName(session_)),
            hasChanges ? tr("Without saving, they will be lost.")
                       : tr("It took a while to find. Without saving, it will be lost."),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

// A field hands over what was typed when it loses the focus.
void Saver::commitTyping() {
    session_.workspace.document().endGesture();
    const QPointer<QLineEdit> field = qobject_cast<QLineEdit*>(window_->focusWidget());
    if (!field)
        return;
    field->clearFocus();
    if (field && field->isVisible())
        field->setFocus();
}

bool Saver::write(const QString& path) {
    if (!attempt(path, [&] { session_.file.saveAs(path); }))
        return false;
    session_.settings.addRecentFile(session_.file.origin().path);
    session_.notices.withdraw(Topic::Disk);
    session_.notices.withdraw(Topic::Opening);
    return writeResult(ResultFile(path));
}

bool Saver::writeResult(const ResultFile& file) {
    Workspace& workspace = session_.workspace;
    std::vector<Result> written;
    if (!trySaving(window_, file.path(),
                   [&] { written = file.write(workspace.document().instance(), workspace.resultsToSave()); }))
        return false;
    session_.notices.withdraw(Topic::StoredResult);
    workspace.markSaved(written);
    return true;
}

bool Saver::attempt(const QString& path, const std::function<void()>& writing) {
    if (!trySaving(window_, path, writing))
        return false;
    emit session_.notices.mentioned(tr("Saved “%1”").arg(fileNameOf(path)));
    return true;
}

QString Saver::suggestedPath(const QString& ending) {
    const Origin& origin = session_.file.origin();
    const QDir folder(origin.path.isEmpty() ? session_.settings.recentFolder()
                                            : QFileInfo(origin.path).path());
    QString suggestion = folder.filePath(session_.file.baseName() + ending);
    if (origin.imported && suggestion == origin.path) // Formats are told by content, whatever the extension.
        suggestion = folder.filePath(session_.file.baseName() + "-imported" + ending);
    return suggestion;
}

} // namespace rubato::ui
