// Small controls that the teaching widgets make alike.
#pragma once

#include <QString>

#include <chrono>

class QKeySequence;
class QLabel;
class QToolButton;
class QWidget;

namespace rubato::ui {

class ChoiceBox;

constexpr int pageMargin = 12;
constexpr int controlGap = 8;
/// Work that takes longer offers to stop, and shows its results as they come.
constexpr std::chrono::milliseconds patience{300};

/// For what asMarkup() makes. It wraps.
QLabel* markupLabel(QWidget* parent);

QToolButton* iconButton(QWidget* parent, const char* iconName, const QString& name, const QString& tip);

/// While the button is visible, the keys click it at once. Its own shortcut would lose a quick second press.
void clickOn(const QKeySequence& keys, QToolButton* button);

/// Moves to the next enabled entry in this direction, if there is one.
void stepEntry(ChoiceBox& box, int direction);

} // namespace rubato::ui
