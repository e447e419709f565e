// What must hold for any bytes at all. libFuzzer looks for exceptions to it, and replay_test.cpp
// repeats what it once found.
#pragma once

#include <span>
#include <string_view>

namespace rubato::fuzz {

struct Target {
    std::string_view name;
    /// Returns whether the bytes were meant for this parser. A refusal by Error is fine; a broken
    /// promise throws std::logic_error.
    bool (*run)(std::string_view bytes);
};

std::span<const Target> targets();

} // namespace rubato::fuzz
