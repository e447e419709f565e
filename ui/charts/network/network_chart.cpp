// Geometry, zoom, hit tests and numbers. The drawing is in network_chart_drawing.cpp.
#include "ui/charts/network/network_chart.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"
#include "ui/base/numbers.h"
#include "ui/base/scale.h"
#include "ui/charts/core/excerpt.h"
#include "ui/charts/core/scene_tables.h"

#include <cmath>
#include <numeric>

namespace rubato::ui {
namespace {

constexpr int mostDemandsEmphasised = 200;
constexpr double stretchOnScreen = 2.2; ///< Panes are wide and low, and a network has no true shape to keep.
constexpr double stretchInFigures = 1.35;
constexpr int fewTwins = 5; ///< In a figure, so many parallel edges stand as far apart as two would.
constexpr Range zoomLimits{0.05, 2000};

/// A ring through the node, for a link from a node to itself.
QPolygonF loopAt(QPointF center, double radius) {
    constexpr int segments = 20;
    QPolygonF loop;
    for (int point = 0; point <= segments; ++point) {
        const double angle = 2 * M_PI * point / segments;
        loop << center + QPointF(std::sin(angle), std::cos(angle) - 1) * radius;
    }
    return loop;
}

} // namespace

NetworkChart::NetworkChart(QWidget* parent) : NetworkChart(tr("The network and its demands"), parent) {}

NetworkChart::NetworkChart(const QString& name, QWidget* parent) : Chart(name, parent) {}

std::unique_ptr<Chart> NetworkChart::twin() const {
    return std::make_unique<NetworkChart>();
}

void NetworkChart::sceneChanged() {
    const std::size_t nodesBefore = map_ ? map_->places.size() : 0;
    mapOutdated_ = true;
    fitted_.reset();
    if (!kept_)
        return;
    const bool isAnotherNetwork = map().places.size() > 2 * nodesBefore + 2;
    if (!isHeld() && (isAnotherNetwork || !showsAllNodes(*kept_)))
        kept_.reset();
}

const NetworkMap& NetworkChart::map() const {
    if (std::exchange(mapOutdated_, false))
        map_ = NetworkMap(scene().instance ? scene().instance : std::make_shared<Instance>(),
                          map_ ? &*map_ : nullptr, isHeld(), isFigure() && !area_);
    return *map_;
}

QRectF NetworkChart::mapRect() const {
    return rect().marginsRemoved(roomForScales());
}

double NetworkChart::tallestStretch(int width) const {
    constexpr int leastWidthPerNode = 6; // Below it, a figure needs all the height that it can get.
    return isFigure() && width < leastWidthPerNode * sizeOf(map().places) ? 1.9 : stretchInFigures;
}

QRectF NetworkChart::shownArea() const {
    return area_.value_or(map().bounds);
}

void NetworkChart::showExcerpt(const Excerpt& excerpt) {
    area_ = excerpt.area;
    map_.reset();
    sceneChanged();
}

void NetworkChart::addViewTo(Excerpt& excerpt) const {
    if (!message().isEmpty() || showsAllNodes(projection()))
        return;
    const QRectF seen = QRectF(toPlace(mapRect().topLeft()), toPlace(mapRect().bottomRight())).normalized();
    excerpt.area = clampedTo(seen, map().bounds);
}

NetworkChart::Projection NetworkChart::fitting() const {
    const double nameRoom = std::clamp(3.2 * map().longestName, 0.0, 26.0);
    const double marginX = std::min((24 + nameRoom) * theme().scale, std::max(16.0, width() / 16.0));
    const double marginY = (isFigure() ? 20 : 26) * theme().scale;
    const QRectF room = atLeast(mapRect().adjusted(marginX, marginY, -marginX, -marginY), 20);
    const QRectF bounds = shownArea();
    double across = bounds.width() > 0 ? room.width() / bounds.width() : infinity;
    double up = bounds.height() > 0 ? room.height() / bounds.height() : infinity;
    if (std::isinf(std::min(across, up)))
        across = up = 1;
    const double stretch = std::isinf(across + up) ? 1 : isFigure() ? stretchInFigures : stretchOnScreen;
    const QPointF unit(std::min(across, stretch * up), -std::min(up, tallestStretch(width()) * across));
    return {room.center() - QPointF(bounds.center().x() * unit.x(), bounds.center().y() * unit.y()), unit,
            size()};
}

NetworkChart::Projection NetworkChart::projection() const {
    if (zoomed_)
        return *zoomed_;
    if (kept_ && (isHeld() || kept_->madeFor == size()))
        return *kept_;
    if (!fitted_ || fitted_->madeFor != size())
        fitted_ = fitting();
    return *fitted_;
}

bool NetworkChart::showsAllNodes(const Projection& view) const {
    return std::ranges::all_of(map().places, [&](QPointF place) { return mapRect().contains(view(place)); });
}

void NetworkChart::holdView(bool held) {
    if (held)
        kept_ = projection();
    else if (kept_ && !showsAllNodes(*kept_))
        kept_.reset();
    Chart::holdView(held);
}

void NetworkChart::fitView() {
    zoomed_.reset();
    kept_.reset();
    fitted_.reset();
}

void NetworkChart::zoomView(QPointF anchor, double inWidth, double inHeight) {
    const Projection before = projection();
    const double factor = inWidth * inHeight;
    const double magnification = factor * before.unit.x() / fitting().unit.x();
    if (factor > 1 ? magnification <= zoomLimits.to : magnification >= zoomLimits.from)
        zoomed_ = {anchor + (before.origin - anchor) * factor, before.unit * factor, size()};
}

void NetworkChart::panView(QPointF distance) {
    zoomed_ = projection();
    zoomed_->origin += distance;
}

QPointF NetworkChart::toPlace(QPointF pixel) const {
    const Projection view = projection();
    return {(pixel.x() - view.origin.x()) / view.unit.x(), (pixel.y() - view.origin.y()) / view.unit.y()};
}

QPointF NetworkChart::nodePlace(int node) const {
    return map().places[node];
}

double NetworkChart::spacing() const {
    const QPointF unit = projection().unit;
    return map().shortEdge * std::sqrt(unit.x()) * std::sqrt(-unit.y());
}

double NetworkChart::nodeRadius() const {
    const double scale = theme().scale;
    return std::max(leastNodeRadius(), namesFitInside() ? std::clamp(0.2 * spacing(), 9 * scale, 13 * scale)
                                                        : std::clamp(0.13 * spacing(), 1.5, 7 * scale));
}

bool NetworkChart::namesFitInside() const {
    const int longest = map().longestName;
    return longest <= 3 && spacing() >= (longest == 3 ? 62 : longest == 2 ? 46 : 30) * theme().scale;
}

double NetworkChart::edgeWidth(int edge) const {
    return map().edges[edge].twins > 3 ? 0.7 : std::clamp(spacing() / 36, 1.0, 2 * theme().scale);
}

QPolygonF NetworkChart::edgeLine(int edge) const {
    const NetworkMap::Link& link = map().edges[edge];
    if (!link.isDrawable())
        return {};
    const QPointF from = nodeCenter(link.from);
    const QPointF to = nodeCenter(link.to);
    if (link.from == link.to)
        return loopAt(from, nodeRadius() + 4 * link.rank);
    const double apart = std::min({0.36 * lengthOf(to - from), 0.5 * spacing(), 48 * theme().scale}) /
                         (isFigure() && link.twins <= fewTwins ? std::min(link.twins, 2) : link.twins);
    const QPointF perPlace = projection().unit;
    const double swerve = QPointF::dotProduct(
        {link.swerve.x() * perPlace.x(), link.swerve.y() * perPlace.y()}, normalOf(to - from));
    return bowedLine(from, to,
                     swerve + (link.rank - (link.twins - 1) / 2.0) * (link.from < link.to ? apart : -apart));
}

QPolygonF NetworkChart::demandLine(int demand) const {
    const NetworkMap::Link& link = map().demands[demand];
    if (!link.isDrawable())
        return {};
    const QPointF from = nodeCenter(link.from);
    const QPointF to = nodeCenter(link.to);
    const int rank = link.rank % mostDemandsShown;
    if (link.from == link.to)
        return loopAt(from, nodeRadius() + 3 + 4 * rank);
    // Arcs keep off the edge between their ends, and take turns on its two sides, the inner one first.
    const double bow =
        std::min(0.16 * lengthOf(to - from) + 6, 0.12 * height()) + 10 * std::floor(rank / 2.0);
    const QPointF outward = (from + to) / 2 - toPixel(map().bounds.center());
    const double lean = QPointF::dotProduct(normalOf(to - from), outward);
    const bool leadsInward = std::abs(lean) > 1e-6 ? lean < 0 : link.from < link.to;
    return bowedLine(from, to, (rank % 2 == 0) == leadsInward ? bow : -bow);
}

bool NetworkChart::hasFewDemands() const {
    return sizeOf(map().demands) <= mostDemandsShown;
}

std::vector<int> NetworkChart::shownDemands() const {
    const int count = sizeOf(map().demands);
    std::vector<int> shown = emphasised(Part::Demand);
    std::erase_if(shown, [count](int demand) { return demand >= count; });
    shown.resize(hasFewDemands() ? count : std::min(sizeOf(shown), mostDemandsEmphasised));
    if (hasFewDemands())
        std::iota(shown.begin(), shown.end(), 0);
    return shown;
}

bool NetworkChart::isInView(const QPolygonF& line) const {
    return !line.isEmpty() && line.boundingRect().adjusted(-30, -30, 30, 30).intersects(mapRect());
}

int NetworkChart::nodeAt(QPointF position) const {
    int nearest = -1;
    double reach = std::max(nodeRadius() + 2, grabSize * 0.75);
    for (int node = 0; node < sizeOf(map().places); ++node)
        if (const double distance = lengthOf(nodeCenter(node) - position); distance <= reach) {
            nearest = node;
            reach = distance;
        }
    return nearest;
}

int NetworkChart::edgeAt(QPointF position) const {
    int nearest = -1;
    double least = infinity;
    for (int edge = 0; edge < sizeOf(map().edges); ++edge)
        if (const double distance = distanceTo(edgeLine(edge), position);
            distance < least && distance <= std::max(grabSize, edgeWidth(edge)) / 2 + 1) {
            nearest = edge;
            least = distance;
        }
    return nearest;
}

Hit NetworkChart::hitTest(QPointF position) const {
    if (const int node = nodeAt(position); node >= 0)
        return {{Part::Node, node}, Zone::Body};
    const int edge = edgeAt(position);
    Hit hit = edge >= 0 ? Hit{{Part::Edge, edge}, Zone::Body} : Hit{};
    double reach = edge >= 0 ? distanceTo(edgeLine(edge), position) : grabSize / 2 + 1;
    for (const int demand : shownDemands())
        if (const double distance = distanceTo(demandLine(demand), position); distance < reach) {
            hit = {{Part::Demand, demand}, Zone::Body};
            reach = distance;
        }
    return hit;
}

std::vector<Place> NetworkChart::itemsIn(const QRectF& band) const {
    const QRectF area = band.normalized();
    std::vector<Place> items;
    for (int node = 0; node < sizeOf(map().places); ++node)
        if (area.contains(nodeCenter(node)))
            items.push_back({Part::Node, node});
    for (int edge = 0; edge < sizeOf(map().edges); ++edge)
        if (crosses(edgeLine(edge), area))
            items.push_back({Part::Edge, edge});
    for (const int demand : shownDemands())
        if (crosses(demandLine(demand), area))
            items.push_back({Part::Demand, demand});
    return items;
}

int NetworkChart::naturalHeight(int width) const {
    if (!message().isEmpty())
        return Chart::naturalHeight(width);
    const QRectF bounds = shownArea();
    const double shape = bounds.width() > 0    ? tallestStretch(width) * bounds.height() / bounds.width()
                         : bounds.height() > 0 ? 1
                                               : 0;
    const double tallest = map().places.size() <= 6 ? 0.42 : map().places.size() <= 12 ? 0.52 : 0.7;
    const QMargins scales = roomForScales();
    // A narrow figure makes up for it in height.
    const double most = std::max(tallest * width, std::min<double>(width, 500 * tallest));
    return qRound(std::clamp((width - scales.right()) * std::max(shape, 0.3) + 24, 150.0,
                             std::max(150.0, most))) +
           scales.bottom();
}

QString NetworkChart::nodeName(int node) const {
    return map().names[node];
}

QString NetworkChart::describeEdge(int edge) const {
    const Edge& source = scene().instance->edges[edge];
    const NetworkMap::Link& link = map().edges[edge];
    const QString title =
        scene().instance->directed ? tr("Edge %1 from %2 to %3") : tr("Edge %1 between %2 and %3");
    return title.arg(displayName(source.id), nodeName(link.from), nodeName(link.to)) + u'\n' +
           tr("Exponent %1, coefficient %2")
               .arg(formatNumber(source.alpha), formatNumber(source.coefficient));
}

QString NetworkChart::describeDemand(int demand) const {
    const Demand& source = scene().instance->demands[demand];
    const NetworkMap::Link& link = map().demands[demand];
    return tr("Demand %1 from %2 to %3").arg(displayName(source.id), nodeName(link.from), nodeName(link.to)) +
           u'\n' + tr("Count %1").arg(formatNumber(static_cast<double>(source.count), 7));
}

QString NetworkChart::describe(QPointF position) const {
    const Hit hit = hitTest(position);
    if (!hit)
        return {};
    const int index = hit.place.index;
    if (hit.place.part != Part::Node)
        return hit.place.part == Part::Edge ? describeEdge(index) : describeDemand(index);
    const QString id = displayName(scene().instance->nodes[index].id);
    return id == nodeName(index) ? tr("Node %1").arg(id) : tr("Node %1: %2").arg(id, nodeName(index));
}

Table NetworkChart::table() const {
    return scene().instance ? SceneTables::network(*scene().instance) : Table{};
}

QString NetworkChart::message() const {
    return scene().instance && !scene().instance->nodes.empty() ? QString() : tr("There are no nodes.");
}

} // namespace rubato::ui
