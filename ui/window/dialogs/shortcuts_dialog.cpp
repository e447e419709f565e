#include "ui/window/dialogs/shortcuts_dialog.h"

#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QHeaderView>
#include <QMenuBar>
#include <QTabWidget>
#include <QTreeWidget>

#include <array>
#include <span>

namespace rubato::ui {
namespace {

struct Gesture {
    const char* effect;
    const char* how;
};

constexpr auto onJobs = std::to_array<Gesture>({
    {QT_TRANSLATE_NOOP("Shortcuts", "Add a job"),
     QT_TRANSLATE_NOOP("Shortcuts", "Drag on empty space, or N")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Move its window"),
     QT_TRANSLATE_NOOP("Shortcuts", "Drag its body, or Left and Right")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Change its release"),
     QT_TRANSLATE_NOOP("Shortcuts", "Drag its left end, or Ctrl+Left and Ctrl+Right")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Change its deadline"),
     QT_TRANSLATE_NOOP("Shortcuts", "Drag its right end, or Shift+Left and Shift+Right")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Change its work"),
     QT_TRANSLATE_NOOP("Shortcuts", "Drag its top edge, Shift+Up and Shift+Down, or Enter")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Add an operation to a job-shop job"),
     QT_TRANSLATE_NOOP("Shortcuts", "Click the + after it, or O")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Pick a processor, or all of them"),
     QT_TRANSLATE_NOOP("Shortcuts", "1 to 9, or 0")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Forbid or allow the job there, or move the operation there"),
     QT_TRANSLATE_NOOP("Shortcuts", "X")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Move a level on the Power page"),
     QT_TRANSLATE_NOOP("Shortcuts", "Drag it, or select it and use the arrow keys")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Leave the grid"), QT_TRANSLATE_NOOP("Shortcuts", "Hold Alt")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Select the next or the previous item"),
     QT_TRANSLATE_NOOP("Shortcuts", "Page Down or Page Up; Shift adds to the selection")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Rename"), QT_TRANSLATE_NOOP("Shortcuts", "F2")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Abort a drag, or select nothing"),
     QT_TRANSLATE_NOOP("Shortcuts", "Escape")},
});

constexpr auto onNetworks = std::to_array<Gesture>({
    {QT_TRANSLATE_NOOP("Shortcuts", "Add a node"), QT_TRANSLATE_NOOP("Shortcuts", "Double-click, or N")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Add an edge"),
     QT_TRANSLATE_NOOP("Shortcuts", "Drag between nodes, or select two and press E")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Add a demand"),
     QT_TRANSLATE_NOOP("Shortcuts", "The same with the demand tool, or D")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Move the selected nodes"), QT_TRANSLATE_NOOP("Shortcuts", "Arrow keys")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Reverse an edge or a demand"), QT_TRANSLATE_NOOP("Shortcuts", "R")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Set an edge's exponent or a demand's count"),
     QT_TRANSLATE_NOOP("Shortcuts", "Enter")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Lay out all nodes"), QT_TRANSLATE_NOOP("Shortcuts", "L")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Select the next or the previous item"),
     QT_TRANSLATE_NOOP("Shortcuts", "Page Down or Page Up; Shift adds to the selection")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Rename"), QT_TRANSLATE_NOOP("Shortcuts", "F2")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Abort a drag, or select nothing"),
     QT_TRANSLATE_NOOP("Shortcuts", "Escape")},
});

constexpr auto onCharts = std::to_array<Gesture>({
    {QT_TRANSLATE_NOOP("Shortcuts", "Zoom"), QT_TRANSLATE_NOOP("Shortcuts", "Wheel, or + and -")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Zoom in height"),
     QT_TRANSLATE_NOOP("Shortcuts", "Ctrl+wheel, or Ctrl+Up and Ctrl+Down")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Scroll"), QT_TRANSLATE_NOOP("Shortcuts", "Shift+wheel")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Pan"),
     QT_TRANSLATE_NOOP("Shortcuts", "Drag (in the drawing with the middle button), or arrow keys")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Fit"), QT_TRANSLATE_NOOP("Shortcuts", "F")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Next or previous step"),
     QT_TRANSLATE_NOOP("Shortcuts", "Alt+Right or Alt+Left")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Draw again, on the Rounding page"),
     QT_TRANSLATE_NOOP("Shortcuts", "Ctrl+Shift+D")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Play or pause"), QT_TRANSLATE_NOOP("Shortcuts", "Ctrl+Space")},
    {QT_TRANSLATE_NOOP("Shortcuts", "Next or previous step in a presentation"),
     QT_TRANSLATE_NOOP("Shortcuts", "Right or Left, Page Down or Page Up")},
    {QT_TRANSLATE_NOOP("Shortcuts", "End a presentation"), QT_TRANSLATE_NOOP("Shortcuts", "Escape")},
});

QTreeWidget* addList(QTabWidget* tabs, const QString& title) {
    auto* list = new QTreeWidget;
    list->setProperty("bare", true);
    list->setAccessibleName(title);
    list->setColumnCount(2);
    list->setHeaderHidden(true);
    list->setRootIsDecorated(false);
    list->setAlternatingRowColors(true);
    list->setWordWrap(true);
    list->header()->setSectionResizeMode(QHeaderView::Stretch);
    tabs->addTab(list, title);
    list->ensurePolished(); // Or the rows of hidden tabs are measured without their padding.
    return list;
}

void listGestures(QTreeWidget* list, std::span<const Gesture> gestures) {
    for (const Gesture& gesture : gestures)
        new QTreeWidgetItem(list, {QCoreApplication::translate("Shortcuts", gesture.effect),
                                   QCoreApplication::translate("Shortcuts", gesture.how)});
}

void listShortcuts(QTreeWidget* list, const QList<QAction*>& actions) {
    for (const QAction* action : actions) {
        if (action->menu())
            listShortcuts(list, action->menu()->actions());
        else if (!action->shortcut().isEmpty())
            new QTreeWidgetItem(list, {action->iconText().remove(u'…'),
                                       action->shortcut().toString(QKeySequence::NativeText)});
    }
}

} // namespace

ShortcutsDialog::ShortcutsDialog(const QMenuBar& menuBar, QWidget* parent) : QDialog(parent) {
    auto* tabs = new QTabWidget;
    listShortcuts(addList(tabs, tr("Window")), menuBar.actions());
    listGestures(addList(tabs, tr("Jobs and job shops")), onJobs);
    listGestures(addList(tabs, tr("Networks")), onNetworks);
    listGestures(addList(tabs, tr("Charts and steps")), onCharts);
    auto* body = new QVBoxLayout;
    body->addWidget(tabs);
    furnish(this, tr("Keyboard and Mouse"), body, {880, 560});
}

} // namespace rubato::ui
