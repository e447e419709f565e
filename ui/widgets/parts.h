// Small pieces that the window's panels and dialogs have in common.
#pragma once

#include <QString>

class QAction;
class QBoxLayout;
class QFrame;
class QLabel;
class QToolButton;
class QVariant;
class QWidget;

namespace rubato::ui {

/// Never takes its text for markup. The roles are those of style_sheet.h.
QLabel* plainLabel(const QString& text = {}, const char* role = nullptr);
/// The same, wrapped into as many lines as it needs. It never widens its parent.
QLabel* paragraph(const QString& text = {}, const char* role = nullptr);
QFrame* frame(const char* role);
QToolButton* buttonFor(QAction* action);

/// Sets a property that the style sheet reads.
void restyle(QWidget* widget, const char* property, const QVariant& value);
/// Gives a control its name for screen readers, and its tooltip.
void explain(QWidget* widget, const QString& name, const QString& tip);
/// Gives the keyboard to the first control within, or else to the widget itself.
void focusFirstIn(QWidget* widget);
/// Without margins or spacing.
QBoxLayout* tightColumn(QWidget* parent = nullptr);

/// At most this many characters, ending in an ellipsis if some were cut.
QString shortened(const QString& text, int length);
/// For lines that may be countless: the first few, and how many more there are.
QString firstLines(const QStringList& lines, int count);

} // namespace rubato::ui
