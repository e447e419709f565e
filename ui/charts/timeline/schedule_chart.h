// What the Gantt chart and the speed chart share: a lane for each processor, and the pieces in it.
#pragma once

#include "ui/charts/core/schedule_index.h"
#include "ui/charts/timeline/time_chart.h"

namespace rubato::ui {

class ScheduleChart : public TimeChart {
    Q_OBJECT

public:
    Hit hitTest(QPointF position) const override;
    QString describe(QPointF position) const override;
    QString message() const override;
    std::vector<LegendEntry> legend() const override;
    /// Of the excerpt, cut to it.
    std::vector<Piece> shownPieces() const;

protected:
    using TimeChart::TimeChart;

    int laneCount() const override;
    LaneLabel laneLabel(int lane) const override;
    Part lanePart() const override { return Part::Processor; }
    void sceneChanged() override;

    const ScheduleIndex& index() const;
    /// Into Scene::pieces(), or -1. The position is in this lane.
    virtual int pieceAt(int lane, QPointF position) const = 0;
    virtual QString describeAt(int lane, QPointF position) const;
    /// Outlines the box if the checker holds a fault against its piece's job.
    void markIfFaulty(Canvas& canvas, const Piece& piece, const QRectF& box) const;
    /// If lanes are thinner than a pixel, draws when each is busy, and returns true.
    bool drawIfThin(Canvas& canvas, const std::vector<int>& lanes) const;
    /// Fades what playback has not reached.
    void veilFuture(Canvas& canvas) const;

private:
    /// The level and load of a plan's core.
    QString settingOf(int lane) const;
    mutable std::optional<ScheduleIndex> index_; ///< Made when first needed: a hidden chart costs nothing.
};

} // namespace rubato::ui
