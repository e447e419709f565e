// Internal. Whole files in and out. A path is bytes, in any encoding. Errors name the file.
#pragma once

#include "engine/model/error.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace rubato {

/// Throws Error if the file cannot be read or is beyond the size limit.
std::string readFile(const std::string& path);

/// Replaces the file in one step. A failure throws Error and leaves the old file whole.
/// It keeps its mode and, where that is allowed, its owner and group; or takes those of the file `model`.
void writeFile(const std::string& path, std::string_view bytes, const std::string& model = {});

using ByteSink = std::function<void(std::string_view bytes)>;
using ByteSource = std::function<void(const ByteSink& sink)>;

/// As writeFile(), for more bytes than should be in memory at once.
void writeFileInParts(const std::string& path, const ByteSource& source, const std::string& model = {});

struct FileContent {
    std::string path;
    std::string bytes;
};

/// As writeFile(), but no file is replaced until all are on the disk.
void writeFiles(const std::vector<FileContent>& files);

/// An output that others can read while it is being written. An old file stays until the first part replaces
/// it.
class GrowingFile {
public:
    explicit GrowingFile(std::string path) : path_(std::move(path)) {}
    GrowingFile(const GrowingFile&) = delete;
    ~GrowingFile();

    /// Nothing is held back in a buffer. A failure throws Error, and leaves no half of a part in a file.
    void append(std::string_view part);

private:
    std::string path_;
    int file_ = -1;
};

/// Throws what writeFile() foreseeably would, so that a long solve does not end in a lost result.
void requireWritable(const std::string& path);

/// The same faults, each with the file in its `where`.
Error inFile(const std::string& path, const Error& error);

/// Throws Error for more bytes than a file may have.
void requireFileSize(std::size_t bytes);

} // namespace rubato
