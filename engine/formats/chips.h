// Internal. Real chips, which take the place of an instance's processors.
#pragma once

#include "engine/formats/files.h"

#include <string_view>

namespace rubato {

struct Chip {
    std::string name;                  ///< As --chip takes it.
    std::string title;                 ///< For people, as is the next.
    std::string source;                ///< Of the figures.
    std::vector<Processor> processors; ///< The fastest level of all has the speed 1.
    Units units;                       ///< That of power, if it is known.
};

std::vector<Chip> builtInChips();
/// "rk3399, rk3588, ..."
std::string builtInChipNames();

/// A built-in chip by its name, or else the file at this path. Of the options only `decimalComma` applies.
/// Throws Error. What was skipped or assumed is appended to `notes`.
Chip loadChip(const std::string& nameOrPath, const ImportOptions& options, std::vector<std::string>& notes);

/// The same from the bytes of a chip table or of freqbench's results. It has no name.
Chip readChip(std::string_view bytes, const ImportOptions& options, std::vector<std::string>& notes);

/// Replaces the processors and the unit of power. Throws Error, and changes nothing, unless the instance is
/// one of jobs that name no processor.
void putChip(Instance& instance, const Chip& chip);

} // namespace rubato
