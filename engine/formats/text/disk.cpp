#include "engine/formats/text/disk.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/model/limits.h"

#include <QFileInfo>
#include <QSaveFile>

#include <filesystem>

#include <unistd.h>

namespace rubato {
namespace {

constexpr qint64 chunkBytes = 1 << 16;
/// Unbuffered, because QSaveFile::commit() overlooks a failure of its last flush.
constexpr QIODevice::OpenMode writeMode = QIODevice::WriteOnly | QIODevice::Unbuffered;

[[noreturn]] void cannotRead(const std::string& path, const std::string& reason) {
    throw Error(Failure::BadInput, Text::tr("cannot read %1: %2", printable(path), reason));
}

[[noreturn]] void cannotWrite(const std::string& path, const std::string& reason) {
    throw Error(Failure::CannotWrite, Text::tr("cannot write %1: %2", printable(path), reason));
}

std::string tooLarge() {
    return Text::tr("the file is too large: the limit is 64 MB");
}

/// Asks the mode bits too, since the superuser may write to anything.
bool isReadOnly(const QFileInfo& file) {
    return !file.isWritable() ||
           !file.permissions().testAnyFlags(QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther);
}

/// Opening /dev/stdout afresh would empty the file that it is redirected to. -1 for any other path.
int descriptorOf(const std::string& path) {
    return path == "/dev/stdout" ? STDOUT_FILENO : path == "/dev/stderr" ? STDERR_FILENO : -1;
}

/// A device or a pipe must be written to, not replaced.
bool isStream(const std::string& path) {
    std::error_code ignored;
    return descriptorOf(path) >= 0 || std::filesystem::is_other(path, ignored);
}

void writeAll(QFileDevice& file, const std::string& path, std::string_view bytes) {
    if (!file.isOpen() && !file.open(writeMode))
        cannotWrite(path, file.errorString().toStdString());
    while (!bytes.empty()) {
        const qint64 written = file.write(bytes.data(), static_cast<qint64>(bytes.size()));
        if (written <= 0)
            cannotWrite(path, file.errorString().toStdString());
        bytes.remove_prefix(written);
    }
}

} // namespace

Error inFile(const std::string& path, const Error& error) {
    std::vector<Fault> faults = error.faults();
    for (Fault& fault : faults)
        fault.where = printable(path) + (fault.where.empty() ? "" : ": " + fault.where);
    return {error.failure(), std::move(faults)};
}

void requireFileSize(std::size_t bytes) {
    if (bytes > limits::fileBytes)
        throw Error(Failure::BadInput, tooLarge());
}

std::string readFile(const std::string& path) {
    QFile file(QString::fromStdString(path));
    if (path.empty())
        throw Error(Failure::BadInput, Text::tr("the file name is empty"));
    if (QFileInfo(file).isDir())
        cannotRead(path, Text::tr("it is a folder"));
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        cannotRead(path, file.errorString().toStdString());
    if (file.size() > limits::fileBytes)
        cannotRead(path, tooLarge());

    std::string bytes;
    bytes.reserve(file.size());
    // A pipe has no size, and may have no end.
    for (std::string chunk(chunkBytes, '\0');;) {
        const qint64 length = file.read(chunk.data(), chunkBytes);
        if (length < 0)
            cannotRead(path, file.errorString().toStdString());
        if (length == 0)
            return bytes;
        if (std::ssize(bytes) + length > limits::fileBytes)
            cannotRead(path, tooLarge());
        bytes.append(chunk, 0, length);
    }
}

void requireWritable(const std::string& path) {
    const QFileInfo file(QString::fromStdString(path));
    if (path.empty())
        throw Error(Failure::CannotWrite, Text::tr("the file name is empty"));
    if (isStream(path))
        return;
    if (file.isDir())
        cannotWrite(path, Text::tr("it is a folder"));
    if (!QFileInfo(file.path()).isDir())
        cannotWrite(path, Text::tr("the folder %1 does not exist", printable(file.path().toStdString())));
    if (file.exists() && isReadOnly(file))
        cannotWrite(path, Text::tr("the file is read-only"));
    if (!file.isSymLink() && isReadOnly(QFileInfo(file.path())))
        cannotWrite(path, Text::tr("the folder is read-only"));
}

void writeFile(const std::string& path, std::string_view bytes) {
    requireWritable(path);
    if (isStream(path)) {
        QFile stream(QString::fromStdString(path));
        if (descriptorOf(path) >= 0)
            stream.open(descriptorOf(path), writeMode);
        writeAll(stream, path, bytes);
        return;
    }
    QSaveFile file(QString::fromStdString(path));
    writeAll(file, path, bytes);
    if (!file.commit())
        cannotWrite(path, file.errorString().toStdString());
}

} // namespace rubato
