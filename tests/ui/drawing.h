// Drawing on an InstanceEditor that is on show, with mouse events as a user makes them.
#pragma once

#include <QPointF>

class QWidget;

namespace rubato::ui {
class InstanceEditor;
}

namespace rubato::test {

/// The left button is down from press() to release().
void press(QWidget& widget, QPointF position, Qt::KeyboardModifiers modifiers = {});
void moveTo(QWidget& widget, QPointF position, Qt::KeyboardModifiers modifiers = {});
void release(QWidget& widget, QPointF position, Qt::KeyboardModifiers modifiers = {});

void drag(QWidget& widget, QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {});
void click(QWidget& widget, QPointF position, Qt::KeyboardModifiers modifiers = {});
void doubleClick(QWidget& widget, QPointF position);

/// Clicks one of drawTool, selectTool, edgeTool, demandTool and moveTool.
void chooseTool(ui::InstanceEditor& editor, const char* name);

/// The middle of a job's row at this time.
QPointF inRow(const ui::InstanceEditor& editor, int row, double time);

/// Both times must be in view, and are snapped. In a job shop the job gets a first operation.
void drawJob(ui::InstanceEditor& editor, double release, double deadline);
/// Clicks the + after the job's last operation.
void drawOperation(ui::InstanceEditor& editor, int job);
/// At these shares of the drawing's width and height.
void drawNode(ui::InstanceEditor& editor, double across, double down);
void drawEdge(ui::InstanceEditor& editor, int from, int to);
void drawDemand(ui::InstanceEditor& editor, int from, int to);

} // namespace rubato::test
