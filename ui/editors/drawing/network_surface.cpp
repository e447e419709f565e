#include "ui/editors/drawing/network_surface.h"

#include "ui/base/scale.h"
#include "ui/charts/network/network_chart.h"
#include "ui/charts/network/network_layout.h"
#include "ui/document/edits/edit_items.h"
#include "ui/document/edits/edit_lists.h"
#include "ui/document/edits/edit_timing.h"
#include "ui/editors/drawing/network_tools.h"
#include "ui/editors/fields/field_input.h"

#include <QAction>

#include <algorithm>

namespace rubato::ui {

NetworkSurface::NetworkSurface(Document& document, NetworkChart& chart)
    : DrawingSurface(document, chart), chart_(chart) {
    chart.setPlaceholder(
        tr("Double-click to place a node. Then drag from one node to another to join them."));
    chart.setAccessibleDescription(
        tr("N adds a node. Page Up and Page Down select, the arrows move, E adds an edge and D a demand."));
    const auto hasNodes = [this] {
        return instance().nodes.size() > 1 && !selection().indices(Part::Node).empty();
    };
    const auto hasOne = [this] { return selection().items().size() == 1; };
    const auto hasLinks = [this] {
        return !selection().isEmpty() && selection().items().back().part != Part::Node;
    };

    addNodeAction_ = addCommand(tr("Add &Node"), {Qt::Key_N, Qt::Key_Insert},
                                [this] { addNodeAt({menuPosition().value_or(freeSpot()), {}}); });
    addNodeAction_->setToolTip(tr("Add a node (N, or double-click where it should be)"));
    addCommand(tr("Add &Edge"), {Qt::Key_E}, [this] { linkSelected(Part::Edge); }, hasNodes);
    addCommand(tr("Add De&mand"), {Qt::Key_D}, [this] { linkSelected(Part::Demand); }, hasNodes);
    addCommand(tr("Re&verse"), {Qt::Key_R}, [this] { reverseSelected(); }, hasLinks);
    addCommand(
        tr("&Rename"), {Qt::Key_F2}, [this] { editInPlaceAt(selection().items().front(), true); }, hasOne);
    for (const Part part : {Part::Edge, Part::Demand})
        addCommand(
            part == Part::Edge ? tr("Set E&xponent") : tr("Set C&ount"), {Qt::Key_Return, Qt::Key_Enter},
            [this] { editInPlaceAt(selection().items().front(), false); },
            [=, this] { return hasOne() && selection().items().front().part == part; });
    layOutAction_ = addCommand(
        tr("La&y Out"), {Qt::Key_L}, [this] { layOut(); }, [this] { return instance().nodes.size() > 1; });
    layOutAction_->setToolTip(tr("Give all nodes new places, by how they are joined (L)"));
}

bool NetworkSurface::movesNodes(const Pointer& pointer) const {
    return dragged_ == Part::Node || pointer.extendsSelection();
}

Qt::CursorShape NetworkSurface::cursorAt(const Pointer& pointer, const Hit& hit) const {
    if (hit.place.part != Part::Node)
        return hit ? Qt::PointingHandCursor : Qt::ArrowCursor;
    return movesNodes(pointer) ? Qt::OpenHandCursor : Qt::CrossCursor;
}

void NetworkSurface::doubleClick(const Pointer& pointer, const Hit& hit) {
    if (hit)
        editInPlaceAt(itemOf(hit), hit.place.part == Part::Node);
    else
        addNodeAt(pointer);
}

bool NetworkSurface::arrowKey(QPoint direction, Qt::KeyboardModifiers modifiers) {
    if (selection().items().front().part != Part::Node)
        return false;
    const QPointF step = placeStep(chart_, {{}, modifiers});
    const QPointF distance(direction.x() * step.x(), direction.y() * step.y());
    nudge(tr("Move"),
          [distance, places = DrawnPlaces(chart_), items = selection().items()](Instance& edited, int times) {
              places.move(edited, items, distance * times);
              return items;
          });
    return true;
}

std::vector<Item> NetworkSurface::itemsInOrder() const {
    return allItems(instance());
}

std::optional<QPointF> NetworkSurface::middleOf(const Item& item) const {
    if (item.part == Part::Node)
        return chart_.nodeCenter(item.index);
    const QPolygonF line =
        item.part == Part::Edge ? chart_.edgeLine(item.index) : chart_.demandLine(item.index);
    return line.isEmpty() ? std::nullopt
                          : std::optional((line[line.size() / 2] + line[(line.size() - 1) / 2]) / 2);
}

void NetworkSurface::bringIntoView(const Item& item) {
    const QRectF view = chart_.rect();
    if (const std::optional<QPointF> middle = middleOf(item); middle && !view.contains(*middle))
        chart_.pan(view.center() - *middle);
}

/// Until the nodes around it leave room for their names.
void NetworkSurface::makeLegible(const Item& item) {
    constexpr std::size_t neighbours = 4;
    const std::optional<QPointF> middle = middleOf(item);
    if (!middle || item.part == Part::Demand)
        return;
    std::vector<double> distances;
    for (int node = 0; node < countOf(instance(), Part::Node); ++node)
        if (const double distance = QLineF(*middle, chart_.nodeCenter(node)).length(); distance > 0)
            distances.push_back(distance);
    if (distances.size() < neighbours)
        return;
    std::ranges::nth_element(distances, distances.begin() + neighbours - 1);
    if (const double factor = chart_.theme().px(60) / distances[neighbours - 1]; factor > 2) {
        chart_.zoom(*middle, factor, factor);
        chart_.pan(QRectF(chart_.rect()).center() - *middle);
    }
}

void NetworkSurface::paintHandles(QPainter& painter, std::optional<QPointF> hover) const {
    if (const int node = hover ? chart_.nodeAt(*hover) : -1; node >= 0)
        paintNodeHalo(painter, chart_, node);
}

/// Of a few points in view, the one that is farthest from every node.
QPointF NetworkSurface::freeSpot() const {
    const QPointF middle = QRectF(chart_.rect()).center();
    QPointF best = middle;
    double bestClearance = 0;
    for (const double across : {0.0, -0.15, 0.15, -0.3, 0.3}) {
        for (const double down : {0.0, -0.3, 0.3}) {
            const QPointF spot = middle + QPointF(across * chart_.width(), down * chart_.height());
            double clearance = chart_.height() / 4.0;
            for (int node = 0; node < countOf(instance(), Part::Node); ++node)
                clearance = std::min(clearance, QLineF(spot, chart_.nodeCenter(node)).length());
            if (clearance > bestClearance) {
                bestClearance = clearance;
                best = spot;
            }
        }
    }
    return best;
}

void NetworkSurface::addNodeAt(const Pointer& pointer) {
    const DrawnPlaces places(chart_);
    const QPointF place = snapPlace(chart_.toPlace(pointer.position), placeStep(chart_, pointer));
    edit(tr("Add Node"), [&](Instance& edited) {
        places.pin(edited);
        return std::vector{addNode(edited, place.x(), place.y())};
    });
}

/// For an edge the nearest node that is no neighbour yet; for a demand the farthest node.
int NetworkSurface::partnerFor(int node, Part part) const {
    const std::string& id = instance().nodes[node].id;
    std::unordered_set<std::string> neighbours;
    for (const Edge& edge : instance().edges)
        if (part == Part::Edge && (edge.from == id || edge.to == id))
            neighbours.insert(edge.from == id ? edge.to : edge.from);
    std::vector<std::tuple<bool, double, int>> ranking;
    for (int other = 0; other < countOf(instance(), Part::Node); ++other) {
        const double distance = QLineF(chart_.nodeCenter(node), chart_.nodeCenter(other)).length();
        if (other != node)
            ranking.emplace_back(neighbours.contains(instance().nodes[other].id),
                                 part == Part::Edge ? distance : -distance, other);
    }
    return std::get<int>(std::ranges::min(ranking));
}

/// Several nodes are joined in a chain; a single one gets a partner.
void NetworkSurface::linkSelected(Part part) {
    std::vector<int> nodes = selection().indices(Part::Node);
    if (nodes.size() == 1)
        nodes.push_back(partnerFor(nodes.front(), part));
    const DrawnPlaces places(chart_);
    edit(part == Part::Edge ? tr("Add Edge") : tr("Add Demand"), [&](Instance& edited) {
        places.pin(edited);
        return addChain(edited, part, nodes);
    });
}

void NetworkSurface::reverseSelected() {
    document().edit(tr("Reverse"), [this](Instance& edited) {
        for (const int edge : selection().indices(Part::Edge))
            std::swap(edited.edges[edge].from, edited.edges[edge].to);
        for (const int demand : selection().indices(Part::Demand))
            std::swap(edited.demands[demand].from, edited.demands[demand].to);
    });
}

void NetworkSurface::editInPlaceAt(const Item& item, bool name) {
    bringIntoView(item);
    // A node that has a label shows it, and so that is what the user means to change.
    const bool labelled = item.part == Part::Node && !instance().nodes[item.index].label.empty();
    const char* key = labelled ? "label" : name ? "id" : item.part == Part::Edge ? "alpha" : "count";
    QRect area(0, 0, chart_.theme().px(name ? 110 : 60), 1);
    area.moveCenter(middleOf(item).value_or(chart_.rect().center()).toPoint());
    editInPlace(document(), item, key, &chart_, area);
}

void NetworkSurface::layOut() {
    document().edit(tr("Lay Out"), [](Instance& edited) {
        for (Node& node : edited.nodes)
            node.x = node.y = std::nullopt;
        const std::vector<QPointF> places = layOutNodes(edited);
        const QRectF bounds = QPolygonF(QList<QPointF>(places.begin(), places.end())).boundingRect();
        constexpr double finestShare = 1e-3;
        const double step = roundStep(std::max({bounds.width(), bounds.height(), 1.0}) * finestShare);
        for (std::size_t node = 0; node < places.size(); ++node) {
            edited.nodes[node].x = snapTo(places[node].x(), step);
            edited.nodes[node].y = snapTo(places[node].y(), step);
        }
    });
    chart_.fit();
}

} // namespace rubato::ui
