// Empty axes of speed over time for each processor, to draw a schedule on by hand.
#pragma once

#include "ui/charts/timeline/time_chart.h"

namespace rubato::ui {

/// The speeds have no numbers, since their scale would give away a part of the answer.
class BlankChart : public TimeChart {
    Q_OBJECT

public:
    BlankChart() : TimeChart(tr("Empty axes"), nullptr) {}

protected:
    int laneCount() const override;
    LaneHeights laneHeights() const override;
    LaneLabel laneLabel(int lane) const override;
    QString laneAxisName() const override { return tr("Speed"); }
    Part lanePart() const override { return Part::Processor; }
    void drawLanes(Canvas& canvas, const std::vector<int>& lanes) const override;
    std::unique_ptr<Chart> twin() const override { return std::make_unique<BlankChart>(); }
};

} // namespace rubato::ui
