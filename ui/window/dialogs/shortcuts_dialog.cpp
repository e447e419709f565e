#include "ui/window/dialogs/shortcuts_dialog.h"

#include "ui/widgets/parts.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QMenuBar>
#include <QTabWidget>
#include <QTreeWidget>

namespace rubato::ui {
namespace {

/// Each row has an effect, and how to bring it about.
using Rows = QList<QStringList>;

class Shortcuts {
    Q_DECLARE_TR_FUNCTIONS(Shortcuts)

public:
    static Rows onJobs() {
        return {
            {tr("Add a job"), tr("Drag on empty space, or N")},
            {tr("Move its window"), tr("Drag its body, or Left and Right")},
            {tr("Change its release"), tr("Drag its left end, or Ctrl+Left and Ctrl+Right")},
            {tr("Change its deadline"), tr("Drag its right end, or Shift+Left and Shift+Right")},
            {tr("Change its work"), tr("Drag its top edge, Shift+Up and Shift+Down, or Enter")},
            {tr("Add an operation to a job-shop job"), tr("Click the + after it, or O")},
            {tr("Pick a processor, or all of them"), tr("1 to 9, or 0")},
            {tr("Forbid or allow the job there, or move the operation there"), tr("X")},
            {tr("Move a level on the Power page"), tr("Drag it, or select it and use the arrow keys")},
            {tr("Leave the grid"), tr("Hold Alt")},
        };
    }

    static Rows onNetworks() {
        return {
            {tr("Add a node"), tr("Double-click, or N")},
            {tr("Add an edge"), tr("Drag between nodes, or select two and press E")},
            {tr("Add a demand"), tr("The same with the demand tool, or D")},
            {tr("Move the selected nodes"), tr("Arrow keys")},
            {tr("Reverse an edge or a demand"), tr("R")},
            {tr("Set an edge's exponent or a demand's count"), tr("Enter")},
            {tr("Lay out all nodes"), tr("L")},
        };
    }

    static Rows onAnyDrawing() {
        return {
            {tr("Select the next or the previous item"),
             tr("Page Down or Page Up; Shift adds to the selection")},
            {tr("Rename"), tr("F2")},
            {tr("Abort a drag, or select nothing"), tr("Escape")},
        };
    }

    static Rows onCharts() {
        return {
            {tr("Zoom"), tr("Wheel, or + and -")},
            {tr("Zoom in height"), tr("Ctrl+wheel, or Ctrl+Up and Ctrl+Down")},
            {tr("Scroll"), tr("Shift+wheel")},
            {tr("Pan"), tr("Drag (in the drawing with the middle button), or arrow keys")},
            {tr("Fit"), tr("F")},
            {tr("Next or previous step"), tr("Alt+Right or Alt+Left")},
            {tr("Draw again, on the Rounding page"), tr("Ctrl+Shift+D")},
            {tr("Play or pause"), tr("Ctrl+Space")},
            {tr("Next or previous step in a presentation"), tr("Right or Left, Page Down or Page Up")},
            {tr("End a presentation"), tr("Escape")},
        };
    }
};

void addList(QTabWidget* tabs, const QString& title, const Rows& rows) {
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
    for (const QStringList& row : rows)
        new QTreeWidgetItem(list, row);
}

Rows shortcutsOf(const QList<QAction*>& actions) {
    Rows rows;
    for (const QAction* action : actions) {
        if (action->menu())
            rows += shortcutsOf(action->menu()->actions());
        else if (!action->shortcut().isEmpty())
            rows += QStringList{action->iconText().remove(u'…'),
                                action->shortcut().toString(QKeySequence::NativeText)};
    }
    return rows;
}

} // namespace

ShortcutsDialog::ShortcutsDialog(const QMenuBar& menuBar, QWidget* parent) : QDialog(parent) {
    auto* tabs = new QTabWidget;
    addList(tabs, tr("Window"), shortcutsOf(menuBar.actions()));
    addList(tabs, tr("Jobs and job shops"), Shortcuts::onJobs() + Shortcuts::onAnyDrawing());
    addList(tabs, tr("Networks"), Shortcuts::onNetworks() + Shortcuts::onAnyDrawing());
    addList(tabs, tr("Charts and steps"), Shortcuts::onCharts());
    furnish(this, tr("Keyboard and Mouse"), inColumn({tabs}), {880, 560});
}

} // namespace rubato::ui
