// Who runs where and when: a lane for each processor, a bar for each piece.
#pragma once

#include "ui/charts/timeline/schedule_chart.h"

namespace rubato::ui {

/// A selected job shows its window and its migrations or precedence arrows.
/// Of a Scene::step it draws fractional and overlapping pieces, highlights, cuts and the focus.
class GanttChart : public ScheduleChart {
    Q_OBJECT

public:
    explicit GanttChart(QWidget* parent = nullptr);

    void setHeightFromSpeed(bool on);
    /// Draws the arrows of all jobs, not only of the selected ones.
    void setAllArrows(bool on);

    /// Of an index into Scene::pieces().
    QRectF pieceRect(int piece) const;

    Table table() const override;

protected:
    LaneHeights laneHeights() const override;
    QString laneAxisName() const override;
    void drawLanes(Canvas& canvas, const std::vector<int>& lanes) const override;
    std::unique_ptr<Chart> twin() const override;
    Peaks ownPeaks() const override;
    int pieceAt(int lane, QPointF position) const override;

private:
    QRectF barIn(const QRectF& band, const Scale& time, int piece, double fullSpeed) const;
    QRectF bandOf(int lane) const;
    void drawBars(Canvas& canvas, int lane, const std::vector<int>& emphasis, double thinnest) const;
    void drawBar(Canvas& canvas, int piece, QRectF bar, const QColor& fill) const;
    void drawBarLabel(Canvas& canvas, int piece, const QRectF& bar, const QColor& fill) const;
    void drawWindows(Canvas& canvas, int job, const std::vector<int>& lanes) const;
    void drawArrows(Canvas& canvas, int job, bool emphasised) const;

    bool heightFromSpeed_ = false;
    bool allArrows_ = false;
};

} // namespace rubato::ui
