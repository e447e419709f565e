// What the Rounding page can show beside its histogram.
#pragma once

#include <array>
#include <string_view>

namespace rubato::ui {

/// As a lesson's topic names them, in the order of their buttons.
constexpr auto roundingPaneNames = std::to_array<std::string_view>({"program", "chances", "draw", "merged"});

} // namespace rubato::ui
