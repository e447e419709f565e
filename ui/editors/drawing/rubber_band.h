// Selecting whatever a dragged rectangle touches.
#pragma once

#include "ui/base/selection.h"
#include "ui/editors/drawing/tool.h"

#include <QRectF>

namespace rubato::ui {

class Chart;

class RubberBand : public Tool {
public:
    RubberBand(Selection& selection, const Chart& chart, const Pointer& start);

    QString label() const override { return {}; }
    void drag(const Pointer& pointer) override;
    void paint(QPainter& painter) const override;

private:
    Selection& selection_;
    const Chart& chart_;
    std::vector<Item> kept_;
    QRectF band_;
};

} // namespace rubato::ui
