// What --values says: names, numbers and ranges, with commas between them.
#pragma once

#include "engine/study/sweep.h"

namespace rubato::app {

/// Throws Error for a value that no instance could take. Empty for "all", the methods or variants that apply.
std::vector<double> sweepValues(Swept swept, std::string_view list);

/// The names and paths of --values for a sweep over chips.
std::vector<std::string> sweptChips(std::string_view list);

} // namespace rubato::app
