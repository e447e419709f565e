// Internal. Which options apply to which format, and their defaults.
#pragma once

#include "engine/formats/reading.h"

namespace rubato {

/// Throws Error for a value that no file could use.
void requireInRange(const ImportOptions& options);

/// The options that may apply to the format: as given, or else their defaults.
ImportOptions optionsFor(Format format, const ImportOptions& given);

/// As a note if it could change nothing, and otherwise in Reading::unusedOptions.
void listUnusedOptions(const ImportOptions& given, Reading& reading);

} // namespace rubato
