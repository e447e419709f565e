#include "ui/charts/network/network_map.h"

#include "engine/base/basics.h"
#include "engine/model/id_index.h"
#include "ui/base/geometry.h"
#include "ui/base/terms.h"
#include "ui/charts/network/network_layout.h"

#include <QString>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace rubato::ui {
namespace {

constexpr double goldenAngle = 2.399963;
constexpr double closestNodes = 0.7; ///< In short edges. Maps put neighbouring towns on top of each other.
constexpr int mostNodesToPart = 3000;
constexpr int partingRounds = 24;
constexpr double clearance = 0.36; ///< In short edges, between an edge and the nodes that it passes.
constexpr std::size_t steeringEffort = 100'000; ///< Edges times nodes.

QRectF boundsOf(const std::vector<QPointF>& places) {
    return QPolygonF(QList(places.begin(), places.end())).boundingRect();
}

/// The bow, as a share of the edge's length, that best keeps `room` from the obstacles. They are given in a
/// frame where the edge runs from (0, 0) to (1, 0).
double bestBow(const std::vector<QPointF>& obstacles, double room) {
    constexpr double step = 0.0125;
    constexpr int mostSteps = 14;
    double best = 0;
    double least = infinity;
    for (int steps = -mostSteps; steps <= mostSteps; ++steps) {
        const double bow = steps * step;
        double cost = 1.5 * std::abs(bow);
        for (const QPointF obstacle : obstacles)
            cost += std::max(0.0,
                             1 - std::abs(obstacle.y() - 4 * bow * obstacle.x() * (1 - obstacle.x())) / room);
        if (cost < least) {
            least = cost;
            best = bow;
        }
    }
    return best;
}

template <class Item>
std::vector<NetworkMap::Link> linksOf(const std::vector<Item>& items, const IdIndex& ids) {
    std::vector<NetworkMap::Link> links;
    std::map<std::pair<int, int>, int> twins;
    for (const Item& item : items) {
        NetworkMap::Link& link = links.emplace_back(NetworkMap::Link{ids[item.from], ids[item.to]});
        link.rank = twins[std::minmax(link.from, link.to)]++;
    }
    for (NetworkMap::Link& link : links)
        link.twins = twins[std::minmax(link.from, link.to)];
    return links;
}

} // namespace

NetworkMap::NetworkMap(std::shared_ptr<const Instance> instance, const NetworkMap* earlier, bool keepPlaces,
                       bool closesGaps)
    : instance_(std::move(instance)) {
    const IdIndex ids(instance_->nodes);
    edges = linksOf(instance_->edges, ids);
    demands = linksOf(instance_->demands, ids);
    place(earlier, keepPlaces, closesGaps);
    steerEdges();
    rank();
    std::vector<QPointF> extremes = places;
    for (const Link& edge : edges)
        if (!edge.swerve.isNull())
            for (const double share : {0.25, 0.5, 0.75})
                extremes.push_back(places[edge.from] * (1 - share) + places[edge.to] * share +
                                   edge.swerve * (4 * share * (1 - share)));
    bounds = boundsOf(extremes);
}

void NetworkMap::place(const NetworkMap* earlier, bool keepPlaces, bool closesGaps) {
    const std::vector<Node>& nodes = instance_->nodes;
    const auto sameEnds = [](const Link& first, const Link& second) {
        return first.from == second.from && first.to == second.to;
    };
    const bool isSame = earlier && earlier->isSettled_ && earlier->instance_->nodes == nodes &&
                        std::ranges::equal(edges, earlier->edges, sameEnds);
    if (isSame || (earlier && keepPlaces && earlier->places.size() == nodes.size())) {
        places = earlier->places;
        shortEdge = earlier->shortEdge;
        isSettled_ = isSame;
        for (int index = 0; const Node& node : nodes) {
            const Node& before = earlier->instance_->nodes[index];
            if (node.x && node.y && std::isfinite(*node.x + *node.y) &&
                (node.x != before.x || node.y != before.y))
                places[index] = {*node.x, *node.y};
            ++index;
        }
    } else {
        places = layOutNodes(*instance_);
        measure();
        if (closesGaps) {
            closeGap(&QPointF::rx);
            closeGap(&QPointF::ry);
            measure();
        }
        partCloseNodes();
    }
}

