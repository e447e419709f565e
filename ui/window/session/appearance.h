// Dresses the whole application in a theme.
#pragma once

#include "ui/document/workspace.h"
#include "ui/window/session/settings.h"

namespace rubato::ui {

Theme themeFor(ThemeChoice choice);

/// Sets the application's style, type, palette and style sheet.
void applyToApplication(const Theme& theme);

/// For widgets that paint themselves: gives them the workspace's theme, now and whenever it changes.
template <class Widget>
void keepThemed(Widget* widget, const Workspace& workspace) {
    const auto apply = [widget, &workspace] { widget->setTheme(workspace.theme()); };
    QObject::connect(&workspace, &Workspace::themeChanged, widget, apply);
    apply();
}

} // namespace rubato::ui
