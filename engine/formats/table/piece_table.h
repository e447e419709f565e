// Internal. A schedule as a table with a row for each piece, such as the Gantt chart's CSV.
#pragma once

#include "engine/formats/solution_reading.h"

namespace rubato {

bool looksLikePieceTable(std::string_view text, const Instance& instance);

/// Tasks must have been unrolled. Throws Error with every cell that could not be read.
SolutionReading readPieceTable(std::string_view text, const Instance& instance);

} // namespace rubato
