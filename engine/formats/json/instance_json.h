// Internal. Rubato's own instance files.
#pragma once

#include "engine/formats/reading.h"

namespace rubato {

constexpr std::string_view instanceFormat = "rubato-instance";
constexpr int instanceVersion = 2; ///< The newest.

/// What version 2 adds to each object, as lists for isAmong().
namespace keysOfVersion2 {
constexpr std::string_view instance = " units solve ";
constexpr std::string_view processor = " levels static max_speed ";
constexpr std::string_view job = " group color ";
constexpr std::string_view demand = " color ";
} // namespace keysOfVersion2

/// Whether the text mentions `instanceFormat`, in quotes, near its start.
bool namesInstanceFormat(std::string_view text);

/// Fills the instance and the notes from decoded text. Most callers want readInstance().
void readInstanceJson(std::string_view text, Reading& reading);

/// The text of a .rubato file, in the oldest version that holds the instance. An invalid instance reads back
/// as it was.
std::string instanceText(const Instance& instance);

/// Which unknown keys instanceText() renames, because version 2 would give them a meaning. Empty if none.
std::string noteOnSaving(const Instance& instance);

} // namespace rubato
