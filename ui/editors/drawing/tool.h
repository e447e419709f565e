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
    /// The label is that of the undo step; a tool that edits nothing has none.
    explicit Tool(QString label = {}) : label_(std::move(label)) {}
    virtual ~Tool() = default;

    virtual void drag(const Pointer& pointer) = 0;
    /// Guides over the chart.
    virtual void paint(QPainter&) const {}
    const QString& label() const { return label_; }
    /// The numbers to show beside the pointer.
    const QString& readout() const { return readout_; }

protected:
    QString readout_;

private:
    QString label_;
};

} // namespace rubato::ui
