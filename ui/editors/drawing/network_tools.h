// The gestures on a network.
#pragma once

#include "engine/model/instance.h"
#include "ui/base/selection.h"
#include "ui/editors/drawing/tool.h"

namespace rubato::ui {

class NetworkChart;

/// The places at which the nodes are drawn now. An edit writes them into the nodes that have none,
/// or else the automatic layout would move those with every new node or edge.
class DrawnPlaces {
public:
    explicit DrawnPlaces(const NetworkChart& chart);

    void pin(Instance& instance) const;
    /// Pins, and shifts the nodes among `items`.
    void move(Instance& instance, const std::vector<Item>& items, QPointF distance) const;

private:
    std::vector<QPointF> places_;
};

/// The grid's step across and upward, in the units of the nodes' places.
QPointF placeStep(const NetworkChart& chart, const Pointer& pointer);
QPointF snapPlace(QPointF place, QPointF step);

/// Marks a node as one that can be grabbed or dropped on.
void paintNodeHalo(QPainter& painter, const NetworkChart& chart, int node);

} // namespace rubato::ui
