// What the Gantt chart and the speed chart share: a lane for each processor, and the pieces in it.
#pragma once

#include "ui/charts/timeline/time_chart.h"

namespace rubato::ui {

class ScheduleIndex;

class ScheduleChart : public TimeChart {
    Q_OBJECT

public:
    ~ScheduleChart() override;

    QString message() const override;
    std::vector<LegendEntry> legend() const override;
    /// Of the excerpt, cut to it.
    std::vector<Piece> shownPieces() const;

protected:
    ScheduleChart(const QString& name, QWidget* parent);

    int laneCount() const override;
    LaneLabel laneLabel(int lane) const override;
    Part lanePart() const override { return Part::Processor; }
    void sceneChanged() override;

    const ScheduleIndex& index() const;
    /// The processor whose name stands there, if any.
    Hit hitLabel(QPointF position) const;
    QString describePiece(int piece) const;
    QString describeProcessor(int processor) const;
    /// Outlines the box if the checker holds a fault against its piece's job.
    void markIfFaulty(Canvas& canvas, const Piece& piece, const QRectF& box) const;
    /// If lanes are thinner than a pixel, draws when each is busy, and returns true.
    bool drawIfThin(Canvas& canvas, const std::vector<int>& lanes) const;
    /// Fades what playback has not reached.
    void veilFuture(Canvas& canvas) const;

private:
    mutable std::unique_ptr<ScheduleIndex> index_; ///< Made when first needed: a hidden chart costs nothing.
};

} // namespace rubato::ui
