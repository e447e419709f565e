#include "ui/document/document_file.h"

#include "engine/formats/files.h"
#include "engine/formats/text/disk.h"
#include "engine/model/limits.h"
#include "ui/base/paths.h"
#include "ui/document/document.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <filesystem>

namespace rubato::ui {
namespace {

/// Other programs save in several steps; a look in between would find half a file, or none.
constexpr int settlingMilliseconds = 300;

/// Empty if there is no such file.
QByteArray digestOfFile(const QString& path) {
    const std::string name = bytesOfPath(path);
    std::error_code notAFile;
    const std::uintmax_t size = std::filesystem::file_size(name, notAFile);
    if (notAFile)
        return {};
    // Too large to read, and so surely not what was opened or saved.
    if (size > limits::fileBytes)
        return QByteArray::number(static_cast<qulonglong>(size));
    try {
        return digestOf(readFile(name));
    } catch (const Error&) {
        return {};
    }
}

} // namespace

QByteArray digestOf(std::string_view bytes) {
    return QCryptographicHash::hash(QByteArrayView(bytes), QCryptographicHash::Sha256).toHex();
}

DocumentFile::DocumentFile(Document& document, QObject* parent) : QObject(parent), document_(document) {
    settling_.setSingleShot(true);
    settling_.setInterval(settlingMilliseconds);
    connect(&settling_, &QTimer::timeout, this, &DocumentFile::lookAtDisk);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, [this] { settling_.start(); });
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!settling_.isActive()) // A busy folder must not put off the look for ever.
            settling_.start();
    });
    connect(&document_, &Document::replaced, this, [this] { setOrigin({}); });
}

void DocumentFile::setOrigin(Origin origin) {
    origin_ = std::move(origin);
    reportedDigest_ = origin_.digest;
    seenChangeTime_ = {};
    watch();
    emit originChanged();
}

QString DocumentFile::baseName() const {
    QString name = QFileInfo("/" + fileNameOf(origin_.path)).completeBaseName();
    if (name.isEmpty())
        name = origin_.example;
    return name.isEmpty() ? tr("untitled") : name;
}

bool DocumentFile::differsOnDisk() const {
    const QByteArray digest = digestOfFile(origin_.path);
    return !digest.isEmpty() && digest != origin_.digest;
}

void DocumentFile::saveAs(const QString& path) {
    document_.endGesture();
    saveInstance(bytesOfPath(path), document_.instance());
    setOrigin({.path = QFileInfo(path).absoluteFilePath(), .digest = digestOfFile(path)});
    document_.setModified(false);
}

// Replacing a file ends the watch on it, so its folder is watched too.
void DocumentFile::watch() {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    if (origin_.path.isEmpty())
        return;
    for (const QString& path : {origin_.path, QFileInfo(origin_.path).absolutePath()})
        if (QFileInfo::exists(path))
            watcher_.addPath(path);
}

void DocumentFile::lookAtDisk() {
    if (origin_.path.isEmpty())
        return;
    watch();
    const QDateTime changeTime = QFileInfo(origin_.path).metadataChangeTime();
    if (changeTime.isValid() && std::exchange(seenChangeTime_, changeTime) == changeTime)
        return;
    const QByteArray digest = digestOfFile(origin_.path);
    if (std::exchange(reportedDigest_, digest) == digest || digest == origin_.digest)
        return;
    if (digest.isEmpty())
        emit removedFromDisk();
    else
        emit changedOnDisk();
}

} // namespace rubato::ui
