// A network before solving: nodes, edges, and demands as dashed arcs. The instance may be invalid.
#pragma once

#include "ui/charts/core/chart.h"
#include "ui/charts/network/network_map.h"

#include <QPolygonF>

namespace rubato::ui {

class LabelBoard;

/// A place is a node's (x, y), with y growing upward. hitTest() prefers nodes, then the nearest line.
class NetworkChart : public Chart {
    Q_OBJECT

public:
    explicit NetworkChart(QWidget* parent = nullptr);

    QPointF toPixel(QPointF place) const { return projection()(place); }
    QPointF toPlace(QPointF pixel) const;
    /// Its own, or where the automatic layout put it.
    QPointF nodePlace(int node) const;
    QPointF nodeCenter(int node) const { return toPixel(nodePlace(node)); }
    double nodeRadius() const;
    /// In pixels from end to end; parallel edges bow apart. Empty where an end is unknown.
    QPolygonF edgeLine(int edge) const;
    QPolygonF demandLine(int demand) const;
    /// The node whose grab area holds the position, or -1.
    int nodeAt(QPointF position) const;
    /// The nearest edge within reach, or -1.
    int edgeAt(QPointF position) const;

    Hit hitTest(QPointF position) const override;
    std::vector<Place> itemsIn(const QRectF& band) const override;
    QString describe(QPointF position) const override;
    Table table() const override;
    QString message() const override;
    void holdView(bool held) override;
    int naturalHeight(int width) const override;
    std::vector<LegendEntry> legend() const override;
    void showExcerpt(const Excerpt& excerpt) override;
    void addViewTo(Excerpt& excerpt) const override;
    QString nodeName(int node) const;

protected:
    static constexpr int mostDemandsShown = 36;

    NetworkChart(const QString& name, QWidget* parent);

    void draw(Canvas& canvas) const override;
    std::unique_ptr<Chart> twin() const override;
    void sceneChanged() override;
    void fitView() override;
    void zoomView(QPointF anchor, double inWidth, double inHeight) override;
    void panView(QPointF distance) override;
    /// Kept free around the map, for its scales.
    virtual QMargins roomForScales() const { return {}; }
    /// Draws what lies within mapRect() of what `draw` does.
    void drawInMap(Canvas& canvas, const std::function<void()>& draw) const;
    /// For each demand that `isDrawn`.
    std::vector<LegendEntry> demandKeys(Qt::PenStyle line, const std::function<bool(int)>& isDrawn) const;
    /// Nodes grow to cover the ends of wide edges.
    virtual double leastNodeRadius() const { return 0; }
    /// How wide the edge is drawn.
    virtual double edgeWidth(int edge) const;
    /// The demands that are drawn one by one: all of a few dozen, otherwise the emphasised ones.
    std::vector<int> shownDemands() const;
    bool hasFewDemands() const;

    const NetworkMap& map() const;
    QRectF mapRect() const;
    QString describeEdge(int edge) const;
    QString describeDemand(int demand) const;
    bool isInView(const QPolygonF& line) const;

    /// An arrowhead just outside the node where the line ends.
    void drawArrival(Canvas& canvas, const QPolygonF& line, double length, const QColor& color) const;
    /// The typical length of an edge in pixels, which sets the size of everything else.
    double spacing() const;
    /// Draws the nodes, then as many of their names and of these notes as fit without overlap.
    struct Note {
        QPolygonF line; ///< It stands somewhere on this.
        QString text;
        QColor color; ///< Of its frame. Notes with one come before the names.
    };
    void drawNodes(Canvas& canvas, const std::vector<Note>& notes) const;

private:
    /// From places to pixels. The unit is negative in y.
    struct Projection {
        QPointF origin;
        QPointF unit;
        QSize madeFor;

        QPointF operator()(QPointF place) const {
            return origin + QPointF(place.x() * unit.x(), place.y() * unit.y());
        }
    };

    Projection projection() const;
    Projection fitting() const;
    bool showsAllNodes(const Projection& view) const;
    bool namesFitInside() const;
    void drawDiscs(Canvas& canvas, const std::vector<int>& nodes) const;
    void drawNames(Canvas& canvas, LabelBoard& board, const std::vector<int>& nodes) const;
    /// Whether there was room. An optional name keeps its distance, and off the edges.
    bool drawName(Canvas& canvas, LabelBoard& board, int node, bool optional) const;
    void drawEdges(Canvas& canvas) const;
    void drawDemands(Canvas& canvas) const;
    void drawDemandEnds(Canvas& canvas) const;
    QRectF shownArea() const;
    double tallestStretch(int width) const;

    mutable std::optional<NetworkMap> map_;
    mutable bool mapOutdated_ = true;
    std::optional<QRectF> area_; ///< Of an excerpt.
    std::optional<Projection> zoomed_;
    std::optional<Projection> kept_; ///< Since a gesture began; it stays while it shows every node.
    mutable std::optional<Projection> fitted_;
};

} // namespace rubato::ui
