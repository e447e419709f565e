#pragma once

#include <string>

namespace rubato::test {

/// A file of the checkout, such as "tests/cases/expected.json".
std::string sourcePath(const std::string& relative);

/// A file of the build folder, such as "rubato".
std::string buildPath(const std::string& relative);

/// A file of the public data sets: $RUBATO_DATA, or ../shared/data.  Only for the tests in tests/data.
std::string dataPath(const std::string& relative);

} // namespace rubato::test
