// A chart on one pair of axes that the user can zoom and pan.
#pragma once

#include "ui/charts/core/chart.h"
#include "ui/charts/core/panel.h"

namespace rubato::ui {

class XyChart : public Chart {
    Q_OBJECT

protected:
    using Chart::Chart;

    /// Draws a panel whose axes show everything, at the user's zoom.
    void drawZoomed(Canvas& canvas, Panel panel) const;
    /// Where the axes were when last drawn.
    const Frame& frame() const { return frame_; }

    void fitView() override;
    void zoomView(QPointF anchor, double inWidth, double inHeight) override;
    void panView(QPointF distance) override;

private:
    mutable Frame frame_;
    Range shareOfX_; ///< The part of each whole axis that is on show, within [0, 1].
    Range shareOfY_;
};

} // namespace rubato::ui
