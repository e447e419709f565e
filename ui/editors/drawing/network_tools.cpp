#include "ui/editors/drawing/network_tools.h"

#include "ui/charts/network/network_chart.h"
#include "ui/document/edits/edit_items.h"
#include "ui/document/edits/edit_timing.h"
#include "ui/editors/drawing/network_surface.h"
#include "ui/widgets/number_field.h"

#include <QCoreApplication>
#include <QPainter>

namespace rubato::ui {
namespace {

/// Drags a node, and the other selected ones by as much.
class MoveNodes : public Tool {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::MoveNodes)

public:
    MoveNodes(Document& document, const NetworkChart& chart, const Pointer& start, int node)
        : Tool(tr("Move")), document_(document), chart_(chart), places_(chart),
          items_(document.selection().items()), node_(node), grip_(start.position - chart.nodeCenter(node)) {}

    void drag(const Pointer& pointer) override {
        const QPointF place = snapPlace(chart_.toPlace(pointer.position - grip_), placeStep(chart_, pointer));
        readout_ = tr("x %1   y %2").arg(editableNumber(place.x()), editableNumber(place.y()));
        document_.preview([&](Instance& instance) {
            places_.pin(instance);
            const Node& node = instance.nodes[node_];
            places_.move(instance, items_, {tidySum(place.x(), -*node.x), tidySum(place.y(), -*node.y)});
        });
    }

private:
    Document& document_;
    const NetworkChart& chart_;
    DrawnPlaces places_;
    std::vector<Item> items_;
    int node_;
    QPointF grip_;
};

/// Draws an edge or a demand, as `part` says, from this node to the one that the drag ends on.
class Link : public Tool {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Link)

public:
    Link(Document& document, const NetworkChart& chart, int from, Part part)
        : Tool(part == Part::Edge ? tr("Draw Edge") : tr("Draw Demand")), document_(document), chart_(chart),
          places_(chart), from_(from), part_(part) {}

    void drag(const Pointer& pointer) override {
        end_ = pointer.position;
        const int node = chart_.nodeAt(end_);
        to_ = node == from_ ? -1 : node;
        const QString joins = part_ == Part::Edge ? tr("Edge from %1 to %2") : tr("Demand from %1 to %2");
        readout_ = to_ < 0 ? tr("Drop on a node") : joins.arg(chart_.nodeName(from_), chart_.nodeName(to_));
        document_.previewAndSelect([this](Instance& instance) {
            if (to_ < 0)
                return std::vector<Item>{{Part::Node, from_}};
            places_.pin(instance);
            return addChain(instance, part_, {from_, to_});
        });
    }

    void paint(QPainter& painter) const override {
        if (to_ >= 0)
            return paintNodeHalo(painter, chart_, to_);
        QLineF line(end_, chart_.nodeCenter(from_));
        if (line.length() <= chart_.nodeRadius())
            return;
        line.setLength(line.length() - chart_.nodeRadius());
        painter.setPen(
            QPen(chart_.theme().accent, 2, part_ == Part::Edge ? Qt::SolidLine : Qt::DashLine, Qt::RoundCap));
        painter.drawLine(line);
    }

private:
    Document& document_;
    const NetworkChart& chart_;
    DrawnPlaces places_;
    int from_;
    Part part_;
    int to_ = -1;
    QPointF end_;
};

} // namespace

DrawnPlaces::DrawnPlaces(const NetworkChart& chart) {
    const QPointF step = placeStep(chart, {{}, Qt::AltModifier});
    for (int node = 0; node < std::ssize(chart.scene().instance->nodes); ++node)
        places_.push_back(snapPlace(chart.nodePlace(node), step));
}

void DrawnPlaces::pin(Instance& instance) const {
    for (std::size_t index = 0; index < places_.size(); ++index) {
        Node& node = instance.nodes[index];
        if (!node.x || !node.y) {
            node.x = places_[index].x();
            node.y = places_[index].y();
        }
    }
}

void DrawnPlaces::move(Instance& instance, const std::vector<Item>& items, QPointF distance) const {
    pin(instance);
    for (const Item& item : items) {
        if (item.part != Part::Node)
            continue;
        Node& node = instance.nodes[item.index];
        node.x = tidySum(*node.x, distance.x());
        node.y = tidySum(*node.y, distance.y());
    }
}

QPointF placeStep(const NetworkChart& chart, const Pointer& pointer) {
    const QPointF pixel = chart.toPlace({1, 1}) - chart.toPlace({0, 0});
    return {pointer.gridStep(pixel.x()), pointer.gridStep(pixel.y())};
}

QPointF snapPlace(QPointF place, QPointF step) {
    return {snapTo(place.x(), step.x()), snapTo(place.y(), step.y())};
}

std::unique_ptr<Tool> NetworkSurface::toolAt(const Pointer& start, const Hit& hit) {
    if (hit.place.part != Part::Node)
        return nullptr;
    if (movesNodes(start))
        return std::make_unique<MoveNodes>(document(), chart_, start, hit.place.index);
    return std::make_unique<Link>(document(), chart_, hit.place.index, dragged_);
}

void paintNodeHalo(QPainter& painter, const NetworkChart& chart, int node) {
    const double radius = chart.nodeRadius() + 3;
    painter.setPen(QPen(withAlpha(chart.theme().accent, 0.4), 4));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(chart.nodeCenter(node), radius, radius);
}

} // namespace rubato::ui
