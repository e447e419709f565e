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
    ChipRecord record;                 ///< That of an instance whose work was measured on this chip.
};

std::vector<Chip> builtInChips();
/// "rk3399, rk3588, ..."
std::string builtInChipNames();

/// A built-in chip by its name, or else the file at this path. Of the options only `decimalComma` applies.
/// Throws Error. What was skipped or assumed is appended to `notes`.
Chip loadChip(const std::string& nameOrPath, const ImportOptions& options, std::vector<std::string>& notes);

/// The same from the bytes of a chip table, of freqbench's results, or of Linux's energy model. It has no
/// name.
Chip readChip(std::string_view bytes, const ImportOptions& options, std::vector<std::string>& notes);

/// What --chip sets: Linux's default limit for real-time tasks.
constexpr double chipMaxLoad = 0.95;

/// Replaces the processors and the unit of power, and gives a note on what work means. It keeps its meaning,
/// unless `measuredOn` gives it another. Pins and run times pass to the cores of the same kind. Throws Error,
/// and changes nothing, where the chips' speeds cannot be compared, or where a pin or run time would be lost,
/// unless there is a list for such losses, which gets a sentence for each job or clock.
std::string putChip(Instance& instance, const Chip& chip, const std::optional<Chip>& measuredOn = {},
                    std::vector<std::string>* losses = nullptr);

/// That of a built-in chip, and else its name. Empty without a chip.
std::string titleOfChip(const Instance& instance);

/// Empty if putChip() can tell how fast this chip does the instance's work.
std::string whyIncomparable(const Instance& instance, const Chip& chip);

/// The instance's own processors, if they are those of a known chip.
std::optional<Chip> chipOf(const Instance& instance);

} // namespace rubato
