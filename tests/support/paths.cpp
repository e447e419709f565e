#include "tests/support/paths.h"

#include <cstdlib>

namespace rubato::test {

std::string sourcePath(const std::string& relative) {
    return RUBATO_SOURCE_DIR "/" + relative;
}

std::string buildPath(const std::string& relative) {
    return RUBATO_BINARY_DIR "/" + relative;
}

std::string dataPath(const std::string& relative) {
    const char* folder = std::getenv("RUBATO_DATA");
    return (folder ? std::string(folder) : sourcePath("../shared/data")) + "/" + relative;
}

} // namespace rubato::test
