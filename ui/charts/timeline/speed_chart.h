// A curve for each processor over time, filled by job. All lanes have one scale, but a lane of
// speeds ends at its top speed.
#pragma once

#include "ui/charts/timeline/profile.h"
#include "ui/charts/timeline/schedule_chart.h"

namespace rubato::ui {

struct Axis;
struct Unit;

class SpeedChart : public ScheduleChart {
    Q_OBJECT

public:
    explicit SpeedChart(QWidget* parent = nullptr);

    /// Quantity::Energy is cumulative; Quantity::Price shows the certificate's time prices.
    void setQuantity(Quantity quantity);
    Quantity quantity() const { return quantity_; }
    /// For menus.
    static QString titleOf(Quantity quantity);

    Table table() const override;
    QString message() const override;
    std::vector<LegendEntry> legend() const override;

protected:
    LaneHeights laneHeights() const override;
    LaneLabel laneLabel(int lane) const override;
    QString laneAxisName() const override;
    int tickRoom() const override;
    void drawLanes(Canvas& canvas, const std::vector<int>& lanes) const override;
    std::unique_ptr<Chart> twin() const override;
    void sceneChanged() override;
    Peaks ownPeaks() const override;
    int pieceAt(int lane, QPointF position) const override;
    QString describeAt(int lane, QPointF position) const override;

private:
    static constexpr double leastLaneWithAxis = 24;

    const Profile& profile() const;
    Scale valueScale(int lane) const;
    Unit unit() const;
    /// Unset where the lane shows none.
    std::optional<double> topSpeedOf(int lane) const;
    bool namesLevels(int lane) const;
    Axis valueAxis(int lane) const;
    void drawTopSpeed(Canvas& canvas, int lane) const;
    void drawSpikes(Canvas& canvas, int lane, const std::vector<Slab>& slabs) const;
    const Slab* slabAt(int lane, QPointF position) const;
    void drawLane(Canvas& canvas, int lane, const std::vector<Slab>& slabs, const std::vector<int>& emphasis,
                  bool outlined) const;
    void drawSlab(Canvas& canvas, const Slab& slab, const Scale& time, const Scale& value,
                  const std::vector<int>& emphasis) const;

    Quantity quantity_ = Quantity::Speed;
    mutable std::optional<Profile> profile_;
    mutable std::optional<double> levelNameWidth_; ///< Of the widest, before Theme::scale.
};

} // namespace rubato::ui