/// The widest one along this axis, if it takes much of the map and is many edges long.
void NetworkMap::closeGap(qreal& (QPointF::*along)()) {
    constexpr int fewestNodes = 12;
    if (sizeOf(places) < fewestNodes)
        return;
    std::vector<double> sorted;
    sorted.reserve(places.size());
    for (QPointF& place : places)
        sorted.push_back((place.*along)());
    std::ranges::sort(sorted);
    std::vector<double> gaps(sorted.size());
    std::adjacent_difference(sorted.begin(), sorted.end(), gaps.begin());
    const auto widest = std::max_element(gaps.begin() + 1, gaps.end());
    const double rest = sorted.back() - sorted.front() - *widest;
    const double narrowed = std::max(rest / 6, 2 * shortEdge);
    if (!(*widest > 2 * narrowed))
        return;
    for (QPointF& place : places)
        if ((place.*along)() >= sorted[widest - gaps.begin()])
            (place.*along)() -= *widest - narrowed;
    hasClosedGaps = true;
}

void NetworkMap::measure() {
    std::vector<double> lengths;
    for (const Link& edge : edges)
        if (edge.isDrawable() && edge.rank == 0 && places[edge.to] != places[edge.from])
            lengths.push_back(lengthOf(places[edge.to] - places[edge.from]));
    std::ranges::sort(lengths);
    const QRectF box = boundsOf(places);
    const double span = std::max(box.width(), box.height());
    const double evenlySpread = span > 0 ? span / std::sqrt(static_cast<double>(places.size())) : 100;
    shortEdge = lengths.empty() ? evenlySpread
                                : std::clamp(lengths[lengths.size() / 4], evenlySpread / 3.5, evenlySpread);
}

void NetworkMap::steerEdges() {
    if (edges.size() * places.size() > steeringEffort)
        return;
    for (Link& edge : edges) {
        if (!edge.isDrawable() || places[edge.from] == places[edge.to])
            continue;
        const auto [first, second] = std::minmax(edge.from, edge.to);
        const QPointF along = places[second] - places[first];
        const QPointF across = normalOf(along);
        const double length = lengthOf(along);
        std::vector<QPointF> obstacles;
        for (const QPointF place : places) {
            const QPointF offset = (place - places[first]) / length;
            const QPointF seen(QPointF::dotProduct(offset, along) / length,
                               QPointF::dotProduct(offset, across));
            if (seen.x() > 0.01 && seen.x() < 0.99 && std::abs(seen.y()) < 0.5)
                obstacles.push_back(seen);
        }
        edge.swerve = across * length * bestBow(obstacles, clearance * shortEdge / length);
    }
}

void NetworkMap::rank() {
    std::vector<int> degree(places.size());
    for (const Link& edge : edges)
        if (edge.isDrawable() && edge.rank == 0) {
            ++degree[edge.from];
            ++degree[edge.to];
        }
    byImportance.resize(places.size());
    std::iota(byImportance.begin(), byImportance.end(), 0);
    std::ranges::stable_sort(byImportance, std::greater(), [&degree](int node) { return degree[node]; });
    const NodeNames distinct(*instance_);
    for (const Node& node : instance_->nodes)
        longestName = std::max(longestName, sizeOf(names.emplace_back(distinct.of(node))));
}

void NetworkMap::partCloseNodes() {
    const double least = closestNodes * shortEdge;
    std::map<std::pair<double, double>, int> seen;
    for (QPointF& place : places)
        if (const int earlier = seen[{place.x(), place.y()}]++; earlier > 0)
            place += QPointF(std::cos(earlier * goldenAngle), std::sin(earlier * goldenAngle)) *
                     (least * std::sqrt(earlier));
    if (sizeOf(places) > mostNodesToPart)
        return;
    std::vector<int> order(places.size());
    std::iota(order.begin(), order.end(), 0);
    bool moved = true;
    for (int round = 0; round < partingRounds && std::exchange(moved, false); ++round) {
        std::ranges::stable_sort(order, {}, [this](int node) { return places[node].x(); });
        for (auto first = order.begin(); first != order.end(); ++first)
            for (auto second = first + 1;
                 second != order.end() && places[*second].x() < places[*first].x() + least; ++second)
                if (const QPointF between = places[*second] - places[*first];
                    lengthOf(between) < 0.98 * least) {
                    const QPointF push = unit(between) * (least - lengthOf(between)) / 2;
                    places[*first] -= push;
                    places[*second] += push;
                    moved = true;
                }
    }
}

} // namespace rubato::ui
