// The line drawings of resources/icons, sharp at any scale.
#pragma once

#include <QIcon>
#include <QPalette>

namespace rubato::ui {

/// Drawn in the colour that the application's palette has for `role` at the time.
QIcon icon(const QString& name, QPalette::ColorRole role = QPalette::WindowText);
QIcon icon(const QString& name, const QColor& color);

QIcon programIcon();

} // namespace rubato::ui
