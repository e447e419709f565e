// Round places on an axis, far enough apart for their labels.
#pragma once

#include "ui/charts/core/panel.h"

namespace rubato::ui {

struct Theme;

struct Tick {
    double value = 0;
    QString label;
};

std::vector<Tick> ticksOf(const Axis& axis, double pixels, bool horizontal, const Theme& theme);

} // namespace rubato::ui
