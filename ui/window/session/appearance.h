// Dresses the whole application in a theme.
#pragma once

#include "ui/base/theme.h"
#include "ui/window/session/settings.h"

namespace rubato::ui {

Theme themeFor(ThemeChoice choice);

/// Sets the application's style, type, palette and style sheet.
void applyToApplication(const Theme& theme);

} // namespace rubato::ui
