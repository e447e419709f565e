// Small controls that the teaching widgets make alike.
#pragma once

#include <QString>

#include <chrono>

class QComboBox;
class QLabel;
class QToolButton;
class QWidget;

namespace rubato::ui {

constexpr int pageMargin = 12;
constexpr int controlGap = 8;
/// Work that takes longer offers to stop, and shows its results as they come.
constexpr std::chrono::milliseconds patience{300};

/// It never takes its text for markup.
QLabel* plainLabel(QWidget* parent, const QString& text = {});

/// For what asMarkup() makes. It wraps.
QLabel* markupLabel(QWidget* parent);

/// Gives a control its accessible name and its tooltip.
void describe(QWidget& control, const QString& name, const QString& tip);

QToolButton* iconButton(QWidget* parent, const char* iconName, const QString& name, const QString& tip);

/// A reason disables the entry and becomes its tooltip. Without one, the entry is enabled and has this tip.
void setEntryObjection(QComboBox& box, int entry, const QString& reason, const QString& tip);
bool isEntryEnabled(const QComboBox& box, int entry);
/// Moves to the next enabled entry in this direction, if there is one.
void stepEntry(QComboBox& box, int direction);

} // namespace rubato::ui
