// Internal. From the figures of a data sheet to processors.
#pragma once

#include "engine/formats/chips.h"

namespace rubato {

class Table;

/// Cores of one kind. Their speeds are in any unit that the whole chip shares.
struct Cluster {
    std::string core;
    int count = 1;
    std::vector<Level> levels;
};

/// A processor for each core, "A53-1" and so on, scaled so that the fastest level is 1.
std::vector<Processor> coresOf(std::vector<Cluster> clusters);

/// "816 MHz", in every language, since it goes into files.
std::string frequencyLabel(double megahertz);

/// Whether it has the columns of a chip.
bool holdsLevels(Table table);

Chip readChipTable(std::string_view text, const ImportOptions& options, std::vector<std::string>& notes);

} // namespace rubato
