// The look of Qt's own widgets.
#pragma once

#include <QString>

namespace rubato::ui {

struct Theme;

/// Widgets choose among its looks by dynamic properties: a label's `role` (muted, small, strong, title,
/// display, success, warning, danger), a button's `primary`, a tool button's `segment`, and a frame's
/// `role` (bar, header, rule, notice, card, popover).
QString styleSheetFor(const Theme& theme);

} // namespace rubato::ui
