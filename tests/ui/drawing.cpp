#include "tests/ui/drawing.h"

#include "ui/charts/network/network_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/editors/drawing/timeline_surface.h"
#include "ui/editors/instance_editor.h"

#include <QApplication>
#include <QMouseEvent>

namespace rubato::test {
namespace {

void send(QWidget& widget, QEvent::Type type, QPointF position, Qt::KeyboardModifiers modifiers) {
    QMouseEvent event(type, position, widget.mapToGlobal(position),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, modifiers);
    QApplication::sendEvent(&widget, &event);
}

void drawLink(ui::InstanceEditor& editor, const char* tool, int from, int to) {
    chooseTool(editor, tool);
    ui::NetworkChart& chart = editor.networkChart();
    drag(chart, chart.nodeCenter(from), chart.nodeCenter(to));
}

} // namespace

void press(QWidget& widget, QPointF position, Qt::KeyboardModifiers modifiers) {
    send(widget, QEvent::MouseButtonPress, position, modifiers);
}

void moveTo(QWidget& widget, QPointF position, Qt::KeyboardModifiers modifiers) {
    send(widget, QEvent::MouseMove, position, modifiers);
}

void release(QWidget& widget, QPointF position, Qt::KeyboardModifiers modifiers) {
    send(widget, QEvent::MouseButtonRelease, position, modifiers);
}

void drag(QWidget& widget, QPointF from, QPointF to, Qt::KeyboardModifiers modifiers) {
    press(widget, from, modifiers);
    moveTo(widget, (from + to) / 2, modifiers);
    moveTo(widget, to, modifiers);
    release(widget, to, modifiers);
}

void click(QWidget& widget, QPointF position, Qt::KeyboardModifiers modifiers) {
    press(widget, position, modifiers);
    release(widget, position, modifiers);
}

void doubleClick(QWidget& widget, QPointF position) {
    click(widget, position);
    send(widget, QEvent::MouseButtonDblClick, position, {});
    release(widget, position);
}

void chooseTool(ui::InstanceEditor& editor, const char* name) {
    auto* button = editor.findChild<QWidget*>(name);
    click(*button, button->rect().center());
}

QPointF inRow(const ui::InstanceEditor& editor, int row, double time) {
    const ui::InstanceChart& chart = editor.timelineChart();
    return {chart.timeScale().toPixel(time), chart.laneRect(row).center().y()};
}

void drawJob(ui::InstanceEditor& editor, double release, double deadline) {
    const int spareRow = static_cast<int>(editor.document().instance().jobs.size());
    editor.timelineChart().revealLane(spareRow);
    drag(editor.timelineChart(), inRow(editor, spareRow, release), inRow(editor, spareRow, deadline));
}

void drawOperation(ui::InstanceEditor& editor, int job) {
    editor.timelineChart().revealLane(job);
    click(editor.timelineChart(), editor.findChild<ui::TimelineSurface*>()->appendHandle(job).center());
}

void drawNode(ui::InstanceEditor& editor, double across, double down) {
    ui::NetworkChart& chart = editor.networkChart();
    doubleClick(chart, {across * chart.width(), down * chart.height()});
}

void drawEdge(ui::InstanceEditor& editor, int from, int to) {
    drawLink(editor, "edgeTool", from, to);
}

void drawDemand(ui::InstanceEditor& editor, int from, int to) {
    drawLink(editor, "demandTool", from, to);
}

} // namespace rubato::test
