#include "ui/charts/statistics/xy_chart.h"

#include "ui/charts/core/canvas.h"

namespace rubato::ui {
namespace {

constexpr double smallestShare = 1e-6;

Range partOf(Range whole, Range share) {
    const Scale within{{0, 1}, whole};
    return Range{within.toPixel(share.from), within.toPixel(share.to)}.drawable();
}

Range keptInside(Range share) {
    const double length = std::clamp(share.length(), smallestShare, 1.0);
    const double from = std::clamp(share.from, 0.0, 1 - length);
    return {from, from + length};
}

} // namespace

void XyChart::drawZoomed(Canvas& canvas, Panel panel) const {
    panel.size = size();
    panel.x.range = partOf(panel.x.range, shareOfX_);
    panel.y.range = partOf(panel.y.range, shareOfY_);
    frame_ = canvas.plot(panel);
}

void XyChart::fitView() {
    shareOfX_ = shareOfY_ = {};
}

void XyChart::zoomView(QPointF anchor, double inWidth, double inHeight) {
    shareOfX_ = keptInside(shareOfX_.zoomed(Scale{shareOfX_, frame_.x.pixels}.toValue(anchor.x()), inWidth));
    shareOfY_ = keptInside(shareOfY_.zoomed(Scale{shareOfY_, frame_.y.pixels}.toValue(anchor.y()), inHeight));
}

void XyChart::panView(QPointF distance) {
    shareOfX_ =
        keptInside(shareOfX_.shifted(-distance.x() * Scale{shareOfX_, frame_.x.pixels}.valuePerPixel()));
    shareOfY_ =
        keptInside(shareOfY_.shifted(-distance.y() * Scale{shareOfY_, frame_.y.pixels}.valuePerPixel()));
}

} // namespace rubato::ui
