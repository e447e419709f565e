#include "ui/charts/timeline/blank_chart.h"

#include "engine/base/basics.h"
#include "ui/base/laws.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"

namespace rubato::ui {

int BlankChart::laneCount() const {
    return scene().instance ? sizeOf(scene().instance->processors) : 0;
}

TimeChart::LaneHeights BlankChart::laneHeights() const {
    const double natural = std::clamp(240.0 / std::max(1, rowCount()), 40.0, 200.0);
    return {natural, natural, natural};
}

TimeChart::LaneLabel BlankChart::laneLabel(int lane) const {
    const Processor& processor = scene().instance->processors[lane];
    return {displayName(processor.id), lawOf(processor)};
}

void BlankChart::drawLanes(Canvas& canvas, const std::vector<int>& lanes) const {
    constexpr double ruling = 16;
    if (laneHeight() < ruling / 2)
        return;
    for (const int lane : lanes) {
        const QRectF row = laneRect(lane).adjusted(0, std::min(6.0, laneHeight() / 4), 0, 0);
        for (int line = 1; line * ruling < row.height(); ++line)
            canvas.line(row.bottomLeft() - QPointF(0, line * ruling),
                        row.bottomRight() - QPointF(0, line * ruling), QPen(theme().grid));
        canvas.polyline(QPolygonF({row.topLeft(), row.bottomLeft(), row.bottomRight()}),
                        QPen(theme().mutedText, 0.8));
    }
}

} // namespace rubato::ui
