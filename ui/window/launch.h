// Opens the window for a user of this machine.
#pragma once

#include "engine/formats/files.h"

namespace rubato::ui {

/// Creates the application, and returns its exit code once the window is closed. `path` may be empty.
int runWindow(const std::string& version, const std::string& path, const ImportOptions& options);

} // namespace rubato::ui
