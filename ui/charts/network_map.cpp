#include "ui/charts/network_map.h"

#include "engine/model/id_index.h"
#include "engine/numeric/basics.h"
#include "ui/charts/geometry.h"
#include "ui/charts/network_layout.h"

#include <QString>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace rubato::ui {
namespace {

constexpr double goldenAngle = 2.399963;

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

NetworkMap::NetworkMap(std::shared_ptr<const Instance> instance, const NetworkMap* earlier, bool keepPlaces)
    : instance_(std::move(instance)) {
    const IdIndex ids(instance_->nodes);
    edges = linksOf(instance_->edges, ids);
    demands = linksOf(instance_->demands, ids);
    place(earlier, keepPlaces);
    measure();
    partCoincidentNodes();
    bounds = QPolygonF(QList(places.begin(), places.end())).boundingRect();
}

void NetworkMap::place(const NetworkMap* earlier, bool keepPlaces) {
    const std::vector<Node>& nodes = instance_->nodes;
    const auto sameEnds = [](const Link& first, const Link& second) {
        return first.from == second.from && first.to == second.to;
    };
    if (earlier && earlier->instance_->nodes == nodes &&
        std::ranges::equal(edges, earlier->edges, sameEnds)) {
        laidOut_ = earlier->laidOut_;
    } else if (earlier && keepPlaces && earlier->places.size() == nodes.size()) {
        laidOut_ = earlier->laidOut_;
        for (int node = 0; node < sizeOf(nodes); ++node)
            if (nodes[node].x && nodes[node].y && std::isfinite(*nodes[node].x + *nodes[node].y))
                laidOut_[node] = {*nodes[node].x, *nodes[node].y};
    } else {
        laidOut_ = layOutNodes(*instance_);
    }
    places = laidOut_;
}

void NetworkMap::measure() {
    std::vector<double> lengths;
    std::vector<int> degree(places.size());
    for (const Link& edge : edges) {
        if (!edge.isDrawable() || edge.rank > 0)
            continue;
        ++degree[edge.from];
        ++degree[edge.to];
        if (const double length = lengthOf(places[edge.to] - places[edge.from]); length > 0)
            lengths.push_back(length);
    }
    const QRectF box = QPolygonF(QList(places.begin(), places.end())).boundingRect();
    const double span = std::max(box.width(), box.height());
    std::ranges::sort(lengths);
    shortEdge = span > 0 ? span / std::sqrt(static_cast<double>(places.size())) : 100;
    if (!lengths.empty())
        shortEdge = std::min(shortEdge, lengths[lengths.size() / 4]);

    byImportance.resize(places.size());
    std::iota(byImportance.begin(), byImportance.end(), 0);
    std::ranges::stable_sort(byImportance, std::greater(), [&degree](int node) { return degree[node]; });
    for (const Node& node : instance_->nodes)
        longestName =
            std::max(longestName, sizeOf(QString::fromStdString(node.label.empty() ? node.id : node.label)));
}

void NetworkMap::partCoincidentNodes() {
    std::map<std::pair<double, double>, int> seen;
    for (QPointF& place : places)
        if (const int earlier = seen[{place.x(), place.y()}]++; earlier > 0)
            place += QPointF(std::cos(earlier * goldenAngle), std::sin(earlier * goldenAngle)) *
                     (0.5 * shortEdge * std::sqrt(earlier));
}

} // namespace rubato::ui
