// Internal. Linux's energy model of a board, as this command prints it:
//
//     grep -r . /sys/kernel/debug/energy_model /sys/devices/system/cpu/cpu*/cpu_capacity
#pragma once

#include "engine/formats/chips.h"

namespace rubato {

bool looksLikeEnergyModel(std::string_view text);

/// Linux gives the fastest core of every board the capacity 1024, so two boards' speeds do not compare.
constexpr std::string_view boardCapacity = "capacity on the board";

Chip readEnergyModel(std::string_view text, std::vector<std::string>& notes);

} // namespace rubato
