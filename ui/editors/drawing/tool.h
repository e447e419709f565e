// One drag of the mouse on a drawing.
#pragma once

#include <QPointF>
#include <QString>

class QPainter;

namespace rubato::ui {

struct Pointer {
    QPointF position;
    Qt::KeyboardModifiers modifiers;

    bool extendsSelection() const { return modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier); }

    /// The round step that values snap to, given what a pixel is worth: a few pixels, or with Alt
    /// less than one, which still keeps the numbers short.
    double gridStep(double valuePerPixel, double gridPixels = 10) const;
};

/// Lives from the first movement to the release. The surface opens and closes the document's gesture
/// around it, so a tool only previews.
class Tool {
public:
    virtual ~Tool() = default;

    /// Of the undo step; empty for a tool that edits nothing.
    virtual QString label() const = 0;
    virtual void drag(const Pointer& pointer) = 0;
    /// The numbers to show beside the pointer.
    virtual QString readout() const { return {}; }
    /// Guides over the chart.
    virtual void paint(QPainter&) const {}
};

} // namespace rubato::ui
