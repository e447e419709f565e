// Internal. Numbers as files spell them, in every locale.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace rubato {

/// The shortest text that reads back as exactly this value.
std::string exactText(double value);

/// All of the text must be a decimal number with a point. Beyond the range of a double it is infinite.
std::optional<double> toReal(std::string_view text);

/// Also takes 3.0 and 1e3. Beyond 2^53 it stays there, which is beyond every limit.
std::optional<std::int64_t> toWhole(std::string_view text);

/// From 0 to 2^64 - 1, with every bit kept.
std::optional<std::uint64_t> toSeed(std::string_view text);

} // namespace rubato
