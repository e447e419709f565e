#include "app/sweep/growing_file.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/disk.h"

#include <cerrno>
#include <cstring>
#include <filesystem>

#include <fcntl.h>
#include <unistd.h>

namespace rubato::app {

GrowingFile::~GrowingFile() {
    if (file_ >= 0)
        close(file_);
}

void GrowingFile::append(std::string_view part) {
    if (path_ == "/dev/stdout" || path_ == "/dev/stderr")
        return writeFile(path_, part);
    const auto failure = [this](int cause) {
        return Error(Failure::CannotWrite,
                     Text::tr("cannot write %1: %2", printable(path_), std::strerror(cause)));
    };
    if (file_ < 0) {
        // A named pipe is opened only once, since its reader stops when it is closed.
        if (std::error_code ignored; !std::filesystem::is_other(path_, ignored)) {
            writeFile(path_, part);
            part = {};
        }
        file_ = open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
        if (file_ < 0)
            throw failure(errno);
    }
    const off_t oldSize = lseek(file_, 0, SEEK_END);
    while (!part.empty()) {
        const ssize_t written = write(file_, part.data(), part.size());
        if (written < 0) {
            const int cause = errno;
            [[maybe_unused]] const int failsOnAPipe = ftruncate(file_, oldSize);
            throw failure(cause);
        }
        part.remove_prefix(written);
    }
}

} // namespace rubato::app
