// An output that others can read while it is being written.
#pragma once

#include <string>
#include <string_view>

namespace rubato::app {

/// An old file stays until the first part replaces it, in one step.
class GrowingFile {
public:
    explicit GrowingFile(std::string path) : path_(std::move(path)) {}
    GrowingFile(const GrowingFile&) = delete;
    GrowingFile& operator=(const GrowingFile&) = delete;
    ~GrowingFile();

    /// Nothing is held back in a buffer. A failure throws Error, and leaves no half of a part in a file.
    void append(std::string_view part);

private:
    std::string path_;
    int file_ = -1;
};

} // namespace rubato::app
