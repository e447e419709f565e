#include "engine/formats/text/numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <sstream>

namespace rubato {
namespace {

constexpr std::int64_t largestExact = std::int64_t{1} << 53;

/// from_chars does not say at which end the range was left, but a stream gives the nearest double.
double beyondRange(std::string_view text) {
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    double nearest = 0;
    stream >> nearest;
    return std::abs(nearest) > 1 ? std::copysign(HUGE_VAL, nearest) : nearest;
}

} // namespace

std::string exactText(double value) {
    std::array<char, 40> buffer{};
    char* const first = buffer.data();
    char* const last = first + buffer.size();
    // The shortest form of 100000 would be 1e+05, and that of 2^65 digits that others read as an integer.
    const bool isOrdinary = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e15);
    return {first, isOrdinary ? std::to_chars(first, last, value, std::chars_format::fixed).ptr
                              : std::to_chars(first, last, value, std::chars_format::scientific).ptr};
}

std::optional<double> toReal(std::string_view text) {
    const std::size_t signs = text.starts_with('+') || text.starts_with('-') ? 1 : 0;
    if (text.find_first_of("0123456789.") != signs) // No "inf" or "nan".
        return std::nullopt;
    if (text.starts_with('+'))
        text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (end != text.data() + text.size())
        return std::nullopt;
    return error == std::errc() ? value : beyondRange(text);
}

std::optional<std::int64_t> toWhole(std::string_view text) {
    const std::optional<double> value = toReal(text);
    if (!value || *value != std::floor(*value))
        return std::nullopt;
    return static_cast<std::int64_t>(std::clamp<double>(*value, -largestExact, largestExact));
}

std::optional<std::uint64_t> toSeed(std::string_view text) {
    std::uint64_t seed = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seed);
    if (error == std::errc() && end == text.data() + text.size())
        return seed;
    const std::int64_t whole = toWhole(text).value_or(-1);
    return whole >= 0 && whole < largestExact ? std::optional<std::uint64_t>(whole) : std::nullopt;
}

} // namespace rubato
