// By the system's own calls, since Qt spoils a name that is not UTF-8 and takes ":name" for a resource.
#include "engine/formats/text/disk.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/model/limits.h"

#include <QRandomGenerator>
#include <QScopeGuard>
#include <QString>

#include <cerrno>
#include <deque>
#include <filesystem>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utility>

namespace rubato {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t chunkBytes = 1 << 16;
constexpr mode_t newFileMode = 0666; ///< Before the umask.

[[noreturn]] void cannotRead(const std::string& path, const std::string& reason) {
    throw Error(Failure::BadInput, Text::tr("cannot read %1: %2", printable(path), reason));
}

[[noreturn]] void cannotWrite(const std::string& path, const std::string& reason) {
    throw Error(Failure::CannotWrite, Text::tr("cannot write %1: %2", printable(path), reason));
}

std::string systemsReason() {
    return qt_error_string(errno).toStdString();
}

std::string tooLarge() {
    return Text::tr("the file is too large: the limit is 64 MB");
}

fs::file_status statusOf(const fs::path& path) {
    std::error_code ignored;
    return fs::status(path, ignored);
}

/// Asks the mode bits too, since the superuser may write to anything.
bool isReadOnly(const fs::path& path) {
    constexpr auto anyWrite = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
    return access(path.c_str(), W_OK) != 0 || (statusOf(path).permissions() & anyWrite) == fs::perms::none;
}

/// Opening /dev/stdout afresh would empty the file that it is redirected to. -1 for any other path.
int descriptorOf(const std::string& path) {
    return path == "/dev/stdout" ? STDOUT_FILENO : path == "/dev/stderr" ? STDERR_FILENO : -1;
}

/// A device or a pipe must be written to, not replaced.
bool isStream(const std::string& path) {
    return descriptorOf(path) >= 0 || fs::is_other(statusOf(path));
}

/// A link stays a link, also where its target does not exist yet.
fs::path targetOf(const std::string& path) {
    constexpr int mostLinks = 40;
    fs::path target = path;
    std::error_code ignored;
    for (int links = 0; fs::is_symlink(target, ignored); ++links) {
        if (links == mostLinks)
            cannotWrite(path, qt_error_string(ELOOP).toStdString());
        target = target.parent_path() / fs::read_symlink(target, ignored);
    }
    return target;
}

fs::path folderOf(const fs::path& file) {
    return file.has_parent_path() ? file.parent_path() : ".";
}

/// Returns -1 if it cannot be created.
int createLike(const fs::path& path, const fs::path& model) {
    struct stat old{};
    const bool hasModel = stat(model.c_str(), &old) == 0;
    const mode_t mode = hasModel ? old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO) : newFileMode;
    const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (file < 0 || !hasModel)
        return file;
    fchmod(file, mode); // The umask may have taken some away.
    // Only the superuser may give a file away, but anyone may pass it to a group of theirs.
    for (const uid_t owner : {old.st_uid, static_cast<uid_t>(-1)})
        if (fchown(file, owner, old.st_gid) == 0)
            break;
    return file;
}

ByteSource inOnePart(std::string_view bytes) {
    return [bytes](const ByteSink& sink) { sink(bytes); };
}

void writeAll(int file, const std::string& path, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = write(file, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
            cannotWrite(path, systemsReason());
        bytes.remove_prefix(std::max<ssize_t>(written, 0));
    }
}

int openToAppend(const std::string& path) {
    const int file = descriptorOf(path) >= 0 ? dup(descriptorOf(path))
                                             : open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    if (file < 0)
        cannotWrite(path, systemsReason());
    return file;
}

/// New content beside its file, until it replaces that in one step. A stream gets it at once.
class Draft {
public:
    explicit Draft(std::string path) : path_(std::move(path)) {}
    Draft(const Draft&) = delete;
    ~Draft() {
        if (!draft_.empty())
            unlink(draft_.c_str());
    }

