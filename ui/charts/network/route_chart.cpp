// Strands, hit tests and numbers. The drawing is in route_chart_drawing.cpp.
#include "ui/charts/network/route_chart.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"
#include "ui/charts/core/scene_tables.h"

#include <unordered_map>

namespace rubato::ui {
namespace {

constexpr double thinnestStrand = 2;
constexpr double casing = 3.2; ///< How much wider than its strands an edge is.
constexpr double faintestPath = 0.005;
constexpr int mostStrands = 400;
constexpr int mostDemandsListed = 12;

} // namespace

RouteChart::RouteChart(QWidget* parent) : NetworkChart(tr("Routes and the load on each edge"), parent) {}

void RouteChart::setStrandsVisible(bool visible) {
    strandsVisible_ = visible;
    redraw();
}

void RouteChart::setFractional(bool fractional) {
    fractional_ = fractional;
    traffic_.reset();
    redraw();
}

std::unique_ptr<Chart> RouteChart::twin() const {
    auto twin = std::make_unique<RouteChart>();
    twin->strandsVisible_ = strandsVisible_;
    twin->fractional_ = fractional_;
    return twin;
}

void RouteChart::sceneChanged() {
    traffic_.reset();
    NetworkChart::sceneChanged();
}

const Traffic& RouteChart::traffic() const {
    if (!traffic_)
        traffic_.emplace(scene(), fractional_);
    return *traffic_;
}

Peaks RouteChart::ownPeaks() const {
    return scene().hasAnswer() ? Peaks{traffic().peakLoad, traffic().peakEnergy} : Peaks{};
}

QString RouteChart::message() const {
    if (!scene().hasAnswer() || scene().instance->kind != Kind::Network)
        return tr("There are no routes yet.");
    return NetworkChart::message();
}

QMargins RouteChart::roomForScales() const {
    // Panes are short of height, and figures of width.
    return !isFigure() ? QMargins(0, 0, theme().px(92), 0)
                       : QMargins(0, 0, 0, keys() == Keys::Unwanted ? 0 : 42);
}

double RouteChart::strandPitch() const {
    const double least = isFigure() ? std::clamp(width() / 80.0, 4.0, 9.0) : 9 * theme().scale;
    const double widest = std::clamp(0.4 * spacing(), least, 22 * theme().scale);
    return std::min(5 * theme().scale, widest / std::max(peaks().size, 1.0));
}

bool RouteChart::showsAllStrands() const {
    const bool hasStrands = !scene().routes().empty() || (traffic().paths && !traffic().paths->empty());
    const bool showsFlows = scene().step && !scene().step->edgeFlows.empty();
    return strandsVisible_ && keys() != Keys::NoRoom && hasStrands && !showsFlows &&
           !hasEmphasis(Part::Demand) && hasFewDemands() && strandPitch() >= thinnestStrand &&
           spacing() >= 14;
}

double RouteChart::widthOf(double load) const {
    if (load == 0)
        return 1;
    return showsAllStrands() ? load * strandPitch() + casing * theme().scale
                             : 1 + load * (spacing() > 100 ? 1.2 : 0.75) * strandPitch();
}

double RouteChart::leastNodeRadius() const {
    return scene().hasAnswer() && showsAllStrands() ? std::min(widthOf(peaks().size) / 2, spacing() / 7) : 0;
}

double RouteChart::edgeWidth(int edge) const {
    return widthOf(traffic().load[edge]);
}

std::vector<RouteChart::Strand> RouteChart::strands() const {
    struct Path {
        Strand strand;
        const std::vector<int>* edges;
    };
    const bool all = showsAllStrands();
    const std::vector<int> emphasis = emphasised(Part::Demand);
    const double pitch = all ? strandPitch() : 4.5 * theme().scale;
    const bool showsStepPaths = scene().step && !scene().step->paths.empty() && emphasis.empty();
    std::vector<Path> paths;
    for (const int demand : shownDemands()) {
        const bool stands = std::ranges::binary_search(emphasis, demand);
        if (!(all || stands || showsStepPaths) || sizeOf(paths) > mostStrands)
            continue;
        for (const int index : traffic().routesOf[demand]) {
            const Route& route = scene().routes()[index];
            paths.push_back({{demand, {}, all ? pitch * route.count : pitch}, &route.edges});
        }
        const auto count = static_cast<double>(scene().instance->demands[demand].count);
        if (traffic().isFractional || (stands && traffic().pathsOf[demand].size() > 1))
            for (const int index : traffic().pathsOf[demand])
                if (const Chance& path = (*traffic().paths)[index]; path.chance >= faintestPath)
                    paths.push_back(
                        {{demand,
                          {},
                          std::max(2.5, pitch * path.chance * (all && traffic().isFractional ? count : 1)),
                          path.chance},
                         &path.edges});
    }

    // Each edge deals out its width from one side to the other.
    std::unordered_map<int, double> nextOffset;
    for (const Path& path : paths)
        for (const int edge : *path.edges)
            nextOffset[edge] -= path.strand.width / 2;
    std::vector<Strand> result;
    for (Path& path : paths) {
        int node = map().demands[path.strand.demand].from;
        for (const int edge : *path.edges) {
            const NetworkMap::Link& link = map().edges[edge];
            const QPolygonF middle = edgeLine(edge);
            const QPointF along = middle.last() - middle.first();
            const double offset =
                std::exchange(nextOffset[edge], nextOffset[edge] + path.strand.width) + path.strand.width / 2;
            QPolygonF part = offsetLine(middle, along.x() + 0.3 * along.y() > 0 ? offset : -offset);
            // Stopping short of the nodes lets a strand cut across from one edge to the next.
            const double inset = std::min(lengthOf(along) / 4, std::max(nodeRadius() / 2, std::abs(offset)));
            for (int end = 0; end < 2; ++end) {
                part = shortened(part, inset);
                std::ranges::reverse(part);
            }
            if (link.from != node)
                std::ranges::reverse(part);
            node = link.from == node ? link.to : link.from;
            path.strand.line << part;
        }
        if (path.strand.line.size() >= 2)
            result.push_back(std::move(path.strand));
    }
    return result;
}

Hit RouteChart::hitTest(QPointF position) const {
    if (!message().isEmpty() || !mapRect().contains(position))
        return {};
    if (const int node = nodeAt(position); node >= 0)
        return {{Part::Node, node}, Zone::Body};
    const int edge = edgeAt(position);
    Hit hit = edge >= 0 ? Hit{{Part::Edge, edge}, Zone::Body} : Hit{};
    double nearest = infinity;
    for (const Strand& strand : strands())
        if (const double distance = distanceTo(strand.line, position);
            distance < nearest && distance <= std::max(strand.width, grabSize) / 2) {
            hit = {{Part::Demand, strand.demand}, Zone::Body};
            nearest = distance;
        }
    return hit;
}

QString RouteChart::describe(QPointF position) const {
    const Hit hit = hitTest(position);
    if (!hit)
        return {};
    if (hit.place.part == Part::Node)
        return NetworkChart::describe(position);
    QStringList lines;
    if (hit.place.part == Part::Demand)
        lines << describeDemand(hit.place.index);
    if (const int edge = edgeAt(position); edge >= 0) {
        lines << describeEdge(edge)
              << tr("Load %1, energy %2")
                     .arg(formatNumber(traffic().load[edge]),
                          formatEnergy(*scene().instance, traffic().energy[edge]));
        if (const QStringList users = demandsOn(edge); !users.isEmpty() && users.size() <= mostDemandsListed)
            lines << tr("Carries %1").arg(users.join(QStringLiteral(", ")));
    }
    return lines.join(u'\n');
}

QStringList RouteChart::demandsOn(int edge) const {
    QStringList names;
    for (const Route& route : scene().routes())
        if (names.size() <= mostDemandsListed && std::ranges::find(route.edges, edge) != route.edges.end())
            names << displayName(scene().instance->demands[route.demand].id);
    return names;
}

Table RouteChart::table() const {
    Table table{{{"edge", tr("Edge")},
                 {"from", tr("From")},
                 {"to", tr("To")},
                 {"load", tr("Load")},
                 {"energy", tr("Energy")}}};
    if (scene().hasAnswer())
        for (int index = 0; const Edge& edge : scene().instance->edges) {
            table.rows.push_back({textCell(edge.id), textCell(edge.from), textCell(edge.to),
                                  traffic().load[index], traffic().energy[index]});
            ++index;
        }
    return table;
}

} // namespace rubato::ui
