// Power against speed, with a curve for each cluster of equal processors, over the time spent at each speed.
#pragma once

#include "ui/charts/power/power_curve.h"
#include "ui/charts/statistics/xy_chart.h"

namespace rubato::ui {

class LabelBoard;

/// The instance may be invalid. hitTest() gives a level of the cluster's first processor.
class PowerChart : public XyChart {
    Q_OBJECT

public:
    explicit PowerChart(QWidget* parent = nullptr);

    /// Shows only the cluster of this processor, on axes that suit it; -1 shows all.
    void setProcessor(int processor);
    int processor() const { return processor_; }
    /// The times to show while the scene has no plan of its own, as when its instance is being edited.
    void setSolved(Scene solved);

    const std::vector<PowerCurve>& curves() const;
    /// From speed and power to pixels and back, as last drawn.
    QPointF toPixel(const Level& level) const;
    QPointF toValue(QPointF position) const;

    Hit hitTest(QPointF position) const override;
    QString describe(QPointF position) const override;
    Table table() const override;
    QString message() const override;
    int naturalHeight(int width) const override;
    std::vector<LegendEntry> legend() const override;
    void holdView(bool held) override;

protected:
    void draw(Canvas& canvas) const override;
    std::unique_ptr<Chart> twin() const override;
    void sceneChanged() override;

private:
    /// The largest speed and power that the axes hold.
    QPointF extent() const;
    QColor curveColor(const PowerCurve& curve) const;
    /// That of its line, which is darker in grey.
    QColor inkOf(const PowerCurve& curve) const;
    int axisRoom() const;
    void drawTimes(Canvas& canvas, int room) const;
    void drawMarks(Canvas& canvas, const PowerCurve& curve, LabelBoard& board) const;
    void drawNames(Canvas& canvas, LabelBoard& board) const;
    void drawName(Canvas& canvas, const PowerCurve& curve, const Level& level, LabelBoard& board) const;
    QString describeLevel(const PowerCurve& curve, const Level& level) const;

    int processor_ = -1;
    Scene solved_;
    std::optional<QPointF> heldExtent_;
    mutable int legendHeight_ = 0;
    mutable std::optional<std::vector<PowerCurve>> curves_; ///< Made when first needed.
};

} // namespace rubato::ui
