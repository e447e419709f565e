// Round places on an axis, far enough apart for their labels.
#pragma once

#include "ui/charts/core/panel.h"

namespace rubato::ui {

struct Theme;

/// Beside an upright axis, before Theme::scale.
constexpr int widestTickName = 64;

struct Tick {
    double value = 0;
    QString label;
};

std::vector<Tick> ticksOf(const Axis& axis, double pixels, bool horizontal, const Theme& theme);

} // namespace rubato::ui
