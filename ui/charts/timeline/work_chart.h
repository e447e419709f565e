// The work of many jobs over time, for figures in which their rows are too thin to show it.
#pragma once

#include "ui/charts/timeline/time_chart.h"

namespace rubato::ui {

/// Each job's work is spread evenly over its window, so area is work. Groups lie on top of each other.
class WorkChart : public TimeChart {
    Q_OBJECT

public:
    explicit WorkChart(QWidget* parent = nullptr);

    void showExcerpt(const Excerpt& excerpt) override;
    std::vector<LegendEntry> legend() const override;

protected:
    int laneCount() const override { return 1; }
    LaneHeights laneHeights() const override;
    LaneLabel laneLabel(int /*lane*/) const override { return {}; }
    QString laneAxisName() const override;
    Part lanePart() const override { return Part::Whole; }
    int tickRoom() const override { return tickRoom_; }
    void sceneChanged() override;
    void drawLanes(Canvas& canvas, const std::vector<int>& lanes) const override;
    std::unique_ptr<Chart> twin() const override;

private:
    struct Layer {
        QColor color;
        std::vector<double> tops; ///< In each of equal steps of time, with the layers below.
    };

    std::vector<Layer> layers(int steps) const;

    std::vector<int> jobs_; ///< Empty for all.
    int tickRoom_ = 0;
};

} // namespace rubato::ui
