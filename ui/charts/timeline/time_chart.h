// A chart of lanes over a time axis, with names in a gutter on the left.
#pragma once

#include "engine/model/overload.h"
#include "ui/base/time_view.h"
#include "ui/charts/core/chart.h"

namespace rubato::ui {

class TimeChart : public Chart {
    Q_OBJECT

public:
    /// Zooms and pans together with the other charts on this view. Null returns to a view of its own.
    void setTimeView(TimeView* view);
    TimeView& timeView() const;
    /// In a stack of charts only the lowest needs its time axis labelled.
    void setTimeAxisVisible(bool visible);
    /// Playback: a line at this time. Later pieces fade, and finished work drains from the jobs.
    void setTimeCursor(std::optional<double> time);
    std::optional<double> timeCursor() const { return cursor_; }

    /// Marks the span for which the processors are too slow, and in an InstanceChart its jobs.
    void setOverload(std::optional<Overload> overload);
    const std::optional<Overload>& overload() const { return overload_; }

    /// Makes a figure's chart one band of several, in which time runs on from each to the next.
    void showBand(Range time);
    /// In a figure, only the lowest of several axes needs its name.
    void setNamesTime(bool names) { namesTime_ = names; }
    void showExcerpt(const Excerpt& excerpt) override;
    void addViewTo(Excerpt& excerpt) const override;
    /// All, or those of the excerpt; ascending.
    std::vector<int> shownLanes() const;
    /// All time, or that of the excerpt, whatever the zoom or band.
    Range shownSpan() const;

    /// Time to x and back.
    Scale timeScale() const;
    /// Where the lanes are: right of the gutter and above the axis.
    QRectF plotRect() const;
    /// A lane is a job in an InstanceChart and a processor elsewhere. It need not exist or be in view.
    QRectF laneRect(int lane) const;
    /// May be below 0 or beyond the last lane.
    int laneAt(double y) const;
    /// Where the lane's name stands, for renaming in place.
    QRectF labelRect(int lane) const;
    /// Scrolls the lane into view.
    void revealLane(int lane);

    void holdView(bool held) override;
    int naturalHeight(int width) const override;
    /// How much of what follows a lane's name.
    enum class Details { Whole, FirstPart, None };
    void setDetails(Details details) { details_ = details; }
    /// The gutter that would show all names whole, with so much detail.
    int naturalGutter(Details details = Details::Whole) const;

protected:
    static constexpr double farthestPixel = 1e7; ///< Qt's painter misplaces what lies much further out.

    /// Before Theme::scale.
    struct LaneHeights {
        double least;   ///< Below it, a moderate number of lanes scrolls.
        double natural; ///< In a figure.
        double most;    ///< On screen, until the user zooms.
    };
    struct LaneLabel {
        QString name;
        QString detail;
        QColor swatch;
        bool faulty = false;
    };

    TimeChart(const QString& name, QWidget* parent);

    virtual int laneCount() const = 0;
    virtual LaneHeights laneHeights() const = 0;
    virtual LaneLabel laneLabel(int lane) const = 0;
    /// What the lanes are, written up the left edge.
    virtual QString laneAxisName() const = 0;
    /// What a lane stands for.
    virtual Part lanePart() const = 0;
    /// Room at the right of the gutter for the ticks of a value axis.
    virtual int tickRoom() const { return 0; }
    /// Whether its lanes are jobs, not processors.
    virtual bool showsJobs() const { return false; }
    /// Whether parts of its lanes are not on the time axis, so that the cursor passes behind them.
    virtual bool coversTimeLines() const { return false; }
    virtual void drawLanes(Canvas& canvas, const std::vector<int>& lanes) const = 0;

    void draw(Canvas& canvas) const final;
    void sceneChanged() override;
    void fitView() override;
    void zoomView(QPointF anchor, double inWidth, double inHeight) override;
    void panView(QPointF distance) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

    bool isBand() const { return isBand_; }
    /// How many lanes are shown.
    int rowCount() const;
    int rowOf(int lane) const;
    bool showsLane(int lane) const;
    void showOnly(std::vector<int> lanes) { rows_ = std::move(lanes); }
    /// In a figure, makes each row so many times as high as laneHeight(). Empty makes them equal again.
    void splitRows(const std::vector<int>& subRows);
    double laneHeight() const;
    /// The part of the band from one time to another.
    QRectF spanRect(Range span, QRectF band) const;
    /// With its unit, and the digits that the zoom calls for.
    QString formatTime(double time) const;

private:
    void offerExtent();
    int subRowsBefore(int row) const;
    int axisHeight() const;
    double scroll() const;
    QRectF scrollThumb() const;
    std::vector<int> visibleLanes() const;
    LaneLabel labelWith(int lane, Details details) const;
    bool hasTwoLines(double height) const;
    void drawGrid(Canvas& canvas, const std::vector<int>& lanes) const;
    void drawLabels(Canvas& canvas, const std::vector<int>& lanes) const;
    void drawLabel(Canvas& canvas, int lane, const LaneLabel& label, const QRectF& room,
                   double nameWidth) const;
    void remarkOnExcerpt(Canvas& canvas) const;
    void drawHighlights(Canvas& canvas) const;
    void drawTimeLines(Canvas& canvas) const;

    TimeView* ownView_;
    QPointer<TimeView> sharedView_;
    std::optional<std::vector<int>> rows_;
    std::vector<int> subRowEnds_;
    std::optional<Range> span_;
    Details details_ = Details::Whole;
    std::optional<double> cursor_;
    std::optional<Overload> overload_;
    std::optional<double> zoomedLaneHeight_; ///< 0 shows all lanes, however many.
    std::optional<double> heldLaneHeight_;
    std::optional<double> thumbGrip_;
    double scroll_ = 0;
    bool axisVisible_ = true;
    bool isBand_ = false;
    bool namesTime_ = true;
};

} // namespace rubato::ui
