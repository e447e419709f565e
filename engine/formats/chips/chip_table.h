// Internal. From the figures of a data sheet to processors.
#pragma once

#include "engine/formats/chips.h"

namespace rubato {

class Table;

/// Whether it has the columns of a chip.
bool holdsLevels(Table table);

Chip readChipTable(std::string_view text, const ImportOptions& options, std::vector<std::string>& notes);

} // namespace rubato
