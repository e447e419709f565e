#include "ui/document/recovery.h"

#include "engine/formats/reading.h"
#include "engine/formats/text/disk.h"
#include "engine/model/names.h"
#include "engine/model/validation.h"
#include "ui/base/paths.h"
#include "ui/document/result_file.h"
#include "ui/document/workspace.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace rubato::ui {
namespace {

constexpr int labelVersion = 1;
constexpr int delayMilliseconds = 2000;

/// Empty if it is missing or damaged: the work is then restored as untitled.
QJsonObject readLabel(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()).object() : QJsonObject();
}

} // namespace

RecoveryCopy::RecoveryCopy(const QString& stem) : stem_(stem), lock_(stem + QStringLiteral(".lock")) {
    lock_.setStaleLockTime(0); // Only the death of its process frees a lock, never its age.
}

std::unique_ptr<RecoveryCopy> RecoveryCopy::create(const QString& folder) {
    return std::make_unique<RecoveryCopy>(
        QDir(folder).filePath(QUuid::createUuid().toString(QUuid::WithoutBraces)));
}

std::unique_ptr<RecoveryCopy> RecoveryCopy::claimAbandoned(const QString& folder) {
    const QDir directory(folder);
    for (const QFileInfo& file : directory.entryInfoList({"*.rubato"}, QDir::Files, QDir::Time)) {
        auto copy = std::make_unique<RecoveryCopy>(directory.filePath(file.completeBaseName()));
        const bool isReadable = readLabel(copy->labelPath()).value("version").toInt() <= labelVersion;
        // Its window may have saved and closed since the folder was listed.
        if (isReadable && copy->lock_.tryLock() && QFile::exists(copy->instancePath()))
            return copy;
    }
    return nullptr;
}

QDateTime RecoveryCopy::time() const {
    return QFileInfo(instancePath()).lastModified();
}

Origin RecoveryCopy::origin() const {
    const QJsonObject label = readLabel(labelPath());
    return {.path = label["path"].toString(),
            .digest = label["digest"].toString().toLatin1(),
            .imported = label["imported"].toBool()};
}

Instance RecoveryCopy::read() const {
    Instance instance = readInstance(readFile(bytesOfPath(instancePath()))).instance;
    // Earlier releases kept the variant here, and the other options nowhere.
    if (const auto variant =
            fromName<Variant>(readLabel(labelPath()).value("variant").toString().toStdString()))
        storeOptions(instance, withStored(withStored({}, instance.solve), {.variant = variant}));
    return instance;
}

std::vector<Result> RecoveryCopy::readResults(const Instance& instance) const {
    try {
        return ResultFile(instancePath()).read(instance);
    } catch (const Error&) {
        return {};
    }
}

void RecoveryCopy::write(const Instance& instance, const Origin& origin, const std::vector<Result>& results) {
    const QString folder = QFileInfo(stem_).absolutePath();
    QDir().mkpath(folder);
    // The document may be a private one.
    QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    if (!lock_.isLocked())
        lock_.tryLock(); // Where that fails, so does the writing, and with a better reason.
    const QJsonObject label{{"format", "rubato-recovery"},
                            {"version", labelVersion},
                            {"path", origin.path},
                            {"digest", QString::fromLatin1(origin.digest)},
                            {"imported", origin.imported}};
    writeFile(bytesOfPath(labelPath()), QJsonDocument(label).toJson().toStdString());
    saveInstance(bytesOfPath(instancePath()), instance);
    ResultFile(instancePath()).write(instance, results);
}

void RecoveryCopy::remove() {
    QFile::remove(instancePath());
    QFile::remove(ResultFile(instancePath()).path());
    QFile::remove(labelPath());
}

Recovery::Recovery(Workspace& workspace, DocumentFile& file, const QString& folder, QObject* parent)
    : QObject(parent), workspace_(workspace), file_(file), folder_(folder) {
    delay_.setSingleShot(true);
    delay_.setInterval(delayMilliseconds);
    connect(&delay_, &QTimer::timeout, this, &Recovery::writeCopy);

    const Document* document = &workspace.document();
    connect(document, &Document::changed, this, &Recovery::schedule);
    connect(document, &Document::replaced, this, &Recovery::discard);
    const auto follow = [this] { hasUnsavedWork() ? schedule() : discard(); };
    connect(document, &Document::modifiedChanged, this, follow);
    connect(&workspace, &Workspace::unsavedResultChanged, this, follow);
}

void Recovery::restore(std::unique_ptr<RecoveryCopy>& copy) {
    Instance instance = copy->read();
    const std::vector<Result> results = copy->readResults(instance);
    workspace_.replace(std::move(instance), {}, results);
    file_.setOrigin(copy->origin());
    workspace_.document().setModified(true);
    copy_ = std::move(copy);
}

void Recovery::discard() {
    delay_.stop();
    if (copy_)
        copy_->remove();
    copy_.reset();
}

bool Recovery::hasUnsavedWork() const {
    return workspace_.document().isModified() || workspace_.hasUnsavedResult();
}

// A running timer is left alone, so that steady editing cannot put off the copy.
void Recovery::schedule() {
    if (!delay_.isActive())
        delay_.start();
}

void Recovery::writeCopy() {
    if (!hasUnsavedWork())
        return;
    if (!copy_)
        copy_ = RecoveryCopy::create(folder_);
    try {
        copy_->write(workspace_.document().instance(), file_.origin(), workspace_.resultsToSave());
        failing_ = false;
    } catch (const Error& error) {
        if (!std::exchange(failing_, true))
            emit failed(QString::fromUtf8(error.what()));
    }
}

} // namespace rubato::ui
