// All the editing widgets on one document, in an active window with an Edit menu, and without a solver.
#pragma once

#include "ui/charts/network/network_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/document/document.h"
#include "ui/editors/drawing/edit_actions.h"
#include "ui/editors/fields/instance_table.h"
#include "ui/editors/fields/problem_list.h"
#include "ui/editors/fields/selection_panel.h"
#include "ui/editors/instance_editor.h"

#include <QTableView>
#include <QUndoStack>

namespace rubato::test {

struct EditingDesk {
    explicit EditingDesk(Instance opened);

    const Instance& instance() const { return document.instance(); }
    const std::vector<ui::Item>& selected() const { return document.selection().items(); }
    int steps() const { return document.undoStack()->index(); }
    QTableView& grid() const { return *table.findChild<QTableView*>(); }

    /// These go to whichever widget has the focus.
    void key(Qt::Key struck, Qt::KeyboardModifiers modifiers = {});
    void enter(const QString& text);

    ui::Document document;
    ui::TimeView timeView;
    QWidget window;
    ui::InstanceEditor editor{document, timeView, &window};
    ui::SelectionPanel panel{document, &window};
    ui::InstanceTable table{document, &window};
    ui::ProblemList problems{document, &window};
    ui::EditActions actions{document, &window};
    ui::InstanceChart& timeline = editor.timelineChart();
    ui::NetworkChart& network = editor.networkChart();
};

} // namespace rubato::test
