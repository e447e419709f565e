// Opens the window for a user of this machine.
#pragma once

#include "engine/formats/files.h"

namespace rubato::ui {

/// Creates the application, and returns its exit code once the window is closed. `paths` may name an
/// instance, and then a solution of it.
int runWindow(const std::string& version, const std::vector<std::string>& paths,
              const ImportOptions& options);

} // namespace rubato::ui
