// Internal. Rubato's own instance files.
#pragma once

#include "engine/formats/reading.h"

namespace rubato {

constexpr std::string_view instanceFormat = "rubato-instance";
constexpr int instanceVersion = 3; ///< The newest.
/// A forbidden processor is null in a job's "on", so its numbers there wait under this key.
constexpr std::string_view ifAllowedKey = "if_allowed";

/// Fills the instance and the notes from decoded text. Most callers want readInstance().
void readInstanceJson(std::string_view text, Reading& reading);

/// The text of a .rubato file of the newest version. An invalid instance reads back as it was.
std::string instanceText(const Instance& instance);

} // namespace rubato