    void write(const ByteSource& source, const std::string& model = {}) {
        requireWritable(path_);
        if (!isStream(path_)) {
            target_ = targetOf(path_);
            draft_ =
                folderOf(target_) / (".rubato-" + std::to_string(QRandomGenerator::system()->generate64()));
        }
        const int file = draft_.empty() ? openToAppend(path_)
                                        : createLike(draft_, model.empty() ? target_ : fs::path(model));
        if (file < 0)
            cannotWrite(path_, systemsReason());
        const QScopeGuard closing([file] { close(file); });
        source([&](std::string_view bytes) { writeAll(file, path_, bytes); });
        // EINVAL is the answer of a file system that cannot sync at all.
        if (!draft_.empty() && fsync(file) != 0 && errno != EINVAL)
            cannotWrite(path_, systemsReason());
    }

    void commit() const {
        if (!draft_.empty() && rename(draft_.c_str(), target_.c_str()) != 0)
            cannotWrite(path_, systemsReason());
    }

private:
    std::string path_;
    fs::path target_;
    fs::path draft_;
};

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
    if (path.empty())
        throw Error(Failure::BadInput, Text::tr("the file name is empty"));
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (file < 0)
        cannotRead(path, systemsReason());
    const QScopeGuard closing([file] { close(file); });
    struct stat status{};
    if (fstat(file, &status) == 0 && S_ISDIR(status.st_mode))
        cannotRead(path, Text::tr("it is a folder"));
    if (status.st_size > limits::fileBytes)
        cannotRead(path, tooLarge());

    std::string bytes;
    bytes.reserve(status.st_size);
    // A pipe has no size, and may have no end.
    for (std::string chunk(chunkBytes, '\0');;) {
        const ssize_t length = read(file, chunk.data(), chunkBytes);
        if (length < 0 && errno != EINTR)
            cannotRead(path, systemsReason());
        if (length == 0)
            return bytes;
        if (std::ssize(bytes) + length > limits::fileBytes)
            cannotRead(path, tooLarge());
        bytes.append(chunk, 0, std::max<ssize_t>(length, 0));
    }
}

void requireWritable(const std::string& path) {
    if (path.empty())
        throw Error(Failure::CannotWrite, Text::tr("the file name is empty"));
    if (isStream(path))
        return;
    const fs::path target = targetOf(path);
    if (fs::is_directory(statusOf(target)))
        cannotWrite(path, Text::tr("it is a folder"));
    if (!fs::is_directory(statusOf(folderOf(target))))
        cannotWrite(path, Text::tr("the folder %1 does not exist", printable(folderOf(target).string())));
    if (fs::exists(statusOf(target)) && isReadOnly(target))
        cannotWrite(path, Text::tr("the file is read-only"));
    if (isReadOnly(folderOf(target)))
        cannotWrite(path, Text::tr("the folder is read-only"));
}

void writeFile(const std::string& path, std::string_view bytes, const std::string& model) {
    writeFileInParts(path, inOnePart(bytes), model);
}

void writeFileInParts(const std::string& path, const ByteSource& source, const std::string& model) {
    Draft draft(path);
    draft.write(source, model);
    draft.commit();
}

GrowingFile::~GrowingFile() {
    if (file_ >= 0)
        close(file_);
}

// A named pipe is opened only once, since its reader stops when it is closed.
void GrowingFile::append(std::string_view part) {
    if (file_ < 0 && !isStream(path_))
        writeFile(path_, std::exchange(part, {}));
    file_ = file_ < 0 ? openToAppend(path_) : file_;
    const off_t oldSize = isStream(path_) ? -1 : lseek(file_, 0, SEEK_END);
    QScopeGuard undoing([&] { std::ignore = oldSize >= 0 && ftruncate(file_, oldSize) != 0; });
    writeAll(file_, path_, part);
    undoing.dismiss();
}

void writeFiles(const std::vector<FileContent>& files) {
    std::deque<Draft> drafts;
    for (const FileContent& file : files)
        drafts.emplace_back(file.path).write(inOnePart(file.bytes));
    for (const Draft& draft : drafts)
        draft.commit();
}

} // namespace rubato
