// A routing: width is load and colour is energy, with the demands as strands.
#pragma once

#include "ui/charts/network/network_chart.h"
#include "ui/charts/network/traffic.h"

namespace rubato::ui {

/// Selecting demands isolates their strands and shows the chances of their fractional paths.
/// Of a Scene::step it draws routes, fractional paths, edge flows and the focus.
class RouteChart : public NetworkChart {
    Q_OBJECT

public:
    explicit RouteChart(QWidget* parent = nullptr);

    /// Off shows loads alone, and strands only for the selection, as always beyond a few dozen demands.
    void setStrandsVisible(bool visible);
    /// Shows the relaxation's paths with their chances in place of the routes that were chosen.
    void setFractional(bool fractional);

    Hit hitTest(QPointF position) const override;
    QString describe(QPointF position) const override;
    Table table() const override;
    QString message() const override;
    std::vector<LegendEntry> legend() const override;

protected:
    void draw(Canvas& canvas) const override;
    std::unique_ptr<Chart> twin() const override;
    void sceneChanged() override;
    QMargins roomForScales() const override;
    double leastNodeRadius() const override;
    double edgeWidth(int edge) const override;
    Peaks ownPeaks() const override;

private:
    struct Strand {
        int demand;
        QPolygonF line;
        double width;
        std::optional<double> chance; ///< Of a fractional path.
    };

    const Traffic& traffic() const;
    std::vector<Strand> strands() const;
    QStringList demandsOn(int edge) const;
    bool showsAllStrands() const;
    double widthOf(double load) const;
    double strandPitch() const;
    QColor colorOf(double energy) const;
    void drawLoads(Canvas& canvas) const;
    void drawStrand(Canvas& canvas, const Strand& strand, const std::vector<int>& emphasis) const;
    void drawRoutes(Canvas& canvas) const;
    void drawFaults(Canvas& canvas) const;
    std::vector<double> loadsOnScale() const;
    void drawScales(Canvas& canvas) const;

    mutable std::optional<Traffic> traffic_;
    bool strandsVisible_ = true;
    bool fractional_ = false;
};

} // namespace rubato::ui
