// Small pieces that panels, pages and dialogs have in common.
#pragma once

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>

#include <chrono>
#include <optional>

class QAbstractButton;
class QAction;
class QDialog;
class QFrame;
class QKeySequence;
class QToolButton;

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

/// A widget or a layout within a row or a column, with its share of the room that is to spare.
struct BoxItem {
    constexpr BoxItem(QWidget* held, int share = 0, Qt::Alignment edges = {})
        : widget(held), stretch(share), alignment(edges) {}
    constexpr BoxItem(QLayout* held, int share = 0) : layout(held), stretch(share) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch;
    Qt::Alignment alignment;
};
using BoxItems = std::initializer_list<BoxItem>;
/// Empty room, which keeps the other items at their natural sizes.
constexpr BoxItem spareRoom(static_cast<QWidget*>(nullptr), 1);

void addTo(QBoxLayout& box, BoxItems items);
/// The gap and the margins are by default those of the style, or of the enclosing layout.
QBoxLayout* inRow(BoxItems items, int gap = -1, std::optional<QMargins> margins = {});
QBoxLayout* inColumn(BoxItems items, int gap = -1, std::optional<QMargins> margins = {});
/// Without margins or gaps.
QBoxLayout* tightColumn(QWidget* parent = nullptr, BoxItems items = {});

constexpr int pageMargin = 12;
constexpr int controlGap = 8;
/// Work that takes longer offers to stop, and shows its results as they come.
constexpr std::chrono::milliseconds patience{300};

/// For what asMarkup() makes. It wraps.
QLabel* markupLabel(QWidget* parent);

QToolButton* iconButton(QWidget* parent, const char* iconName, const QString& name, const QString& tip);

/// Adds one of a row of buttons that stay pressed.
QToolButton* addSegment(QBoxLayout* row, const QString& text, const QString& tip);
/// A row for those, at the foot of a page.
QBoxLayout* addControlRow(QBoxLayout* column);

/// While the button is visible, the keys click it at once. Its own shortcut would lose a quick second press.
void clickOn(const QKeySequence& keys, QAbstractButton* button);

/// Lays out `body` over a row of buttons, and sizes the dialog to at most its parent's window. With
/// `accept`, the buttons are that and Cancel; without, there is only Close.
QDialogButtonBox* furnish(QDialog* dialog, const QString& title, QLayout* body, QSize size,
                          const QString& accept = {});

/// At most this many characters, ending in an ellipsis if some were cut.
QString shortened(const QString& text, int length);
/// For lines that may be countless: the first few, and how many more there are.
QString firstLines(const QStringList& lines, int count);

} // namespace rubato::ui
